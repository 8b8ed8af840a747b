package dev.unreel.connector;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;

import dev.unreel.connector.framing.RawRecord;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.connector.label.ReelGrouping;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RangePlanner;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.account.Provenance;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.beam.sdk.util.SerializableUtils;

/**
 * All that a scan finds. Making one checks that the input's bits add up, and that the smallest
 * split and a middling one find just the same.
 */
public record Scan(List<Found> found, Ledger ledger) {
  /** A record, or a reject if it has a reason. */
  public record Found(Provenance provenance, String hex, long bits, String reason) {}

  public static Descriptor descriptor(String machine, String storage, String type) {
    return Descriptor.parse(
        "{unreel: 1, machine: %s, storage: {%s}, record: {name: R, fields: [a: '%s']}}"
            .formatted(machine, storage, type));
  }

  /**
   * Scans IBM records, which are of four bytes unless {@code storage} or a label says otherwise.
   */
  public static Scan of(String storage, Path... files) throws IOException {
    return of(descriptor("ibm", storage, "char(4)"), files);
  }

  public static Scan of(Descriptor descriptor, Path... files) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (Path file : files) {
      inputs.add(LocalInput.of(file));
    }
    List<Input> grouped = ReelGrouping.group(descriptor, inputs);
    assertThat(grouped, hasSize(1));
    Input input = grouped.get(0);
    List<Found> found = new ArrayList<>();
    Ledger ledger = scan(descriptor, Range.whole(input), found);
    assertThat(ledger.bytes(), is(input.size()));
    assertThat(
        found.stream().mapToLong(Found::bits).sum()
            + ledger.overhead().values().stream().mapToLong(Long::longValue).sum(),
        is(input.size() * 8));
    for (long split : new long[] {Math.max(1, input.size() / 20_000 * 500), input.size() / 3 + 1}) {
      List<Range> ranges = new ArrayList<>();
      Ledger planned = RangePlanner.plan(descriptor, input, split, ranges::add).orElseThrow();
      List<Found> again = new ArrayList<>();
      for (Range range : ranges) {
        scan(descriptor, SerializableUtils.clone(range), again);
      }
      assertThat("split " + split, again, is(found));
      assertThat(planned.overhead(), is(ledger.overhead()));
      assertThat(planned.warnings(), is(ledger.warnings()));
    }
    return new Scan(found, ledger);
  }

  private static Ledger scan(Descriptor descriptor, Range range, List<Found> found)
      throws IOException {
    try (RecordScanner scanner = RecordScanner.open(descriptor, range)) {
      while (scanner.advance()) {
        RawRecord raw = scanner.record();
        found.add(
            new Found(
                scanner.provenance(),
                HexFormat.of().formatHex(Bits.slice(raw.data(), raw.at(), raw.bits())),
                raw.storedBits(),
                raw.fault() == null ? "" : raw.fault().reason()));
      }
      return scanner.ledger();
    }
  }

  /** Each record as its file's number and its EBCDIC text; a reject is {@code !}. */
  public String text() {
    return show(
        one -> one.provenance().tapeFile() + new String(Tape.bytes(one.hex()), Tape.EBCDIC));
  }

  /** Each record in octal; a reject is {@code !}. */
  public String octal() {
    return show(one -> Bits.getBig(Tape.bytes(one.hex()), 0, (int) one.bits()).toString(8));
  }

  public String hex() {
    return show(Found::hex);
  }

  public List<Found> rejects() {
    return found.stream().filter(one -> !one.reason().isEmpty()).toList();
  }

  public List<String> warnings() {
    return ledger.warnings();
  }

  private String show(Function<Found, String> form) {
    return found.stream()
        .map(one -> one.reason().isEmpty() ? form.apply(one) : "!")
        .collect(Collectors.joining(" "));
  }
}
