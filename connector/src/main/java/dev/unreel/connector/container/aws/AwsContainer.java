package dev.unreel.connector.container.aws;

import static dev.unreel.connector.container.FlatFileCheck.half;

import dev.unreel.connector.container.AssembledBlock;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.BlockWriter;
import dev.unreel.connector.container.ContainerProbe;
import dev.unreel.connector.container.ContainerProvider;
import dev.unreel.connector.container.FlatFileCheck;
import dev.unreel.connector.container.ImageCursor;
import dev.unreel.connector.container.ImageSample;
import dev.unreel.connector.container.Likeness;
import dev.unreel.connector.input.ByteReader;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** AWS images, or HET images, which are compressed; {@link AwsSyntax} has their layout. */
public final class AwsContainer implements ContainerProvider {
  public static final AwsContainer AWS = new AwsContainer(false);
  public static final AwsContainer HET = new AwsContainer(true);

  private final boolean compresses;

  private AwsContainer(boolean compresses) {
    this.compresses = compresses;
  }

  @Override
  public String name() {
    return compresses ? "het" : "aws";
  }

  @Override
  public BlockReader reader(ImageCursor image) {
    return new AwsReader(image);
  }

  @Override
  public BlockWriter writer(OutputStream out) {
    return new AwsWriter(out, compresses);
  }

  @Override
  public int longestBlock() {
    return ImageCursor.LONGEST_BLOCK - AwsSyntax.LONGEST_CHUNK;
  }

  @Override
  public boolean trustsExtension() {
    return false;
  }

  /** One reader takes both forms, so the survey of {@link #AWS} answers for both. */
  @Override
  public @Nullable Likeness survey(ImageSample sample) throws IOException {
    if (compresses || (sample.named() == null && !mayHoldBlocks(sample.bytes()))) {
      return null;
    }
    ContainerProbe probe = ContainerProbe.of(this, sample);
    boolean named = sample.named() instanceof AwsContainer;
    if ((sample.named() != null ? probe.hasBlocks() : probe.isMostlySound())
        || (named
            && (probe.blocks() > 0
                || probe.isBlank()
                || new AwsSyntax(sample.in()).startsImage()))) {
      Likeness.Degree degree = named ? Likeness.Degree.CERTAIN : Likeness.Degree.LIKELY;
      return new Likeness(probe.isCompressed() ? HET : AWS, degree, probe.blocks());
    }
    return named || probe.hasBlocks()
        ? new Likeness(this, Likeness.Degree.DOUBTFUL, probe.blocks())
        : null;
  }

  @Override
  public @Nullable AssembledBlock assembledAt(ByteReader in) throws IOException {
    AwsSyntax syntax = new AwsSyntax(in);
    int size = syntax.size(0);
    boolean plain = size == 0 || syntax.flags(0) == (AwsSyntax.STARTS | AwsSyntax.ENDS);
    return plain ? null : AwsBlock.of(in.peek(size));
  }

  @Override
  public @Nullable AssembledBlock assembled(byte[] headers) {
    return headers.length > 0 && headers.length % AwsSyntax.HEADER == 0
        ? new AwsBlock(headers)
        : null;
  }

  /** False only if a probe would find no block in the sample. */
  public static boolean mayHoldBlocks(byte[] sample) {
    int back = AwsSyntax.HEADER - 1;
    return FlatFileCheck.hasHeader(sample, last -> last >= back && isHeader(sample, last - back));
  }

  /** A reader takes the first header on trust; any later one must be borne out by what follows. */
  private static boolean isHeader(byte[] sample, int at) {
    int flags = sample[at + 4] & 0xFF & ~(AwsSyntax.ENDS | AwsSyntax.ZLIB | AwsSyntax.BZIP2);
    int length = half(sample, at);
    if (flags != (length == 0 ? AwsSyntax.MARK : AwsSyntax.STARTS)) {
      return false;
    }
    int next = at + AwsSyntax.HEADER + length;
    return at == 0
        || next == sample.length
        || (next + AwsSyntax.HEADER <= sample.length && half(sample, next + 2) == length);
  }
}
