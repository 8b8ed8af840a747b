package dev.unreel.connector.framing.counted;

import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.framing.FramingTrial;
import dev.unreel.connector.framing.MeasuringFramer;
import dev.unreel.schemas.machine.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Records whose length a formula gives. */
public final class CountedFraming extends FramingProvider {
  public CountedFraming() {
    super(
        "counted",
        "length spanning block-length padding prefix suffix align trust-bad-blocks",
        FramingTrait.ZEROS_ARE_RECORDS,
        FramingTrait.RESEMBLES_TAPE_IMAGE);
  }

  @Override
  public boolean hasLengthFormula() {
    return true;
  }

  @Override
  public Framer framer(FramerSetup setup) {
    return new MeasuringFramer(setup);
  }

  @Override
  public Blocker blocker(BlockerSetup setup) {
    return new CountedBlocker(setup);
  }

  @Override
  public List<FramingTrial> trials(Machine machine, boolean isStream) {
    if (machine.byteBits() != Byte.SIZE) {
      String word = "[size: uint(" + machine.wordBits() + ")]";
      return List.of(
          count(word, "size words"),
          count(word, "size - 1 words"),
          count(word, "size bytes", "align", "1 words"));
    }
    List<FramingTrial> trials = new ArrayList<>();
    for (String order : List.of("big", "little")) {
      String half = "size: uint(16) " + order;
      for (String length : List.of("size bytes", "size - 4 bytes")) {
        trials.add(count("[size: uint(32) " + order + "]", length));
        trials.add(count("[" + half + ", skip(2 bytes)]", length));
        trials.add(count("[skip(2 bytes), " + half + "]", length));
      }
      trials.add(count("[" + half + "]", "size bytes"));
      trials.add(count("[" + half + "]", "size - 2 bytes"));
    }
    trials.add(count("[size: uint(16) little]", "size bytes", "align", "2 bytes"));
    // Micro Focus's variable files.
    trials.add(
        count(
            "[kind: uint(4), size: uint(12) big]",
            "size bytes",
            "header",
            "128 bytes",
            "align",
            "4 bytes"));
    return trials;
  }

  private FramingTrial count(String prefix, String length, String... more) {
    Stream<String> settings =
        Stream.concat(Stream.of("prefix", prefix, "length", length), Stream.of(more));
    return trial(FramingTrial.Evidence.NONE, settings.toArray(String[]::new));
  }
}
