package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RangePlanner;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.account.Totals;
import dev.unreel.transforms.output.OutputDecoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Plans and decodes the inputs of one descriptor. */
final class RangeReader implements RangeWork {
  private static final long serialVersionUID = 1L;

  private final Descriptor descriptor;
  private final OutputFolder folder;
  private final PartFormat format;
  private final boolean byKind;
  private final long splitBytes;
  private transient @Nullable OutputDecoder decoder;

  RangeReader(
      Descriptor descriptor,
      OutputFolder folder,
      PartFormat format,
      boolean byKind,
      long splitBytes) {
    this.descriptor = descriptor;
    this.folder = folder;
    this.format = format;
    this.byKind = byKind;
    this.splitBytes = splitBytes;
  }

  /** An input that is no larger than a range is not even opened. */
  @Override
  public void plan(InputGroup lot, Consumer<Piece> out) throws IOException {
    int number = lot.first();
    Input input = lot.inputs().get(0);
    if (input.size() <= splitBytes) {
      out.accept(new Piece.Ranges(number, lot.inputs().stream().map(Range::whole).toList()));
      return;
    }
    RangePlanner.plan(
            descriptor,
            input,
            splitBytes,
            range -> out.accept(new Piece.Ranges(number, List.of(range))))
        .ifPresent(
            ledger -> out.accept(new Piece.Known(new Outcome.Scanned(number, input, ledger))));
  }

  @Override
  public Outcome.Decoded decode(Piece.Ranges piece) throws IOException {
    // A decoder that fails is not kept, so that no attempt inherits the counts of another.
    OutputDecoder working = decoder != null ? decoder : new OutputDecoder(descriptor, byKind);
    decoder = null;
    Totals all = new Totals();
    List<InputReport> wholeInputs = new ArrayList<>();
    RangeFiles files = new RangeFiles(OutputDecoder.outputs(descriptor, byKind), folder, format);
    try (files) {
      for (Range range : piece.ranges()) {
        Ledger ledger = decode(range, working, files);
        Totals totals = working.takeTotals();
        all.add(totals);
        if (range.isWhole()) {
          wholeInputs.add(InputReport.of(range.input().name(), ledger, totals));
        }
      }
    }
    decoder = working;
    return new Outcome.Decoded(
        piece.input(),
        piece.first().index(),
        piece.inputs(),
        all,
        wholeInputs,
        files.parts(),
        files.rejects());
  }

  private Ledger decode(Range range, OutputDecoder working, RangeFiles files) throws IOException {
    try (RecordScanner scanner = RecordScanner.open(descriptor, range)) {
      while (scanner.advance()) {
        working.decode(scanner.source(), files);
      }
      return scanner.ledger();
    }
  }
}
