package dev.unreel.pipelines.write;

import dev.unreel.connector.label.OutputFile;
import dev.unreel.connector.label.RecordingFormat;
import dev.unreel.connector.write.FileEncoder;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.account.Totals;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.encode.UnfitRecordException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.avro.Schema;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/** Keeps the encoded records and the rejects of one piece, until the output is put together. */
public final class PieceWriter implements Closeable {
  private final List<FileStart> starts = new ArrayList<>();
  private final Destination destination;
  private final Totals totals = new Totals();
  private final SourceFindings findings = new SourceFindings();
  private final SpoolWriter spool;
  private FileEncoder encoder;
  private int filesEnded;
  private @Nullable ResourceId rejectFile;
  private @Nullable OutputStream rejects;

  /** What came of a piece. */
  record Done(
      int number,
      SpoolWriter.Spool records,
      @Nullable ResourceId rejects,
      Totals totals,
      SourceFindings findings,
      List<FileStart> starts)
      implements Serializable {}

  /**
   * {@code place} says where fixed records go in a shared file. Without one, they get their own
   * file.
   */
  PieceWriter(FileEncoder encoder, Destination destination, BareRecords.@Nullable Place place)
      throws IOException {
    this.encoder = encoder;
    this.destination = destination;
    ResourceId own = destination.staging().temporary();
    this.spool =
        encoder.bareBits() == 0
            ? new UnframedRecords.Writer(own)
            : new BareRecords.Writer(
                place != null ? place : new BareRecords.Place(own, 0, Long.MAX_VALUE),
                encoder.bareBits());
  }

  public FileEncoder encoder() {
    return encoder;
  }

  /** Says which file of the source the next records are from, if the output is to keep it apart. */
  void enter(FileStart.Origin origin) {
    FileStart current = starts.isEmpty() ? null : starts.get(starts.size() - 1);
    RecordingFormat recording = encoder.recording();
    if (!recording.allowsMoreFiles() || (current != null && current.origin().equals(origin))) {
      return;
    }
    starts.add(new FileStart(totals.records(), origin));
    if (recording.descriptor().kinds().differByFile()) {
      // The source is then one piece, which sees every file.
      filesEnded += current != null && current.record() < totals.records() ? 1 : 0;
      takeRemarks();
      encoder = encoder.forFile(new OutputFile(filesEnded + 1, origin.name(), true));
    }
  }

  /** How many records have been kept or rejected. */
  long recordsTaken() {
    return totals.records() + totals.rejected();
  }

  /** Where a source adds its warnings and accounts. */
  public SourceFindings findings() {
    return findings;
  }

  /**
   * Encodes and keeps a record, in any form that the encoder takes.
   *
   * @param unused is told the path of each value that no field took
   * @param rejection says where the record came from, should it not fit
   */
  public void put(
      Object record, @Nullable Consumer<String> unused, Function<Fault, Reject> rejection)
      throws IOException {
    try {
      keep(encoder.encode(record, unused));
    } catch (UnfitRecordException e) {
      reject(rejection.apply(e.fault()));
    }
  }

  /**
   * Encodes and keeps a record straight from its Avro binary.
   *
   * @return the index after it, or {@link FileEncoder#UNUSUAL} if it must be given as an object
   */
  public int put(Schema schema, byte[] avro, int from, int to) throws IOException {
    int end = encoder.encode(schema, avro, from, to);
    if (end != FileEncoder.UNUSUAL) {
      keep(encoder.bits());
    }
    return end;
  }

  private void keep(BitBuffer record) throws IOException {
    spool.add(record.array(), record.size(), encoder.kind());
    totals.addRecords(1, record.size());
  }

  /** Counts a reject, and keeps its line for the file of rejects. */
  public void reject(Reject reject) throws IOException {
    if (rejects == null) {
      rejectFile = destination.staging().temporary();
      rejects = Folders.create(rejectFile);
    }
    reject.writeJson(rejects);
    totals.addReject(reject);
  }

  Done done(int number) {
    takeRemarks();
    return new Done(number, spool.spool(), rejectFile, totals, findings, List.copyOf(starts));
  }

  private void takeRemarks() {
    totals.remarks().addAll(encoder.takeRemarks());
  }

  @Override
  public void close() throws IOException {
    try (spool) {
      if (rejects != null) {
        rejects.close();
      }
    }
  }
}
