package dev.unreel.connector.label;

import dev.unreel.connector.container.Containers;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.connector.input.ReelSet;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.storage.Margins;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Decides which inputs are the reels of one set. Unless the descriptor says, that is so of tapes
 * whose standard labels say that one goes on from another.
 */
public final class ReelGrouping {
  private static final int SAMPLE_BYTES = 1 << 16;
  private static final Comparator<Tape> BY_LABELS =
      Comparator.comparingLong((Tape tape) -> tape.first().sequence())
          .thenComparingLong(tape -> tape.first().section());

  /** A labelled input, with its position among the inputs, its volume's name and its first HDR1. */
  private record Tape(int position, Input input, String volume, Label first) {
    boolean goesOn() {
      return first.section() > 1
          || (first.sequence() > 1 && !first.set().isEmpty() && !first.set().equals(volume));
    }

    boolean isOfSet(Tape other) {
      return first.set().equals(other.first.set());
    }

    boolean isOfFile(Tape other) {
      return first.section() > 1 && first.name().equals(other.first.name());
    }
  }

  private ReelGrouping() {}

  /** Whether {@link #group} could join this input with another. */
  public static boolean mayJoin(Descriptor descriptor, Input input) throws IOException {
    Storage.Reels asked = descriptor.storage().reels();
    return asked == null
        ? tape(descriptor, input, 0, SAMPLE_BYTES) != null
        : asked == Storage.Reels.JOINED;
  }

  /** The same inputs, with the reels of each set made one {@link ReelSet} where its first stood. */
  public static List<Input> group(Descriptor descriptor, List<Input> inputs) throws IOException {
    Storage.Reels asked = descriptor.storage().reels();
    if (inputs.size() < 2 || asked == Storage.Reels.SEPARATE) {
      return inputs;
    }
    if (asked == null && !mayHoldTape(descriptor, inputs)) {
      return inputs;
    }
    List<Tape> tapes = new ArrayList<>();
    NavigableMap<Integer, Input> grouped = new TreeMap<>();
    for (int i = 0; i < inputs.size(); i++) {
      Tape tape = tape(descriptor, inputs.get(i), i, SAMPLE_BYTES);
      if (tape != null) {
        tapes.add(tape);
      } else {
        grouped.put(i, inputs.get(i));
      }
    }
    if (asked == Storage.Reels.JOINED) {
      return List.of(grouped.isEmpty() ? set(tapes) : new ReelSet(List.copyOf(inputs), List.of()));
    }
    for (List<Tape> reels : sets(tapes)) {
      grouped.put(reels.stream().mapToInt(Tape::position).min().orElseThrow(), set(reels));
    }
    return List.copyOf(grouped.values());
  }

  /**
   * Whether a quick look at each input finds a labelled tape. It misses a set only if nothing but
   * their content shows its reels to be tapes, and every one starts with long damage.
   */
  private static boolean mayHoldTape(Descriptor descriptor, List<Input> inputs) {
    Storage storage = descriptor.storage();
    return storage.containerName() != null
        || !storage.reel().header().equals(Margins.Margin.NONE)
        || inputs.parallelStream().anyMatch(input -> mayBeTape(descriptor, input));
  }

  private static boolean mayBeTape(Descriptor descriptor, Input input) {
    try {
      return Containers.isImageName(input.name())
          || tape(descriptor, input, 0, ByteReader.FIRST_BYTES) != null;
    } catch (IOException e) {
      // The full check then runs in order, and reports the first input that fails.
      return true;
    }
  }

  private static List<List<Tape>> sets(List<Tape> tapes) {
    List<List<Tape>> sets = new ArrayList<>();
    tapes.stream().filter(t -> !t.goesOn()).forEach(t -> sets.add(new ArrayList<>(List.of(t))));
    for (Tape tape : tapes.stream().filter(Tape::goesOn).toList()) {
      // Names of sets are used again: then the file's name decides, and then the order given.
      Comparator<List<Tape>> byFit =
          Comparator.comparing((List<Tape> set) -> tape.isOfSet(set.get(0)))
              .thenComparing(set -> set.stream().anyMatch(tape::isOfFile))
              .thenComparing(set -> set.get(0).position() < tape.position())
              .thenComparing(set -> -Math.abs(set.get(0).position() - tape.position()));
      sets.stream()
          .filter(set -> set.stream().anyMatch(one -> tape.isOfSet(one) || tape.isOfFile(one)))
          .filter(set -> set.stream().noneMatch(one -> BY_LABELS.compare(one, tape) == 0))
          .max(byFit)
          .ifPresentOrElse(set -> set.add(tape), () -> sets.add(new ArrayList<>(List.of(tape))));
    }
    return sets;
  }

  private static Input set(List<Tape> tapes) {
    List<Tape> ordered = tapes.stream().sorted(BY_LABELS).toList();
    List<String> warnings = new ArrayList<>();
    for (int i = 1; i < ordered.size(); i++) {
      if (ordered.get(i).position() < ordered.get(i - 1).position()) {
        warnings.add(
            "%s is out of order, and was read after %s as its label says"
                .formatted(ordered.get(i).input().name(), ordered.get(i - 1).input().name()));
      }
    }
    List<Input> reels = ordered.stream().map(Tape::input).toList();
    return reels.size() == 1 ? reels.get(0) : new ReelSet(reels, List.copyOf(warnings));
  }

  private static @Nullable Tape tape(
      Descriptor descriptor, Input input, int position, int sampleBytes) throws IOException {
    Storage storage = descriptor.storage();
    boolean isPipe = input instanceof LocalInput && input.size() == Input.UNKNOWN_SIZE;
    if (isPipe
        || storage.labels() == Storage.Labels.NONE
        || Storage.FLAT.equals(storage.containerName())) {
      return null;
    }
    ByteReader start;
    try (ByteReader in = ByteReader.open(input)) {
      start = ByteReader.of(in.name(), in.peek(sampleBytes));
    }
    String container = DetectedFormat.container(start, descriptor, new Ledger());
    if (container.equals(Storage.FLAT)) {
      return null;
    }
    List<Label> labels =
        DetectedFormat.standardLabels(DetectedFormat.firstBlocks(container, start, storage));
    String volume = labels.isEmpty() || !labels.get(0).is("VOL1") ? "" : labels.get(0).volume();
    return labels.stream()
        .filter(label -> label.is("HDR1") && !label.isDummy())
        .findFirst()
        .map(first -> new Tape(position, input, volume, first))
        .orElse(null);
  }
}
