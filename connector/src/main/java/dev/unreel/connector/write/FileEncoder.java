package dev.unreel.connector.write;

import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.label.OutputFile;
import dev.unreel.connector.label.RecordingFormat;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.LengthPrefix;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.RemarkCounts;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.encode.RecordEncoder;
import dev.unreel.transforms.encode.UnfitRecordException;
import dev.unreel.transforms.encode.adapt.AvroAdapter;
import dev.unreel.transforms.encode.adapt.FieldMap;
import dev.unreel.transforms.encode.adapt.RecordAdapter;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Encodes records at the length that a file's framing gives them, and refuses any that the file
 * cannot hold. An instance serves one thread.
 */
public final class FileEncoder {
  /** The answer for Avro binary that has to become an object first. */
  public static final int UNUSUAL = AvroAdapter.UNUSUAL;

  private final RecordAdapter adapter;
  private final ImageWriter trial;
  private final Descriptor descriptor;
  private final String fileName;
  private final FieldMap map;
  private final FileKinds kinds;
  private final BitBuffer bits = new BitBuffer();
  private BitBuffer last = bits;

  /** The encoder of the layout's own schema, once a record has had that. */
  private @Nullable RecordEncoder own;

  /** The schema of the latest Avro binary: whether it is the layout's, or else its adapter. */
  private @Nullable Schema binarySchema;

  private boolean isOwn;
  private @Nullable AvroAdapter binary;

  /**
   * An encoder for the file of this name.
   *
   * @throws DescriptorException if nothing could be written as the descriptor says
   */
  public FileEncoder(Descriptor descriptor, String fileName) {
    this(descriptor, fileName, FieldMap.BY_NAME);
  }

  /** The same, with a map that says where fields come from. */
  public FileEncoder(Descriptor descriptor, String fileName, FieldMap map) {
    this(descriptor, fileName, map, OutputFile.ONLY);
  }

  private FileEncoder(Descriptor descriptor, String fileName, FieldMap map, OutputFile file) {
    this.fileName = fileName;
    this.map = map;
    trial = ImageWriter.open(descriptor, fileName, file, reel -> OutputStream.nullOutputStream());
    adapter = RecordAdapter.forFiles(descriptor, map);
    this.descriptor = descriptor;
    kinds = new FileKinds(descriptor, file);
    prepare(adapter.encoder());
  }

  /** How the file is recorded. */
  public RecordingFormat recording() {
    return trial.recording();
  }

  /** An encoder for another file of the same output, which may have other kinds of record. */
  public FileEncoder forFile(OutputFile file) {
    return new FileEncoder(descriptor, fileName, map, file);
  }

  /** Tells an encoder how long the file's records are, and how their kinds are told apart. */
  private void prepare(RecordEncoder encoder) {
    Framing framing = kinds.framing();
    LengthPrefix count = framing.count();
    encoder.setFinisher(this::finish);
    encoder.setKinds(descriptor.kinds());
    if (kinds.haveOwnLengths()) {
      encoder.setLengths(kinds.lengths());
    } else if (framing.isFixed(null)) {
      encoder.setLength(trial.fixedBits());
    } else if (FramingProvider.of(framing, null).has(FramingTrait.MEASURED_BY_FIELDS)) {
      encoder.setLength(RecordEncoder.WHOLE);
    } else if (count != null && !count.inPrefix()) {
      encoder.setLengthFormula(count.length());
    }
  }

  public RecordAdapter adapter() {
    return adapter;
  }

  /** As {@link ImageWriter#bareBits}. */
  public long bareBits() {
    return trial.bareBits();
  }

  /**
   * Makes a record in Avro binary the {@link #bits}, with no objects on the way.
   *
   * @return the index after it; or {@link #UNUSUAL} if it must be read and encoded as an object,
   *     which also shows what is wrong with one that is damaged or does not fit
   */
  @SuppressWarnings("ReferenceEquality") // To compare schemas takes longer than to encode.
  public int encode(Schema schema, byte[] avro, int from, int to) {
    if (schema != binarySchema) {
      expect(schema);
    }
    try {
      if (isOwn && own != null) {
        last = own.draft(avro, from, to, null);
        return own.consumed();
      }
      int end = binary == null ? UNUSUAL : binary.adapt(avro, from, to);
      if (binary != null && end != UNUSUAL) {
        last = adapter.encoder().draft(binary.tagged().array(), 0, binary.tagged().size(), null);
      }
      return end;
    } catch (UnfitRecordException unfitOrDamaged) {
      return UNUSUAL;
    }
  }

  /** The last record that came as Avro binary, until the next. */
  public BitBuffer bits() {
    return last;
  }

  /**
   * The bits of a record, in any form that {@link RecordAdapter} takes, until the next call.
   *
   * @throws UnfitRecordException if a value does not fit its field, or the record its framing
   */
  public BitBuffer encode(Object record) {
    return encode(record, null);
  }

  /** The same, and {@code unused} is told the path of each value that no field took. */
  public BitBuffer encode(Object record, @Nullable Consumer<String> unused) {
    bits.setSize(0);
    adapter.encode(record, bits, unused);
    return bits;
  }

  /** The index of the last record's kind; negative if records have no kinds. */
  public int kind() {
    return descriptor.kinds().list().isEmpty() ? KindCondition.NONE : adapter.encoder().kind();
  }

  /** The remarks on the records that were encoded since the last call. */
  public RemarkCounts takeRemarks() {
    RemarkCounts tally = adapter.encoder().takeRemarks();
    if (own != null) {
      tally.addAll(own.takeRemarks());
    }
    return tally;
  }

  /** Records of the layout's own schema need no adapting, unless they have kinds or a map. */
  private void expect(Schema schema) {
    isOwn =
        descriptor.kinds().list().isEmpty()
            && map.rules().isEmpty()
            && schema.equals(descriptor.avroSchema())
            && schema.equals(AvroTypes.of(descriptor.layout()));
    if (isOwn && own == null) {
      own = RecordEncoder.of(descriptor.layout());
      prepare(own);
    }
    binarySchema = schema;
    binary = isOwn ? null : adapter.forBinary(schema);
  }

  /** Throws {@link UnfitRecordException} unless the file can hold a record. */
  private void finish(BitBuffer record) {
    kinds.finish(kind(), record);
    String problem = trial.problemWith(record.array(), 0, record.size());
    if (problem != null) {
      throw UnfitRecordException.of(Fault.of(Fault.Kind.UNFIT_RECORD, problem));
    }
  }
}
