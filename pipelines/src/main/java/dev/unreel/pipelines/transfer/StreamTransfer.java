package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.scan.InputResolver;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.ReadDriver;
import dev.unreel.pipelines.files.InputFinder;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.pipelines.format.RecordWriter;
import dev.unreel.pipelines.inspect.doctor.EarlyStop;
import dev.unreel.pipelines.job.JobMonitor;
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

/** A transfer to a stream of text, in order and at once, with no pipeline. */
public final class StreamTransfer implements OutputDecoder.Sink, ReadDriver.Observer {
  private final RecordWriter writer;
  private final Consumer<Reject> rejects;
  private long wanted;

  private StreamTransfer(RecordWriter writer, Consumer<Reject> rejects, long limit) {
    this.writer = writer;
    this.rejects = rejects;
    this.wanted = limit;
  }

  /** Runs the transfer, and closes {@code out} if it began to write. */
  public static Report run(
      FoundDataSet set,
      TransferSettings settings,
      OutputStream out,
      Consumer<Reject> rejects,
      JobMonitor monitor)
      throws IOException {
    settings.checkForStream();
    Descriptor descriptor = set.descriptor();
    TransferSettings.refuseIf(
        descriptor.isSplitByKind(),
        "a stream cannot take records by kind",
        "write to a folder, or choose one kind");
    List<Input> inputs = InputResolver.resolve(descriptor, set.files());
    if (!settings.keepGoing) {
      InputFinder.requireData(set.files());
      EarlyStop.check(descriptor, InputFinder.reels(inputs));
    }
    ReadDriver driver = new ReadDriver(descriptor);
    AtomicLong finishedBytes = new AtomicLong();
    monitor.track(
        InputFinder.bytes(InputFinder.reels(inputs)),
        () -> finishedBytes.get() + driver.progress());
    List<InputReport> reports = new ArrayList<>();
    Totals all = new Totals();
    try (RecordWriter writer =
        settings.partFormat(PartFormat.JSONL).open(descriptor.avroSchema(), out)) {
      StreamTransfer stream = new StreamTransfer(writer, rejects, settings.limit);
      for (int i = 0; i < inputs.size() && stream.wanted > 0; i++) {
        Input input = inputs.get(i);
        boolean whole = driver.read(Range.whole(input), stream, stream);
        all.add(driver.totals());
        reports.add(
            whole
                ? InputReport.of(input.name(), driver.ledger(), driver.totals())
                : InputReport.partial(input.name(), driver.ledger(), driver.totals()));
        finishedBytes.addAndGet(input.size());
      }
    }
    for (Input input : inputs.subList(0, reports.size())) {
      input.requireUnchanged();
    }
    return Report.of(reports, all, List.of(), List.of(), set.passedOver());
  }

  @Override
  public void record(int output, AvroBuffer avro) throws IOException {
    writer.write(avro.array(), avro.size());
    wanted--;
  }

  @Override
  public void reject(Reject reject) {
    rejects.accept(reject);
  }

  @Override
  public long wanted() {
    return wanted;
  }
}
