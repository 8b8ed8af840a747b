package dev.unreel.connector.framing;

import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.plugin.Providers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * A way to read data whose framing is unknown, which is worth trying.
 *
 * @param keys those under {@code storage}, with {@code framing} first
 */
public record FramingTrial(Map<String, String> keys, Evidence evidence) {
  /** How much it proves if records lead from each to the next. The strongest comes first. */
  public enum Evidence {
    /**
     * Blocks are checked as well as records. Such blocks also pass for records, so try it first.
     */
    NESTED,
    /** Control words are checked, so one record is proof. */
    CHECKED,
    /** Few bits are checked, so it takes several records of different sizes. */
    WEAK,
    /** Any bits pass for a length, so it takes a long chain of plausible records. */
    NONE
  }

  /** The trials of every framing that suit a machine and a medium, strongest first. */
  public static List<FramingTrial> all(Machine machine, boolean isStream) {
    return Providers.of(FramingProvider.class).all().stream()
        .flatMap(framing -> framing.trials(machine, isStream).stream())
        .sorted(Comparator.comparing(FramingTrial::evidence))
        .toList();
  }
}
