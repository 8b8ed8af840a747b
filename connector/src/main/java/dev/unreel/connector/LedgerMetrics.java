package dev.unreel.connector;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.Counters;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes an input's ledger known to a pipeline that has no report: as metrics, and in the log. */
final class LedgerMetrics {
  private static final Logger LOG = LoggerFactory.getLogger(LedgerMetrics.class);

  private LedgerMetrics() {}

  static void publish(Input input, Ledger ledger) {
    Counters.add("input-bytes", ledger.bytes());
    Counters.add("warnings", ledger.warnings().size());
    ledger.overhead().forEach((kind, bits) -> Counters.add(Names.key(kind.name()) + "-bits", bits));
    ledger.warnings().forEach(warning -> LOG.warn("{}: {}", input.name(), warning));
  }
}
