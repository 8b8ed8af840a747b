package dev.unreel.connector;

import dev.unreel.connector.label.OutputFile;
import dev.unreel.connector.label.RecordingFormat;
import dev.unreel.connector.write.ImageWriter;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.kind.Kinds;
import dev.unreel.schemas.storage.WriteSettings;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.util.Objects;
import org.apache.beam.sdk.io.FileIO;
import org.apache.beam.sdk.values.KV;
import org.jspecify.annotations.Nullable;

/** Writes one file of records that are already encoded: each is its size in bits, and its bits. */
final class EncodedSink implements FileIO.Sink<KV<Long, byte[]>> {
  private static final long serialVersionUID = 1L;
  private static final int BUFFER_BYTES = 1 << 16;

  private final Descriptor descriptor;
  private final String fileName;
  private transient @Nullable ImageWriter writer;

  EncodedSink(Descriptor descriptor, String fileName) {
    this.descriptor = descriptor;
    this.fileName = fileName;
    ImageWriter.trial(descriptor, fileName);
    WriteSettings writing = descriptor.storage().writing();
    if (Kinds.isSequence(
        descriptor.kinds().inFile(1, RecordingFormat.labelledName(descriptor, OutputFile.ONLY)))) {
      throw writing.error(
          "these kinds of record come in a sequence, but a collection has no order",
          "use 'unreel write', which keeps the order of its input");
    }
    if (writing.reelSize() > 0) {
      throw writing.error(
          "a sink writes each shard as one whole reel",
          "remove 'reel-size' and choose the number of shards, or use 'unreel write'");
    }
  }

  @Override
  public void open(WritableByteChannel channel) {
    // Beam closes the channel itself.
    OutputStream out =
        new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    writer = ImageWriter.open(descriptor, fileName, reel -> out);
  }

  @Override
  public void write(KV<Long, byte[]> record) throws IOException {
    put(record.getValue(), record.getKey());
  }

  void put(byte[] data, long bits) throws IOException {
    String problem = Objects.requireNonNull(writer).put(data, 0, bits);
    if (problem != null) {
      throw new IOException(problem);
    }
  }

  @Override
  public void flush() throws IOException {
    Objects.requireNonNull(writer).finish();
  }
}
