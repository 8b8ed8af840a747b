package dev.unreel.pipelines.inspect.guess;

import dev.unreel.connector.framing.FramingTrial;
import dev.unreel.pipelines.inspect.Guess;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Excerpt;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.storage.RecordFormat;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Guesses where records start and end, by trying the connector's framers on the excerpt. */
final class FramingGuesser {

  private static final int MICRO_FOCUS = 0x307E;

  private final Excerpt data;
  private final DescriptorKeys base;
  private final Machine machine;
  private final List<Guess> found = new ArrayList<>();

  /** Whether many fixed records fill the data exactly, which outweighs a framing with faults. */
  private boolean isRegular;

  private FramingGuesser(Excerpt data, DescriptorKeys base) {
    this.data = data;
    this.base = base;
    this.machine = base.descriptor().machine();
  }

  /** The guesses in order. {@code streamBits} is as for {@link FixedLengths}. */
  static List<Guess> rank(Excerpt data, DescriptorKeys base, long streamBits) throws IOException {
    FramingGuesser framings = new FramingGuesser(data, base);
    RecordFormat label = data.file().format();
    if (label != null) {
      return List.of(framings.labelled(label));
    }
    if (data.bits() == 0) {
      return List.of(Guess.unknown("there is no data"));
    }
    FixedLengths lengths = new FixedLengths(data, framings.machine, streamBits);
    List<Guess> fixed = lengths.guesses();
    framings.isRegular = lengths.isRegular();
    framings.tryProviders();
    framings.tryLines(fixed.stream().anyMatch(g -> g.confidence() != Guess.Confidence.POSSIBLE));
    List<Guess> found = framings.found;
    found.addAll(fixed);
    if (!data.isStream()) {
      framings.addBlocks();
    } else if (found.isEmpty() || found.get(0).confidence() != Guess.Confidence.SURE) {
      framings.findRepeatedOpening();
    }
    return found.isEmpty()
        ? List.of(Guess.unknown("no counts chain, no line ends show, and no length gives columns"))
        : Guess.ranked(found);
  }

  private Guess labelled(RecordFormat label) {
    String kind = label.framingName();
    DescriptorKeys keys = DescriptorKeys.storage("framing", kind);
    if (label.isFixed() && label.recordLength() > 0) {
      String length = Plurals.quantity(label.recordLength(), machine);
      keys = keys.with(DescriptorKeys.storage("length", length));
      kind += ", " + length;
    }
    return new Guess(kind, keys, Guess.Confidence.SURE, "the file's label says so");
  }

  /**
   * Takes the first of the providers' trials under which the records lead from each to the next.
   */
  private void tryProviders() throws IOException {
    for (FramingTrial trial : FramingTrial.all(machine, data.isStream())) {
      DescriptorKeys keys = DescriptorKeys.storage(trial.keys());
      boolean unchecked = trial.evidence() == FramingTrial.Evidence.NONE;
      // Each character of UTF-16 would pass for a count.
      if (unchecked && machine.charset().bits() >= 16) {
        return;
      }
      Excerpt.Framed framed = frame(keys);
      boolean convinces =
          switch (trial.evidence()) {
            case NESTED, CHECKED -> chains(framed, 1);
            case WEAK -> chains(framed, 8) && varies(framed);
            case NONE ->
                chains(framed, data.whole() && framed.faulty() == 0 ? 4 : 20)
                    && countsAreSane(framed, keys);
          };
      if (convinces) {
        String prefix = keys.get("storage.prefix");
        String lead = prefix == null ? "its control words lead" : "a count in " + prefix + " leads";
        add(keys, framed, lead + " from each to the next");
        return;
      }
    }
  }

  private boolean countsAreSane(Excerpt.Framed framed, DescriptorKeys keys) {
    long[] sizes = framed.rows().stream().mapToLong(SampledRecord::bits).sorted().toArray();
    boolean narrow = String.valueOf(keys.get("storage.prefix")).contains("uint(12)");
    // Twelve bits always chain, so Micro Focus's file header must be there too.
    if (narrow && Bits.get(data.blocks().get(0).data(), 0, 16) != MICRO_FOCUS) {
      return false;
    }
    long median = sizes[sizes.length / 2];
    return median <= 8 * 4096
        && sizes[sizes.length - 1] <= Math.max(8 * 1024, 40 * median)
        && (framed.faulty() == 0 || (varies(framed) && !isRegular));
  }

  /** One line end at the very end, as an editor adds, says less than columns do. */
  private void tryLines(boolean hasColumns) throws IOException {
    DescriptorKeys keys = DescriptorKeys.storage("framing", "lines");
    Excerpt.Framed framed = frame(keys.with(DescriptorKeys.storage("fill-blanks", "false")));
    CharacterSet set = machine.charset();
    long codes = 0;
    long controls = 0;
    for (SampledRecord row : framed.rows()) {
      int[] line = row.codes(set);
      codes += line.length;
      controls += Arrays.stream(line).filter(code -> isControl(set, code)).count();
    }
    long ends = framed.rows().size() - 1L;
    boolean hasEnds =
        ends > 0 ? codes / ends < 8192 : !hasColumns && framed.longest() < data.bits();
    boolean isText = controls == 0 || (controls * 50 <= codes && !isRegular);
    if (hasEnds && framed.faulty() == 0 && isText && codes > 0) {
      List<SampledRecord> whole =
          framed.rows().subList(0, framed.rows().size() - (data.whole() || ends == 0 ? 0 : 1));
      Excerpt.Framed lines = new Excerpt.Framed(whole, 0, 0);
      DescriptorKeys length =
          DescriptorKeys.storage("length", Plurals.quantity(lines.longest(), machine));
      add(
          varies(lines) || ends == 0 ? keys : keys.with(length),
          lines,
          "it is text, and each ends in a line end");
    }
  }

  private static boolean isControl(CharacterSet set, int code) {
    int character = set.character(code);
    return character != '\f' && Character.isISOControl(character) && !TextModel.isLayout(character);
  }

  private void addBlocks() {
    Excerpt.Framed blocks = new Excerpt.Framed(data.blocks(), 0, 0);
    found.add(
        new Guess(
            "block",
            DescriptorKeys.storage("framing", "block"),
            Guess.Confidence.POSSIBLE,
            sizes(blocks) + "; a block is taken for a record where nothing divides it"));
  }

  /** If the same bytes recur at uneven distances, each record must hold its own length. */
  private void findRepeatedOpening() {
    int step = machine.byteBits() == 8 ? 1 : machine.wordBits() / 6;
    int[] cells = data.cells(machine.byteBits() == 8 ? 8 : 6);
    int size = machine.byteBits() == 8 ? 24 : 48;
    if (cells.length < 4 * size || Arrays.stream(cells, 0, size).distinct().count() < 4) {
      return;
    }
    List<Integer> gaps = new ArrayList<>();
    int last = 0;
    for (int at = size; at + size <= cells.length; at += step) {
      if (Arrays.equals(cells, 0, size, cells, at, at + size)) {
        gaps.add(at - last);
        last = at;
        at += size - step;
      }
    }
    if (data.whole()) {
      gaps.add(cells.length - last);
    }
    if (gaps.size() >= 3
        && gaps.stream().distinct().count() > 1
        && !fitsFixedLength(gaps, cells.length)) {
      found.add(
          0,
          new Guess(
              "counted",
              DescriptorKeys.NONE,
              Guess.Confidence.POSSIBLE,
              Plurals.format(
                  "its opening comes %,d times at uneven distances, with no count before it: the"
                      + " length must come from fields of the record, and which is not known",
                  gaps.size())));
    }
  }

  /** Whether the best fixed length cuts many rows, and each opening starts one of them. */
  private boolean fitsFixedLength(List<Integer> gaps, int cells) {
    if (found.isEmpty()) {
      return false;
    }
    long bits = base.with(found.get(0).keys()).descriptor().storage().framing().length();
    long length = bits / (machine.byteBits() == 8 ? 8 : 6);
    return length == 0
        || (cells / length >= 10
            && gaps.stream().limit(gaps.size() - 1L).allMatch(gap -> gap % length == 0));
  }

  private Excerpt.Framed frame(DescriptorKeys keys) throws IOException {
    try {
      Descriptor trial = base.with(keys).descriptor();
      return data.within(trial.storage().block()).frame(trial);
    } catch (DescriptorException unsuited) {
      return new Excerpt.Framed(List.of(), 0, 0);
    }
  }

  /** Whether enough records were found, with data in them, and little that is no record. */
  private boolean chains(Excerpt.Framed framed, int fewest) {
    int count = framed.rows().size();
    long empty = framed.rows().stream().filter(row -> row.bits() == 0).count();
    long bits = framed.rows().stream().mapToLong(SampledRecord::bits).sum();
    boolean sound = framed.faulty() == 0 || (count >= 10 && framed.faultyBits() * 5 < bits);
    boolean covers = count >= 10_000 || bits * 3 > data.bits();
    return count >= fewest && sound && covers && empty * (fewest > 1 ? 20 : 2) <= count;
  }

  private static boolean varies(Excerpt.Framed framed) {
    return framed.shortest() != framed.longest();
  }

  private void add(DescriptorKeys keys, Excerpt.Framed framed, String evidence) {
    found.add(
        new Guess(
            String.valueOf(keys.get("storage.framing")),
            keys,
            framed.rows().size() >= 10 ? Guess.Confidence.SURE : Guess.Confidence.LIKELY,
            sizes(framed) + "; " + evidence));
  }

  private String sizes(Excerpt.Framed framed) {
    String longest = Plurals.quantity(framed.longest(), machine);
    return Plurals.of(framed.rows().size(), "record")
        + " of "
        + (varies(framed)
            ? Plurals.quantity(framed.shortest(), machine) + " to " + longest
            : longest);
  }
}
