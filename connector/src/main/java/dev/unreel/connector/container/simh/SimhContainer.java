package dev.unreel.connector.container.simh;

import static dev.unreel.connector.container.FlatFileCheck.half;

import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.BlockWriter;
import dev.unreel.connector.container.ContainerProbe;
import dev.unreel.connector.container.ContainerProvider;
import dev.unreel.connector.container.CountingWriter;
import dev.unreel.connector.container.FlatFileCheck;
import dev.unreel.connector.container.ImageCursor;
import dev.unreel.connector.container.ImageSample;
import dev.unreel.connector.container.Likeness;
import dev.unreel.connector.input.ByteReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SIMH images, or E11 images, which do not pad a block; {@link SimhSyntax} has their layout. */
public final class SimhContainer implements ContainerProvider {
  public static final SimhContainer SIMH = new SimhContainer(true);
  public static final SimhContainer E11 = new SimhContainer(false);

  private final boolean padded;

  private SimhContainer(boolean padded) {
    this.padded = padded;
  }

  @Override
  public String name() {
    return padded ? "simh" : "e11";
  }

  @Override
  public List<String> extensions() {
    return padded ? List.of("tap", "simh") : List.of("e11");
  }

  @Override
  public BlockReader reader(ImageCursor image) {
    return new SimhReader(image, padded);
  }

  @Override
  public BlockWriter writer(OutputStream out) {
    return new CountingWriter(out, 4, padded, true);
  }

  @Override
  public boolean trustsExtension() {
    return !padded;
  }

  @Override
  public @Nullable Likeness survey(ImageSample sample) throws IOException {
    if (!padded || (sample.named() == null && !mayHoldBlocks(sample.bytes()))) {
      return null;
    }
    ContainerProbe probe = ContainerProbe.of(this, sample);
    if (isImage(sample, probe)) {
      return new Likeness(this, Likeness.Degree.LIKELY, probe.blocks());
    }
    boolean doubtful =
        equals(sample.named())
            || (probe.hasBlocks() && sample.leaning() != ImageSample.Leaning.FLAT);
    return doubtful ? new Likeness(this, Likeness.Degree.DOUBTFUL, probe.blocks()) : null;
  }

  /** A Fortran unformatted file may be a sound image too, so it takes more than that. */
  private static boolean isImage(ImageSample sample, ContainerProbe probe) throws IOException {
    if (sample.named() != null) {
      return probe.blocks() > 0
          || probe.isBlank()
          || new SimhSyntax(sample.in(), true).startsImage();
    }
    return probe.isMostlySound()
        && switch (sample.leaning()) {
          case TAPE -> true;
          case NEITHER -> probe.hasTapeFeatures() || endsWithMarker(sample);
          case FLAT -> probe.hasTapeFeatures() && probe.isBeyondDoubt();
        };
  }

  private static boolean endsWithMarker(ImageSample sample) throws IOException {
    ByteReader in = sample.in();
    byte[] end = sample.bytes();
    if (!sample.whole()) {
      if (!in.canSeek()) {
        return false;
      }
      in.seek(in.size() - 4);
      end = in.peek(4);
      in.seek(0);
    }
    int word = ByteBuffer.wrap(end).getInt(end.length - 4);
    return word == SimhSyntax.MARK || word == SimhSyntax.END_OF_MEDIUM;
  }

  /** False only if a probe would find no block in the sample. */
  public static boolean mayHoldBlocks(byte[] sample) {
    return FlatFileCheck.hasHeader(sample, last -> last >= 3 && isBlock(sample, last - 3));
  }

  /** Whether the length here is found again after so many bytes. */
  private static boolean isBlock(byte[] sample, int at) {
    int length = half(sample, at) | (sample[at + 2] & 0xFF) << 16;
    int again = at + 4 + length + (length & 1);
    return length > 0
        && again + 4 <= sample.length
        && half(sample, again) == half(sample, at)
        && half(sample, again + 2) == half(sample, at + 2);
  }
}
