package dev.unreel.connector.write;

import dev.unreel.connector.container.BlockSink;
import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.label.OutputFile;
import dev.unreel.connector.label.RecordingFormat;
import dev.unreel.connector.label.ReelWriter;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.kind.RecordJoin;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.schemas.storage.WriteSettings;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes encoded records as a flat file or as tape images. An instance serves one thread.
 *
 * <pre>{@code
 * ImageWriter writer = ImageWriter.open(descriptor, "payroll.aws", reel -> streamOf(reel));
 * String problem = writer.put(data, 0, bits);
 * writer.finish();
 * }</pre>
 */
public final class ImageWriter {
  private final RecordingFormat recording;
  private final String fileName;
  private final BlockSink sink;
  private final Blocker blocker;
  private final int parts;
  private final long partBits;

  private ImageWriter(RecordingFormat recording, String fileName, BlockSink sink) {
    this.fileName = fileName;
    this.sink = sink;
    this.recording = recording;
    Framing framing = recording.framing();
    RecordJoin join = recording.descriptor().kinds().join();
    parts = join == null ? 1 : join.count();
    partBits =
        framing.isFixed(null)
            ? Math.max(
                0, framing.length(null, recording.descriptor().layout()) - framing.margins().bits())
            : 0;
    this.blocker = Blocker.of(recording.descriptor(), framing, recording.geometry(), sink);
  }

  /**
   * A writer of one file, which asks for each reel's stream when it needs it and closes it when the
   * reel ends. It writes a few bytes at a time, so a stream should have a buffer.
   *
   * @param fileName whose extension gives the container, unless the descriptor does
   * @throws DescriptorException if nothing could be written as the descriptor says
   */
  public static ImageWriter open(Descriptor descriptor, String fileName, ReelWriter.Streams reels) {
    return open(descriptor, fileName, OutputFile.ONLY, reels);
  }

  /** The same, for the first file of a tape that may have more. */
  public static ImageWriter open(
      Descriptor descriptor, String fileName, OutputFile first, ReelWriter.Streams reels) {
    RecordingFormat recording = settle(descriptor, fileName, first);
    return new ImageWriter(recording, fileName, recording.open(reels));
  }

  /** Finishes this file, which is not the last, and gives the writer of the next. */
  public ImageWriter next(OutputFile file) throws IOException {
    finish();
    RecordingFormat next = settle(recording.descriptor(), fileName, file);
    return new ImageWriter(next, fileName, next.openAfter(sink));
  }

  private static RecordingFormat settle(Descriptor descriptor, String fileName, OutputFile file) {
    Framing framing = new FileKinds(descriptor, file).framing();
    requireLengths(descriptor, framing);
    return RecordingFormat.of(descriptor, framing, fileName, file);
  }

  /** A writer whose output goes nowhere, to ask for {@link #problemWith} ahead of the real one. */
  public static ImageWriter trial(Descriptor descriptor, String fileName) {
    return open(descriptor, fileName, reel -> OutputStream.nullOutputStream());
  }

  public RecordingFormat recording() {
    return recording;
  }

  /** Why this file cannot hold a record, wherever it comes; null if it can. */
  @Nullable String problemWith(byte[] data, long at, long bits) {
    String problem = recording.packer().problemWith(data, at, bits);
    if (parts == 1) {
      return problem != null ? problem : blocker.problemWith(data, at, bits);
    }
    if (bits != parts * partBits) {
      return "the record has %d bits, but its parts have %d".formatted(bits, parts * partBits);
    }
    for (int i = 0; i < parts && problem == null; i++) {
      problem = blocker.problemWith(data, at + i * partBits, partBits);
    }
    return problem;
  }

  /** Writes a record and gives null; or writes nothing, and gives its {@link #problemWith}. */
  public @Nullable String put(byte[] data, long at, long bits) throws IOException {
    if (parts == 1) {
      String problem = recording.packer().problemWith(data, at, bits);
      return problem != null ? problem : blocker.put(data, at, bits);
    }
    String problem = problemWith(data, at, bits);
    for (int i = 0; i < parts && problem == null; i++) {
      problem = blocker.put(data, at + i * partBits, partBits);
    }
    return problem;
  }

  /** Writes the last block and the trailers, and closes the last reel. */
  public void finish() throws IOException {
    blocker.finish();
  }

  /**
   * The length of each record, if the file is just those end to end and zeros to fill out its last
   * byte; otherwise 0. Any part of such a file can be written by itself.
   */
  public long bareBits() {
    Descriptor descriptor = recording.descriptor();
    Storage storage = descriptor.storage();
    Framing framing = recording.framing();
    boolean bare =
        recording.isFlat()
            && recording.packing() instanceof Packing.Dense
            && descriptor.kinds().list().isEmpty()
            && parts == 1
            && framing.blocking().length() == 0
            && framing.blocking().fill() == null
            && framing.runs().isEmpty()
            && framing.margins().bits() + storage.file().bits() == 0;
    return bare && partBits >= Byte.SIZE ? partBits : 0;
  }

  /** The bits of a fixed record, all its parts together if it is joined. */
  long fixedBits() {
    return parts * partBits;
  }

  /** Refuses a descriptor that leaves a length to a label or to the data, as only reading can. */
  private static void requireLengths(Descriptor descriptor, Framing framing) {
    WriteSettings writing = descriptor.storage().writing();
    RecordJoin join = descriptor.kinds().join();
    boolean fixed = framing.isFixed(null) && framing.length() > 0;
    if (join != null && (join.count() == 0 || !fixed)) {
      throw writing.error(
          "nothing says where to cut a joined record into its parts",
          "give 'join' a count and the parts a fixed 'length', or restore a folder from 'read --lossless'");
    }
    if (framing.name() == null
        && !fixed
        && descriptor.layout().size().most() > Layout.LARGEST_RECORD) {
      throw writing.error(
          "the fields do not fix the record's length, and in writing no label gives the framing",
          "give it under 'storage', as in 'framing: vb' or 'length: 80 bytes'");
    }
  }
}
