package dev.unreel.pipelines.inspect.guess;

import dev.unreel.pipelines.inspect.Guess;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Excerpt;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.schemas.machine.Machine;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Guesses at records of one length, with any header, and any line end that was added to each. */
final class FixedLengths {
  private static final int MANY_ROWS = 20;

  private final Excerpt data;
  private final Machine machine;
  private final int cellBits;
  private final int[] cells;
  private final RecordLengthFinder finder;
  private final List<RecordLengthFinder.Fit> fits;

  /**
   * The cells of a whole stream, or the greatest common divisor of a tape's blocks; 0 if unknown.
   */
  private final long total;

  /** {@code streamBits} is the size of a whole stream once it is unpacked, or 0. */
  FixedLengths(Excerpt data, Machine machine, long streamBits) {
    this.data = data;
    this.machine = machine;
    cellBits = machine.byteBits() == 8 ? 8 : machine.charset().bits() == 9 ? 9 : 6;
    cells = data.cells(cellBits);
    finder = new RecordLengthFinder(cells, cellBits);
    total = data.isStream() ? streamBits / cellBits : commonDivisor();
    fits = finder.rank(total);
  }

  List<Guess> guesses() {
    List<Guess> guesses = new ArrayList<>();
    for (RecordLengthFinder.Fit fit : fits) {
      boolean divides = total > 0 && total % fit.length() == 0;
      if (guesses.size() < 3 && (divides || data.isStream() || hasEqualBlocks())) {
        guesses.add(guess(fit, divides));
      }
    }
    return guesses;
  }

  /** Whether the first of its {@link #guesses} cuts the data exactly into many records. */
  boolean isRegular() {
    return !fits.isEmpty()
        && total > 0
        && total % fits.get(0).length() == 0
        && cells.length / fits.get(0).length() >= MANY_ROWS;
  }

  private Guess guess(RecordLengthFinder.Fit fit, boolean divides) {
    int length = fit.length();
    DescriptorKeys keys = DescriptorKeys.storage("framing", "fixed", "length", quantity(length));
    String evidence =
        Plurals.format(
            "rows of this length have columns, which save %.2f bits a byte", fit.saving());
    int header = 0;
    if (divides) {
      evidence += "; it divides " + (data.isStream() ? "the file" : "the blocks");
    } else if (!data.isStream()) {
      keys = keys.with(DescriptorKeys.storage("spanning", "true"));
      evidence += "; records run from block to block";
    } else if (total > 0) {
      int over = (int) (total % length);
      header = finder.header(length, over);
      keys =
          keys.with(
              DescriptorKeys.storage(
                  header > 0 ? "header" : "trailer", quantity(header > 0 ? header : over)));
      evidence +=
          header > 0
              ? "; the first " + quantity(header) + " do not fit them"
              : "; " + quantity(over) + " are over at the end: a trailer, or a record cut short";
    }
    int lineEnd = lineEnd(header, length);
    if (lineEnd > 0) {
      keys = keys.with(DescriptorKeys.storage("record-trailer", quantity(lineEnd)));
      evidence += "; each ends in a line end, which a transfer may have added";
    }
    boolean strong = fit.saving() > 0.15 && cells.length / length >= MANY_ROWS;
    return new Guess(
        "fixed, " + quantity(length),
        keys,
        strong && divides
            ? Guess.Confidence.SURE
            : strong || divides ? Guess.Confidence.LIKELY : Guess.Confidence.POSSIBLE,
        evidence);
  }

  /** How many bytes of line end close every record. */
  private int lineEnd(int header, int length) {
    IntUnaryOperator constant =
        back -> {
          int first = header + length - back;
          boolean same =
              IntStream.iterate(first, i -> i < cells.length, i -> i + length)
                  .allMatch(i -> cells[i] == cells[first]);
          return same && first < cells.length ? cells[first] : -1;
        };
    int last = constant.applyAsInt(1);
    if (cellBits != 8 || length < 3 || (last != '\n' && last != 0x15 && last != 0x25)) {
      return 0;
    }
    return constant.applyAsInt(2) == '\r' ? 2 : 1;
  }

  private long commonDivisor() {
    return data.blocks().stream()
        .map(block -> BigInteger.valueOf(block.bits() / cellBits))
        .reduce(BigInteger.ZERO, BigInteger::gcd)
        .longValue();
  }

  /** Whether there are several blocks, and all but the last have one size. */
  private boolean hasEqualBlocks() {
    int count = data.blocks().size();
    return count > 3
        && data.blocks().stream().limit(count - 1).map(SampledRecord::bits).distinct().count() == 1;
  }

  private String quantity(long count) {
    return Plurals.quantity(count * cellBits, machine);
  }
}
