package dev.unreel.connector.ledger;

import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.account.Totals;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Checks that every bit of an input is in a record, a reject, a filtered record or a counted kind
 * of overhead. Every way of reading goes through it.
 */
public final class BitAccount {
  private static final String HINT = "did it change during the job?";

  private BitAccount() {}

  /** Where an input's bits went, under the names that a report uses. */
  public static Map<String, Long> bits(Ledger ledger, Totals totals) {
    Map<String, Long> bits = new LinkedHashMap<>();
    bits.put("records", totals.recordBits());
    bits.put("rejects", totals.rejectBits());
    if (totals.filtered() > 0) {
      bits.put("filtered", totals.filteredBits());
    }
    ledger.overhead().forEach((kind, count) -> bits.put(Names.key(kind.name()), count));
    return bits;
  }

  /** Fails unless the records of a whole input and its overhead add up to its size. */
  public static void check(String input, Ledger ledger, Totals totals) throws UnreelException {
    long accounted = decodedBits(totals) + ledger.overheadBits();
    if (accounted != ledger.bytes() * Byte.SIZE) {
      throw new UnreelException(
          "%s has %d bits, but %d are accounted for: %s"
              .formatted(input, ledger.bytes() * Byte.SIZE, accounted, bits(ledger, totals)),
          HINT);
    }
  }

  /** Fails unless some of an input's records take as many bits as an earlier step found. */
  public static void checkPart(String input, long expected, long accounted) throws UnreelException {
    if (accounted != expected) {
      throw new UnreelException(
          input,
          "a range of its records has %d bits, but %d are accounted for"
              .formatted(expected, accounted),
          HINT);
    }
  }

  /** The bits of all records that reached a decoder, whatever came of them. */
  public static long decodedBits(Totals totals) {
    return totals.recordBits() + totals.filteredBits() + totals.rejectBits();
  }
}
