package dev.unreel.pipelines.inspect.guess;

import dev.unreel.pipelines.inspect.Guess;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Excerpt;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.schemas.machine.Machines;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Recognises 8-bit data and its character set when it has too little text for {@link TextModel}. It
 * looks for columns of fixed records that hold nothing but characters or packed digits.
 */
final class ByteColumns {
  private static final int FEWEST_ROWS = 30;
  private static final int MOST_ROWS = 500;
  private static final int MOST_COLUMNS = 4096;

  private final List<SampledRecord> rows = new ArrayList<>();
  private int width;

  ByteColumns(Excerpt data) {
    SampledRecord all = SampledRecord.join(data.blocks());
    List<RecordLengthFinder.Fit> fits =
        new RecordLengthFinder(all.cells(8), 8).rank(data.whole() ? all.bits() / 8 : 0);
    long bits = fits.isEmpty() ? 0 : 8L * fits.get(0).length();
    if (bits > 0 && all.bits() / bits >= FEWEST_ROWS) {
      width = (int) Math.min(MOST_COLUMNS, bits / 8);
      for (long at = 0; at + bits <= all.bits() && rows.size() < MOST_ROWS; at += bits) {
        rows.add(all.part(at, bits));
      }
    }
  }

  /** Whether so many columns are characters or packed digits that the data must be 8-bit bytes. */
  boolean areBytes() {
    if (rows.isEmpty()) {
      return false;
    }
    CodeGrid grid = grid("ibm");
    long packed =
        IntStream.range(0, width).filter(i -> grid.isPacked(i) && grid.distinct(i) > 40).count();
    return 4 * (packed + Math.max(text("ibm"), text("modern"))) > width;
  }

  /** EBCDIC or ASCII, if one has clearly more columns of characters. */
  Optional<Guess> charset() {
    long ebcdic = text("ibm");
    long ascii = text("modern");
    if (Math.max(ebcdic, ascii) < 2 + 2 * Math.min(ebcdic, ascii)) {
      return Optional.empty();
    }
    String name = ebcdic > ascii ? "cp037" : "ascii";
    return Optional.of(
        new Guess(
            name,
            DescriptorKeys.NONE
                .with("machine", ebcdic > ascii ? "ibm" : "modern")
                .with("charset", name),
            Guess.Confidence.POSSIBLE,
            Plurals.of(Math.max(ebcdic, ascii), "column") + " hold nothing but its characters"));
  }

  /**
   * Counts the columns of text. A column needs many values, as a float's exponents look like text.
   */
  private long text(String machine) {
    if (rows.isEmpty()) {
      return 0;
    }
    CodeGrid grid = grid(machine);
    return IntStream.range(0, width)
        .filter(
            i ->
                grid.isText(i)
                    && grid.zeros(i) < 0.1
                    && grid.distinct(i) > (grid.isDigits(i) ? 4 : 12))
        .count();
  }

  private CodeGrid grid(String machine) {
    return new CodeGrid(rows, Machines.named(machine).charset(), width);
  }
}
