package dev.unreel.pipelines.write;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.label.DataFile;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.scan.InputResolver;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RangePlanner;
import dev.unreel.connector.scan.ReadDriver;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.connector.write.FileEncoder;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.kind.Output;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.account.Totals;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.encode.adapt.FieldMap;
import dev.unreel.transforms.encode.adapt.FieldMatches;
import dev.unreel.transforms.encode.adapt.RecordAdapter;
import dev.unreel.transforms.encode.adapt.RecordText;
import dev.unreel.transforms.output.OutputDecoder;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;

/** The records of legacy files, on their way to another legacy form. No value becomes a double. */
public final class LegacySource implements RecordSource {
  private static final long serialVersionUID = 1L;

  private final Descriptor descriptor;
  private final List<Input> inputs;
  private final FieldMap map;
  private final FileBreaks breaks;

  /** Where a new file of the output starts, if it can have several. */
  public enum FileBreaks {
    NONE,
    TAPE_FILES,
    TAPE_FILES_AND_INPUTS
  }

  public LegacySource(Descriptor source, List<Input> files, FieldMap map, FileBreaks breaks)
      throws IOException {
    this.breaks = breaks;
    this.descriptor = exact(source);
    this.inputs = InputResolver.resolve(descriptor, files);
    this.map = map;
  }

  /**
   * Matches the fields of two descriptors, and gives a warning if some of the source's are unused.
   *
   * @throws DescriptorException if a field of the target has no source that it can take
   */
  public static List<String> check(Descriptor source, Descriptor target, FieldMap map) {
    FieldMatches matches = RecordAdapter.forFiles(target, map).check(exact(source).avroSchema());
    String unused = "nothing takes the source's " + String.join(", ", matches.unused());
    if (!matches.problems().isEmpty()) {
      throw new DescriptorException(
          new Location(target.name(), 0),
          matches.problems().stream()
              .reduce((all, next) -> all + Diagnostic.line("and", next))
              .orElseThrow(),
          "give each a source, a constant or a default in --map FILE"
              + (matches.unused().isEmpty() ? "" : "; " + unused));
    }
    return matches.unused().isEmpty() ? List.of() : List.of(unused);
  }

  @Override
  public void plan(long splitBytes, Consumer<Piece> pieces) throws IOException {
    for (int i = 0; i < inputs.size(); i++) {
      int number = i;
      Input input = inputs.get(i);
      RangePlanner.plan(
              descriptor,
              input,
              splitBytes,
              range -> pieces.accept(new RangePiece(descriptor, number, range, breaks)))
          .ifPresent(ledger -> pieces.accept(scanned(number, input.name(), ledger)));
    }
  }

  @Override
  public boolean hasFiles() {
    return breaks != FileBreaks.NONE;
  }

  @Override
  public FieldMap map() {
    return map;
  }

  /** Goes through a copy, which is never split by kind, since all records go to one output. */
  private static Descriptor exact(Descriptor source) {
    return Descriptor.of(source.copy()).with("record.exact-floats", "true");
  }

  /** Hands on what the scan of a whole input found. */
  private static Piece scanned(int input, String file, Ledger ledger) {
    return new Counted(
        0,
        writer -> writer.findings().account(input, new SourceAccount(file, ledger, new Totals())));
  }

  private record RangePiece(Descriptor descriptor, int input, Range range, FileBreaks breaks)
      implements Piece {
    @Override
    public void encode(PieceWriter writer) throws IOException {
      ReadDriver driver = new ReadDriver(descriptor);
      Converter converter = new Converter(this, driver, writer);
      driver.read(range, converter, converter);
      Ledger ledger = range.isWhole() ? driver.ledger() : null;
      writer
          .findings()
          .account(input, new SourceAccount(range.input().name(), ledger, driver.totals()));
    }

    @Override
    public long mostRecords() {
      boolean multiplies = descriptor.outputs().whole().edits().containsValue(Output.Edit.EACH);
      return range.isWhole() || multiplies ? UNCOUNTED : range.records();
    }
  }

  /** Gives the decoded records of a range to a writer. */
  private static final class Converter implements OutputDecoder.Sink, ReadDriver.Observer {
    private final RangePiece piece;
    private final ReadDriver driver;
    private final PieceWriter writer;
    private final Schema schema;
    private final GenericDatumReader<GenericRecord> reader;
    private int tapeFile = -1;

    Converter(RangePiece piece, ReadDriver driver, PieceWriter writer) {
      this.piece = piece;
      this.driver = driver;
      this.writer = writer;
      this.schema = piece.descriptor().avroSchema();
      this.reader = new GenericDatumReader<>(schema);
    }

    @Override
    public void before(RecordScanner scanner) {
      DataFile file = scanner.file();
      if (piece.breaks() != FileBreaks.NONE && file.number() != tapeFile) {
        tapeFile = file.number();
        boolean apart = piece.breaks() == FileBreaks.TAPE_FILES_AND_INPUTS || tapeFile > 0;
        writer.enter(new FileStart.Origin(apart ? piece.input() : 0, tapeFile, file.name()));
      }
    }

    @Override
    public void record(int output, AvroBuffer avro) throws IOException {
      if (writer.put(schema, avro.array(), 0, avro.size()) != FileEncoder.UNUSUAL) {
        return;
      }
      GenericRecord record =
          reader.read(null, DecoderFactory.get().binaryDecoder(avro.array(), 0, avro.size(), null));
      writer.put(
          record,
          null,
          fault -> Reject.ofValues(driver.scanner().provenance(), fault, RecordText.of(record)));
    }

    @Override
    public void reject(Reject reject) throws IOException {
      writer.reject(reject);
    }
  }
}
