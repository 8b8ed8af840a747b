package dev.unreel.connector;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.Counters;
import dev.unreel.transforms.RecordOutput;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Provenance;
import dev.unreel.transforms.account.Reject;
import java.util.ArrayList;
import java.util.List;
import org.apache.beam.sdk.transforms.DoFn;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes an input's ledger known to a pipeline that has no report: as metrics, and in the log. */
final class LedgerMetrics {
  private static final Logger LOG = LoggerFactory.getLogger(LedgerMetrics.class);

  private LedgerMetrics() {}

  /** Each loss of data also gives a bad record of no bits, so that it cannot pass unseen. */
  static void publish(
      Input input, Ledger ledger, RecordOutput<?> output, DoFn.MultiOutputReceiver receiver) {
    Counters.add("input-bytes", ledger.bytes());
    List<String> warnings = new ArrayList<>(ledger.warnings());
    warnings.addAll(ledger.remarks().warnings(ledger.policy(), 0).values());
    Counters.add("warnings", warnings.size());
    ledger.remarks().totals().forEach(Counters::add);
    ledger.overhead().forEach((kind, bits) -> Counters.add(Names.key(kind.name()) + "-bits", bits));
    warnings.forEach(warning -> LOG.warn("{}: {}", input.name(), warning));
    Counters.add("missing-data", ledger.losses().size());
    for (String loss : ledger.losses()) {
      Provenance place = new Provenance(input.name(), 0, 0, ledger.bytes() * Byte.SIZE);
      output.reject(
          new Reject(place, Fault.of(Fault.Kind.MISSING_DATA, loss), new byte[0], 0), receiver);
    }
  }
}
