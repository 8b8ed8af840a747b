package dev.unreel.connector.write;

import dev.unreel.connector.label.OutputFile;
import dev.unreel.connector.label.Recording;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.expression.Choice;
import dev.unreel.schemas.storage.Count;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.adapt.FieldMap;
import dev.unreel.transforms.adapt.RecordAdapter;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.encode.RecordEncoder;
import dev.unreel.transforms.encode.UnfitRecordException;
import java.io.OutputStream;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Encodes records at the length that a file's framing gives them, and refuses any that the file
 * cannot hold. An instance serves one thread.
 */
public final class FileEncoder {
  private final RecordAdapter adapter;
  private final ImageWriter trial;
  private final Descriptor descriptor;
  private final String fileName;
  private final FieldMap map;
  private final FileKinds kinds;
  private final BitBuffer bits = new BitBuffer();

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
  public Recording recording() {
    return trial.recording();
  }

  /** An encoder for another file of the same output, which may have other kinds of record. */
  public FileEncoder forFile(OutputFile file) {
    return new FileEncoder(descriptor, fileName, map, file);
  }

  /** Tells an encoder how long the file's records are, and how their kinds are told apart. */
  public void prepare(RecordEncoder encoder) {
    Framing framing = kinds.framing();
    Count count = framing.count();
    encoder.setKinds(descriptor.kinds());
    if (kinds.haveOwnLengths()) {
      encoder.setLengths(kinds.lengths());
    } else if (framing.kind(null) == Framing.Kind.FIXED) {
      encoder.setLength(trial.fixedBits());
    } else if (framing.kind() == Framing.Kind.CONTIGUOUS) {
      encoder.setLength(RecordEncoder.WHOLE);
    } else if (count != null && !count.inPrefix()) {
      encoder.setLengthFormula(count.length());
    }
  }

  public RecordAdapter adapter() {
    return adapter;
  }

  /** An encoder of Avro binary; null unless the schema is the layout's, and there are no kinds. */
  public @Nullable RecordEncoder encoderOf(Schema schema) {
    if (!descriptor.kinds().list().isEmpty()
        || !schema.equals(descriptor.avroSchema())
        || !schema.equals(AvroTypes.of(descriptor.layout()))) {
      return null;
    }
    RecordEncoder encoder = RecordEncoder.of(descriptor.layout());
    prepare(encoder);
    return encoder;
  }

  /** As {@link #encode(Object)}, for Avro binary and an encoder from {@link #encoderOf}. */
  public BitBuffer encode(RecordEncoder encoder, byte[] avro, int from, int to) {
    bits.setSize(0);
    encoder.encode(avro, from, to, bits);
    kinds.finish(Choice.NONE, bits);
    check(bits.array(), 0, bits.size());
    return bits;
  }

  /**
   * The bits of a record, in any form that {@link RecordAdapter} takes, until the next call.
   *
   * @throws UnfitRecordException if a value does not fit its field, or the record its framing
   */
  public BitBuffer encode(Object record) {
    bits.setSize(0);
    adapter.encode(record, bits);
    kinds.finish(kind(), bits);
    check(bits.array(), 0, bits.size());
    return bits;
  }

  /** The index of the last record's kind; negative if records have no kinds. */
  public int kind() {
    return descriptor.kinds().list().isEmpty() ? Choice.NONE : adapter.encoder().kind();
  }

  /** Throws {@link UnfitRecordException} unless the file can hold a record of these bits. */
  public void check(byte[] data, long at, long size) {
    String problem = trial.problemWith(data, at, size);
    if (problem != null) {
      throw UnfitRecordException.of(Fault.of(Fault.Kind.UNFIT_RECORD, problem));
    }
  }
}
