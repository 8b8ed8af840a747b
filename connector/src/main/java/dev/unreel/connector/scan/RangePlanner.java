package dev.unreel.connector.scan;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Cuts an input into ranges by a pass that decodes nothing. The boundaries of fixed records in a
 * flat file are calculated; all others are found by following the framing from the start.
 */
public final class RangePlanner {
  private RangePlanner() {}

  /**
   * Hands out ranges of about {@code splitBytes} as it finds them.
   *
   * @return the input's ledger; empty if it can only be read from its start, and so is one {@link
   *     Range#whole} range
   */
  public static Optional<Ledger> plan(
      Descriptor descriptor, Input input, long splitBytes, Consumer<Range> ranges)
      throws IOException {
    if (input.size() != Input.UNKNOWN_SIZE) {
      try (RecordScanner scanner = RecordScanner.open(descriptor, Range.whole(input))) {
        if (scanner.canResume()) {
          cut(scanner, input, splitBytes, ranges);
          return Optional.of(scanner.ledger());
        }
      }
    }
    ranges.accept(Range.whole(input));
    return Optional.empty();
  }

  private static long endBit(RecordScanner scanner) {
    return scanner.record().inputBit() + scanner.record().storedBits();
  }

  private static void cut(
      RecordScanner scanner, Input input, long splitBytes, Consumer<Range> ranges)
      throws IOException {
    long splitBits = Math.min(splitBytes, Long.MAX_VALUE / 8) * 8;
    Checkpoint start = null;
    long startBit = 0;
    long records = 0;
    int index = 0;
    while (scanner.advance()) {
      long stride = scanner.stride();
      records += stride == 0 ? scanner.passPlain(splitBits - (endBit(scanner) - startBit)) : 0;
      long endBit = endBit(scanner);
      long leapt =
          stride == 0 ? 0 : scanner.leap((splitBits - (endBit - startBit) - 1) / stride + 1);
      records += 1 + leapt;
      endBit += leapt * stride;
      Checkpoint next = endBit - startBit >= splitBits ? scanner.checkpoint() : null;
      if (next != null) {
        ranges.accept(new Range(input, index++, start, records, endBit / 8 - startBit / 8));
        start = next;
        startBit = endBit;
        records = 0;
      }
    }
    if (records > 0) {
      ranges.accept(
          new Range(input, index, start, records, Math.max(0, input.size() - startBit / 8)));
    }
  }
}
