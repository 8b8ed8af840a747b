package dev.unreel.pipelines.report;

import dev.unreel.connector.ledger.BitAccount;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.api.Internal;
import dev.unreel.transforms.account.RemarkCounts;
import dev.unreel.transforms.account.Totals;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The account of one input.
 *
 * @param bytes its size after any decompression
 * @param bits where its bits went: to records, to rejects, or to a kind of overhead
 * @param remarks counts by kind, then by field or character code
 * @param missing those of the warnings which say that the input lacks data
 */
public record InputReport(
    String file,
    long bytes,
    long records,
    long rejected,
    long filtered,
    Map<String, Long> bits,
    Map<String, Map<String, Long>> remarks,
    List<String> warnings,
    List<String> missing)
    implements Serializable {
  /** The first release stored no {@code missing}. */
  @Internal
  public InputReport {
    bits = Collections.unmodifiableMap(bits);
    remarks = Collections.unmodifiableMap(remarks);
    warnings = List.copyOf(warnings);
    missing = List.copyOf(Objects.requireNonNullElse(missing, List.of()));
  }

  /** Whether it accounts for an archive itself, whose members are inputs with their own reports. */
  public boolean describesArchive() {
    return bits.containsKey("archive") || bits.containsKey("members");
  }

  /** The report of a scan that stopped early, whose bits need not add up. */
  @Internal
  public static InputReport partial(String file, Ledger ledger, Totals totals) {
    return of(file, ledger, totals, List.of());
  }

  /**
   * The report of a whole input.
   *
   * @throws IOException if its records, rejects and overhead do not add up to its size
   */
  @Internal
  public static InputReport of(String file, Ledger ledger, Totals totals) throws IOException {
    BitAccount.check(file, ledger, totals);
    boolean none =
        totals.records() + totals.rejected() + totals.filtered() == 0 && !ledger.isOfArchive();
    String why = ledger.bytes() == 0 ? "it is empty" : "it holds no records";
    return of(file, ledger, totals, none ? List.of(why) : List.of());
  }

  private static InputReport of(String file, Ledger ledger, Totals totals, List<String> more) {
    RemarkCounts remarks = new RemarkCounts();
    remarks.addAll(ledger.remarks());
    remarks.addAll(totals.remarks());
    List<String> warnings = new ArrayList<>(ledger.warnings());
    warnings.addAll(remarks.warnings(ledger.policy(), totals.records()).values());
    warnings.addAll(more);
    return new InputReport(
        file,
        ledger.bytes(),
        totals.records(),
        totals.rejected(),
        totals.filtered(),
        BitAccount.bits(ledger, totals),
        remarks.byName(),
        warnings,
        ledger.losses());
  }
}
