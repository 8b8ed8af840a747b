package dev.unreel.connector.scan;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.ledger.BitAccount;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.account.Totals;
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
   * Hands out ranges of about {@code splitBytes} as it finds them. It checks that their bits and
   * the overhead add up to the input's size, and a {@link ReadDriver} holds each range to its
   * share.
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
          Totals planned = new Totals();
          planned.addRecords(scanner.found(), scanner.foundBits());
          BitAccount.check(input.name(), scanner.ledger(), planned);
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
    long earlierRecords = 0;
    long earlierBits = 0;
    int index = 0;
    while (scanner.advance()) {
      long stride = scanner.stride();
      if (stride == 0) {
        scanner.passPlain(splitBits - (endBit(scanner) - startBit));
      }
      long endBit = endBit(scanner);
      long leapt =
          stride == 0 ? 0 : scanner.leap((splitBits - (endBit - startBit) - 1) / stride + 1);

      endBit += leapt * stride;
      Checkpoint next = endBit - startBit >= splitBits ? scanner.checkpoint() : null;
      if (next != null) {
        long records = scanner.found() - earlierRecords;
        long bits = scanner.foundBits() - earlierBits;
        ranges.accept(new Range(input, index++, start, records, bits, endBit / 8 - startBit / 8));
        start = next;
        startBit = endBit;
        earlierRecords += records;
        earlierBits += bits;
      }
    }
    long records = scanner.found() - earlierRecords;
    if (records > 0) {
      long bits = scanner.foundBits() - earlierBits;
      long bytes = Math.max(0, input.size() - startBit / 8);
      ranges.accept(new Range(input, index, start, records, bits, bytes));
    }
  }
}
