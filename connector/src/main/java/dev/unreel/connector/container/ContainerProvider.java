package dev.unreel.connector.container;

import dev.unreel.connector.input.ByteReader;
import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.storage.ContainerDefinition;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A format of tape image, which cuts a file into blocks and tape marks. Labels, packings, framings,
 * splitting and lossless folders work with any container. This one has a byte before each block
 * that gives its length, and zero for a tape mark:
 *
 * <pre>{@code
 * public BlockReader reader(ImageCursor image) {
 *   return () -> {
 *     ByteBuffer count = image.peek(1);
 *     if (!count.hasRemaining()) {
 *       return null;
 *     }
 *     return count.get(0) == 0 ? image.mark(1) : image.block(1, count.get(0) & 0xFF, 0);
 *   };
 * }
 * }</pre>
 */
@Experimental
public interface ContainerProvider extends ContainerDefinition {
  /** A file whose name ends in one of these, in small letters and with no dot, is such an image. */
  default List<String> extensions() {
    return List.of(name());
  }

  /** Whether a file of another name is surely such an image, by up to 2 MiB from its start. */
  default boolean recognises(ByteBuffer start) {
    return false;
  }

  /** A reader from where the cursor stands: the image's start, or any block that it gave before. */
  BlockReader reader(ImageCursor image);

  BlockWriter writer(OutputStream out);

  /** The most bytes that a block can have. */
  default int longestBlock() {
    return ImageCursor.LONGEST_BLOCK;
  }

  /** Whether its extension settles the container, or a {@link #survey} must bear it out. */
  @Internal
  default boolean trustsExtension() {
    return true;
  }

  /** How much an input looks like such an image; null if not at all. */
  @Internal
  default @Nullable Likeness survey(ImageSample sample) throws IOException {
    return recognises(ByteBuffer.wrap(sample.bytes()).asReadOnlyBuffer())
        ? new Likeness(this, Likeness.Degree.CERTAIN, 0)
        : null;
  }

  /** Whether each byte of a block is a seven-track frame with its parity bit. */
  @Internal
  default boolean holdsFrames() {
    return false;
  }

  /** The block at which a reader stands; null if its data lies in the image in one plain piece. */
  @Internal
  default @Nullable AssembledBlock assembledAt(ByteReader in) throws IOException {
    return null;
  }

  /**
   * The block that has these {@link AssembledBlock#headers}; null if they are not of this format.
   */
  @Internal
  default @Nullable AssembledBlock assembled(byte[] headers) {
    return null;
  }
}
