package dev.unreel.pipelines.write;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.label.DataFile;
import dev.unreel.connector.label.ReelGrouping;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RangePlanner;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.connector.write.FileEncoder;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.kind.Output;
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
  private final Kept kept;
  private final long splitBytes;

  /** What stays a file of its own, where the output can have several. */
  public enum Kept {
    NOTHING,
    TAPE_FILES,
    /** Flat inputs too. */
    ALL
  }

  public LegacySource(
      Descriptor source, List<Input> files, FieldMap map, Kept kept, long splitBytes)
      throws IOException {
    this.kept = kept;
    this.descriptor = exact(source);
    this.inputs = List.copyOf(ReelGrouping.group(descriptor, files));
    this.map = map;
    this.splitBytes = splitBytes;
  }

  /** How the fields of one descriptor suit those of another. */
  public static FieldMatches check(Descriptor source, Descriptor target, FieldMap map) {
    return RecordAdapter.forFiles(target, map).check(exact(source).avroSchema());
  }

  @Override
  public void plan(Consumer<Piece> pieces) throws IOException {
    for (int i = 0; i < inputs.size(); i++) {
      int number = i;
      Input input = inputs.get(i);
      RangePlanner.plan(
              descriptor,
              input,
              splitBytes,
              range -> pieces.accept(new Stretch(descriptor, number, range, kept)))
          .ifPresent(ledger -> pieces.accept(new Scan(number, input.name(), ledger)));
    }
  }

  @Override
  public boolean hasFiles() {
    return kept != Kept.NOTHING;
  }

  @Override
  public FieldMap map() {
    return map;
  }

  private static Descriptor exact(Descriptor source) {
    return source.with("record.exact-floats", "true");
  }

  /** What the scan of a whole input found. */
  private record Scan(int input, String file, Ledger ledger) implements Piece {
    @Override
    public void encode(PieceWriter writer) {
      writer.findings().account(input, new SourceAccount(file, ledger, new Totals()));
    }

    @Override
    public long mostRecords() {
      return 0;
    }
  }

  private record Stretch(Descriptor descriptor, int input, Range range, Kept kept)
      implements Piece {
    @Override
    public void encode(PieceWriter writer) throws IOException {
      OutputDecoder decoder = new OutputDecoder(descriptor, false);
      try (RecordScanner scanner = RecordScanner.open(descriptor, range)) {
        Schema schema = descriptor.avroSchema();
        Relay relay = new Relay(schema, new GenericDatumReader<>(schema), scanner, writer);
        int entered = -1;
        while (scanner.advance()) {
          DataFile file = scanner.file();
          if (kept != Kept.NOTHING && file.number() != entered) {
            entered = file.number();
            boolean apart = kept == Kept.ALL || entered > 0;
            writer.enter(new FileStart.Origin(apart ? input : 0, entered, file.name()));
          }
          decoder.decode(scanner.source(), relay);
        }
        Ledger ledger = range.isWhole() ? scanner.ledger() : null;
        writer
            .findings()
            .account(input, new SourceAccount(range.input().name(), ledger, decoder.takeTotals()));
      }
    }

    @Override
    public long mostRecords() {
      boolean multiplies = descriptor.outputs().whole().edits().containsValue(Output.Edit.EACH);
      return range.isWhole() || multiplies ? UNCOUNTED : range.records();
    }
  }

  private record Relay(
      Schema schema,
      GenericDatumReader<GenericRecord> reader,
      RecordScanner scanner,
      PieceWriter writer)
      implements OutputDecoder.Sink {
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
          fault -> Reject.ofValues(scanner.provenance(), fault, RecordText.of(record)));
    }

    @Override
    public void reject(Reject reject) throws IOException {
      writer.reject(reject);
    }
  }
}
