package dev.unreel.pipelines.report;

import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.account.RemarkCounts;
import dev.unreel.transforms.account.Totals;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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
  public InputReport {
    missing = Objects.requireNonNullElse(missing, List.of());
  }

  /** The report of a scan that stopped early, whose bits need not add up. */
  public static InputReport partial(String file, Ledger ledger, Totals totals) {
    Map<String, Long> bits = new LinkedHashMap<>();
    bits.put("records", totals.recordBits());
    bits.put("rejects", totals.rejectBits());
    if (totals.filtered() > 0) {
      bits.put("filtered", totals.filteredBits());
    }
    ledger.overhead().forEach((kind, count) -> bits.put(Names.key(kind.name()), count));
    RemarkCounts remarks = new RemarkCounts();
    remarks.addAll(ledger.remarks());
    remarks.addAll(totals.remarks());
    List<String> warnings = new ArrayList<>(ledger.warnings());
    warnings.addAll(remarks.warnings(ledger.policy(), totals.records()).values());
    return new InputReport(
        file,
        ledger.bytes(),
        totals.records(),
        totals.rejected(),
        totals.filtered(),
        bits,
        remarks.byName(),
        warnings,
        ledger.losses());
  }

  /**
   * The report of a whole input.
   *
   * @throws IOException if its records, rejects and overhead do not add up to its size
   */
  public static InputReport of(String file, Ledger ledger, Totals totals) throws IOException {
    InputReport report = partial(file, ledger, totals);
    long accounted = 0;
    for (long bits : report.bits().values()) {
      accounted += bits;
    }
    if (accounted != ledger.bytes() * 8) {
      throw new IOException(
          "%s has %d bits, but %d are accounted for: %s\n  hint    did it change during the job?"
              .formatted(file, ledger.bytes() * 8, accounted, report.bits()));
    }
    if (totals.records() + totals.rejected() + totals.filtered() == 0) {
      report.warnings().add(ledger.bytes() == 0 ? "it is empty" : "it holds no records");
    }
    return report;
  }
}
