package dev.unreel.pipelines.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.connector.label.OutputFile;
import dev.unreel.connector.label.Recording;
import dev.unreel.connector.write.FileEncoder;
import dev.unreel.pipelines.output.Folders;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.encode.UnfitRecordException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/** Keeps the encoded records and the rejects of one piece, until they are framed. */
public final class PieceWriter implements Closeable {
  static final int HEAD_BYTES = Integer.BYTES + Short.BYTES;

  private final List<FileStart> starts = new ArrayList<>();
  private final Destination destination;
  private final Counts counts = new Counts();
  private final ResourceId recordFile;
  private final OutputStream records;
  private FileEncoder encoder;
  private int filesEnded;
  private ByteBuffer batch = ByteBuffer.allocate(1 << 17);
  private @Nullable ResourceId rejectFile;
  private @Nullable OutputStream rejects;

  /**
   * The files of a piece. Each record is its size in bits, in four bytes, its kind in two, and then
   * its bits.
   */
  record Done(
      int number,
      ResourceId records,
      @Nullable ResourceId rejects,
      Counts counts,
      List<FileStart> starts)
      implements Serializable {}

  PieceWriter(FileEncoder encoder, Destination destination) throws IOException {
    this.encoder = encoder;
    this.destination = destination;
    this.recordFile = destination.staging().temporary();
    this.records = Folders.create(recordFile);
  }

  public FileEncoder encoder() {
    return encoder;
  }

  /** Says which file of the source the next records are from, if the output is to keep it apart. */
  void enter(FileStart.Origin origin) {
    FileStart current = starts.isEmpty() ? null : starts.get(starts.size() - 1);
    Recording recording = encoder.recording();
    if (!recording.allowsMoreFiles() || (current != null && current.origin().equals(origin))) {
      return;
    }
    starts.add(new FileStart(counts.records(), origin));
    if (recording.descriptor().kinds().differByFile()) {
      // The piece is then a WholeSource, so it sees every file.
      filesEnded += current != null && current.record() < counts.records() ? 1 : 0;
      takeRemarks();
      encoder = encoder.forFile(new OutputFile(filesEnded + 1, origin.name(), true));
    }
  }

  /** Where a source adds its own warnings and remarks. */
  public Counts counts() {
    return counts;
  }

  /**
   * Encodes and keeps a record, in any form that the encoder takes.
   *
   * @param rejection says where the record came from, should it not fit
   */
  public void put(Object record, Function<Fault, WriteReject> rejection) throws IOException {
    try {
      BitBuffer bits = encoder.encode(record);
      keep(bits.array(), bits.size());
    } catch (UnfitRecordException e) {
      reject(rejection.apply(e.fault()));
    }
  }

  /** Keeps the bits that start an array, which {@link FileEncoder#check} must have passed. */
  public void keep(byte[] data, long bits) throws IOException {
    int length = Bits.bytesFor(bits);
    if (batch.remaining() < HEAD_BYTES + length) {
      flush();
      batch =
          batch.capacity() < HEAD_BYTES + length ? ByteBuffer.allocate(HEAD_BYTES + length) : batch;
    }
    batch.putInt(Math.toIntExact(bits)).putShort((short) encoder.kind()).put(data, 0, length);
    counts.countRecord();
  }

  private void flush() throws IOException {
    records.write(batch.array(), 0, batch.position());
    batch.clear();
  }

  public void reject(WriteReject reject) throws IOException {
    reject(reject.toJson(), reject.message());
  }

  /** Keeps a line for the file of rejects, and the message that tells of it. */
  public void reject(String json, String message) throws IOException {
    if (rejects == null) {
      rejectFile = destination.staging().temporary();
      rejects = Folders.create(rejectFile);
    }
    rejects.write((json + "\n").getBytes(UTF_8));
    counts.countReject(message);
  }

  Done done(int number) {
    takeRemarks();
    return new Done(number, recordFile, rejectFile, counts, List.copyOf(starts));
  }

  private void takeRemarks() {
    counts.remarks().addAll(encoder.adapter().encoder().takeTally());
  }

  @Override
  public void close() throws IOException {
    try (records) {
      flush();
    }
    if (rejects != null) {
      rejects.close();
    }
  }
}
