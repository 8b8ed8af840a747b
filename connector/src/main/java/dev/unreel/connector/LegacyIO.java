package dev.unreel.connector;

import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.RecordForm;
import org.apache.avro.generic.GenericRecord;
import org.apache.beam.sdk.io.FileIO;
import org.apache.beam.sdk.values.Row;

/**
 * Reads and writes legacy files and tape images by a {@link Descriptor}.
 *
 * <pre>{@code
 * Descriptor payroll = Descriptor.load(Path.of("payroll.yaml"));
 * PCollection<GenericRecord> records = pipeline.apply(LegacyIO.read(payroll).from("archive/*.tap"));
 * }</pre>
 *
 * <p>Use {@link #read} when the file pattern is known as the pipeline is built, {@link #readFiles}
 * when an earlier step finds the files, and {@link dev.unreel.transforms.Decode} for records that
 * are not in files. Files may be compressed with gzip, bzip2 or zstd; those that are not are read
 * in parallel. They may be zip or tar archives, whose members the descriptor's {@code
 * storage.members} chooses. A bad record fails the pipeline unless a bad-record handler is given.
 *
 * <p>A read fails unless every bit of its input is accounted for, and a write fails unless its file
 * reads back.
 */
public final class LegacyIO {
  private LegacyIO() {}

  /** Writes records of any schema whose fields have the descriptor's names. */
  public static Write<GenericRecord> write(Descriptor descriptor) {
    return new Write<>(descriptor, null, "", 0, null);
  }

  /** As {@link #write}, for rows. */
  public static Write<Row> writeRows(Descriptor descriptor) {
    return new Write<>(descriptor, null, "", 0, null);
  }

  /** A sink for {@link FileIO#write} and {@link FileIO#writeDynamic}. */
  public static Sink<GenericRecord> sink(Descriptor descriptor) {
    return new Sink<>(descriptor);
  }

  /** As {@link #sink}, for rows. */
  public static Sink<Row> sinkRows(Descriptor descriptor) {
    return new Sink<>(descriptor);
  }

  /** Reads the files that match a pattern, which {@link Read#from} gives. */
  public static Read<GenericRecord> read(Descriptor descriptor) {
    return new Read<>(FindFiles.UNSET, readFiles(descriptor));
  }

  /** As {@link #read}, into rows with a Beam schema. */
  public static ReadRows readRows(Descriptor descriptor) {
    return new ReadRows(new Read<>(FindFiles.UNSET, readFileRows(descriptor)));
  }

  /** As {@link #read}, but gives every record's bits: no field is decoded and no filter applied. */
  public static Read<FramedRecord> readRaw(Descriptor descriptor) {
    return new Read<>(FindFiles.UNSET, files(descriptor, new RawForm()));
  }

  /** Reads each file of a collection, as from {@link FileIO#readMatches}. */
  public static ReadFiles<GenericRecord> readFiles(Descriptor descriptor) {
    return files(descriptor, RecordForm.avro());
  }

  /** As {@link #readFiles}, into rows with a Beam schema. */
  public static ReadFiles<Row> readFileRows(Descriptor descriptor) {
    return files(descriptor, RecordForm.rows());
  }

  private static <T> ReadFiles<T> files(Descriptor descriptor, RecordForm<T> form) {
    return new ReadFiles<>(descriptor, form, ReadFiles.DEFAULT_SPLIT_BYTES, null);
  }
}
