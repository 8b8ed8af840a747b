package dev.unreel.connector;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.Slice;
import dev.unreel.connector.label.OutputFile;
import dev.unreel.connector.label.RecordingFormat;
import dev.unreel.connector.scan.OutputCheck;
import dev.unreel.connector.write.ImageWriter;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.kind.Kinds;
import dev.unreel.schemas.storage.WriteSettings;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.List;
import java.util.Objects;
import org.apache.beam.sdk.io.FileIO;
import org.apache.beam.sdk.values.KV;
import org.apache.commons.io.output.TeeOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes one file of records that are already encoded: each is its size in bits, and its bits. Beam
 * does not let a sink read its file, so a local copy is what the {@link OutputCheck} reads back.
 */
final class EncodedSink implements FileIO.Sink<KV<Long, byte[]>> {
  private static final long serialVersionUID = 1L;
  private static final int BUFFER_BYTES = 1 << 16;

  private final Descriptor descriptor;
  private final String fileName;
  private transient @Nullable ImageWriter writer;
  private transient @Nullable FileChannel copy;
  private transient long records;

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
    try {
      copy = Slice.temporaryFile();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    records = 0;
    OutputStream both =
        new TeeOutputStream(Channels.newOutputStream(channel), Channels.newOutputStream(copy));
    // Beam closes the channel itself.
    OutputStream out =
        new BufferedOutputStream(both, BUFFER_BYTES) {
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
    records++;
  }

  /** A failure here fails the bundle, so the file never gets its name. */
  @Override
  public void flush() throws IOException {
    ImageWriter image = Objects.requireNonNull(writer);
    try (FileChannel written = Objects.requireNonNull(copy)) {
      image.finish();
      String name = fileName.isEmpty() ? "a file of " + descriptor.name() : fileName;
      OutputCheck check = new OutputCheck(image.recording(), name, List.of(0L), records);
      Input output = new LocalCopy(written, written.size());
      if (image.bareBits() > 0) {
        check.checkEnds(output);
      } else {
        check.checkAll(output, null, null);
      }
    }
  }

  private record LocalCopy(FileChannel file, long size) implements Input {
    @Override
    public String name() {
      return "the output";
    }

    @Override
    public ReadableByteChannel open() {
      return new Slice(name(), file, 0, size, () -> {});
    }
  }
}
