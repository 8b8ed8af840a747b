package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.label.ReelGrouping;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.pipelines.format.Format;
import dev.unreel.pipelines.format.RecordWriter;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.pipelines.report.Report;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.account.Totals;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.output.OutputDecoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads inputs to a stream of text, in order and at once, with no pipeline. */
public final class StreamRead {
  private final Descriptor descriptor;
  private final Format format;
  private final long limit;
  private final AtomicLong finishedBytes = new AtomicLong();
  private volatile @Nullable RecordScanner current;

  private record Lines(RecordWriter writer, Consumer<Reject> rejects)
      implements OutputDecoder.Sink {
    @Override
    public void record(int output, AvroBuffer avro) throws IOException {
      writer.write(avro);
    }

    @Override
    public void reject(Reject reject) {
      rejects.accept(reject);
    }
  }

  /** Stops after {@code limit} records. */
  public StreamRead(Descriptor descriptor, Format format, long limit) {
    this.format = format;
    this.descriptor = descriptor;
    this.limit = limit;
  }

  /** Runs the read, and closes {@code out}. */
  public Report run(List<Input> files, OutputStream out, Consumer<Reject> rejects)
      throws IOException {
    List<Input> inputs = ReelGrouping.group(descriptor, files);
    OutputDecoder decoder = new OutputDecoder(descriptor, false);
    List<InputReport> reports = new ArrayList<>();
    Totals all = new Totals();
    try (RecordWriter writer = format.open(descriptor.avroSchema(), out)) {
      for (int i = 0; i < inputs.size() && all.records() < limit; i++) {
        Input input = inputs.get(i);
        try (RecordScanner scanner = RecordScanner.open(descriptor, Range.whole(input))) {
          current = scanner;
          Lines lines = new Lines(writer, rejects);
          for (long left = limit - all.records(); left > 0 && scanner.advance(); ) {
            left -= decoder.decode(scanner.source(), lines, left);
          }
          Totals totals = decoder.takeTotals();
          all.add(totals);
          reports.add(
              all.records() < limit
                  ? InputReport.of(input.name(), scanner.ledger(), totals)
                  : InputReport.partial(input.name(), scanner.ledger(), totals));
          current = null;
          finishedBytes.addAndGet(input.size());
        }
      }
    }
    for (Input input : inputs.subList(0, reports.size())) {
      input.requireUnchanged();
    }
    return Report.of(reports, all, List.of());
  }

  /** About how many bytes have been read, for another thread to show. */
  public long progress() {
    RecordScanner scanner = current;
    return finishedBytes.get() + (scanner == null ? 0 : scanner.progress());
  }
}
