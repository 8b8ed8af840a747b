package dev.unreel.pipelines.write;

import dev.unreel.connector.ledger.Ledger;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.transforms.account.Totals;
import java.io.IOException;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading all or part of one legacy input. The ledger comes with just one of the
 * parts.
 */
record SourceAccount(String file, @Nullable Ledger ledger, Totals totals) implements Serializable {
  /** Adds the account of a later part. */
  SourceAccount plus(SourceAccount later) {
    totals.add(later.totals);
    return new SourceAccount(file, ledger != null ? ledger : later.ledger, totals);
  }

  /**
   * The report of the whole input.
   *
   * @throws IOException if its bits do not add up
   */
  InputReport report() throws IOException {
    return InputReport.of(file, Objects.requireNonNull(ledger), totals);
  }
}
