package dev.unreel.connector;

import dev.unreel.connector.write.FileEncoder;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.EncodingFn;
import java.util.Objects;
import org.apache.beam.sdk.coders.ByteArrayCoder;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.coders.VarLongCoder;
import org.apache.beam.sdk.io.Compression;
import org.apache.beam.sdk.io.FileBasedSink;
import org.apache.beam.sdk.io.FileIO;
import org.apache.beam.sdk.io.WriteFilesResult;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.display.DisplayData;
import org.apache.beam.sdk.transforms.errorhandling.BadRecord;
import org.apache.beam.sdk.transforms.errorhandling.ErrorHandler;
import org.apache.beam.sdk.transforms.windowing.GlobalWindows;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.jspecify.annotations.Nullable;

/**
 * The transform of {@link LegacyIO#write}. Each shard is a whole file or tape, with its own labels.
 * A windowed collection gives shards for each window and pane.
 *
 * @param <T> {@code GenericRecord} or {@code Row}
 */
public final class Write<T> extends PTransform<PCollection<T>, WriteFilesResult<Void>> {
  private static final long serialVersionUID = 1L;
  private static final int UNSHARDED = -1;

  private final Descriptor descriptor;
  private final @Nullable String prefix;
  private final String suffix;
  private final int shards;
  private final transient @Nullable ErrorHandler<BadRecord, ?> errorHandler;

  Write(
      Descriptor descriptor,
      @Nullable String prefix,
      String suffix,
      int shards,
      @Nullable ErrorHandler<BadRecord, ?> errorHandler) {
    this.descriptor = descriptor;
    this.prefix = prefix;
    this.suffix = suffix;
    this.shards = shards;
    this.errorHandler = errorHandler;
  }

  /** Starts each file's name with this, as in {@code payroll-00000-of-00002}. */
  public Write<T> to(String filenamePrefix) {
    return new Write<>(descriptor, filenamePrefix, suffix, shards, errorHandler);
  }

  /**
   * Ends each file's name with this. An extension such as {@code .aws} chooses the container, and a
   * final {@code .gz}, {@code .bz2} or {@code .zst} compresses the file.
   */
  public Write<T> withSuffix(String filenameSuffix) {
    return new Write<>(descriptor, prefix, filenameSuffix, shards, errorHandler);
  }

  /** Writes this many files for each window; 0, the default, leaves that to the runner. */
  public Write<T> withNumShards(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of shards cannot be " + count);
    }
    return new Write<>(descriptor, prefix, suffix, count, errorHandler);
  }

  /** Writes one file. Unless there are windows, its name is just the prefix and the suffix. */
  public Write<T> withoutSharding() {
    return new Write<>(descriptor, prefix, suffix, UNSHARDED, errorHandler);
  }

  /**
   * Sends each record that does not fit its fields or its framing to a handler, as JSON. Without a
   * handler, the first of them fails the pipeline.
   */
  public Write<T> withBadRecordErrorHandler(ErrorHandler<BadRecord, ?> handler) {
    return new Write<>(descriptor, prefix, suffix, shards, handler);
  }

  @Override
  public WriteFilesResult<Void> expand(PCollection<T> records) {
    if (prefix == null) {
      throw new IllegalArgumentException(
          "say where to write, as in LegacyIO.write(d).to(\"out/file\")");
    }
    String name = prefix + suffix;
    EncodedSink sink = new EncodedSink(descriptor, name);
    // Records are encoded ahead of the sink, where one that does not fit can still be set aside.
    PCollection<KV<Long, byte[]>> encoded =
        new EncodingFn<T, KV<Long, byte[]>>(
                descriptor,
                errorHandler,
                by -> new FileEncoder(by, name).adapter(),
                bits -> KV.of(bits.size(), bits.toByteArray()))
            .applyTo(records, KvCoder.of(VarLongCoder.of(), ByteArrayCoder.of()));
    ResourceId start = FileBasedSink.convertToFileResourceIfPossible(prefix);
    String stem = start.isDirectory() ? "part" : Objects.requireNonNull(start.getFilename());
    String whole = stem + suffix;
    boolean single =
        shards == UNSHARDED
            && records.isBounded() == PCollection.IsBounded.BOUNDED
            && records.getWindowingStrategy().getWindowFn() instanceof GlobalWindows;
    FileIO.Write.FileNaming numbered = FileIO.Write.defaultNaming(stem, suffix);
    FileIO.Write<Void, KV<Long, byte[]>> files =
        FileIO.<KV<Long, byte[]>>write()
            .via(sink)
            .to(start.getCurrentDirectory().toString())
            .withCompression(OutputCompression.of(single ? whole : suffix))
            // Told of the compression, Beam would add its extension a second time.
            .withNaming(
                (window, pane, count, index, compression) ->
                    single
                        ? whole
                        : numbered.getFilename(
                            window, pane, count, index, Compression.UNCOMPRESSED))
            .withNumShards(Math.abs(shards));
    return encoded.apply("WriteFiles", files);
  }

  @Override
  public void populateDisplayData(DisplayData.Builder builder) {
    builder
        .add(DisplayData.item("descriptor", descriptor.name()))
        .addIfNotNull(DisplayData.item("filePrefix", prefix))
        .addIfNotDefault(DisplayData.item("fileSuffix", suffix), "")
        .addIfNotDefault(DisplayData.item("numShards", Math.abs(shards)), 0);
  }
}
