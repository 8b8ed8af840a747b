package dev.unreel.connector;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RangePlanner;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.RecordOutput;
import java.io.IOException;
import java.util.List;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.metrics.Lineage;
import org.apache.beam.sdk.transforms.DoFn;

/** Cuts each file into ranges. */
final class PlanRangesFn extends DoFn<Input, Range> {
  private static final long serialVersionUID = 1L;

  private final Descriptor descriptor;
  private final long splitBytes;
  private final RecordOutput<?> output;

  PlanRangesFn(Descriptor descriptor, long splitBytes, RecordOutput<?> output) {
    this.output = output;
    this.descriptor = descriptor;
    this.splitBytes = splitBytes;
  }

  @ProcessElement
  public void process(
      @Element Input input, OutputReceiver<Range> ranges, MultiOutputReceiver receiver)
      throws IOException {

    for (Input file : input.reels()) {
      if (file.isMember()) {
        continue;
      }
      ResourceId source = FileSystems.matchNewResource(file.name(), false);
      if (source.getScheme().equals("file")) {
        // Beam 2.70 reports nothing for a local file.
        Lineage.getSources().add("filesystem", List.of("localhost", source.toString()));
      } else {
        FileSystems.reportSourceLineage(source);
      }
    }
    RangePlanner.plan(descriptor, input, splitBytes, ranges::output)
        .ifPresent(ledger -> LedgerMetrics.publish(input, ledger, output, receiver));
  }
}
