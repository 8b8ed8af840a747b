package dev.unreel.connector.container;

import dev.unreel.connector.input.ByteReader;
import java.io.IOException;

/**
 * The form of a block that is compressed, or is stored in several chunks. A lossless folder keeps
 * it, in order to store the block's data in the same way again. The block's content is its bytes in
 * the image without their headers.
 */
public interface AssembledBlock {
  /** All that {@link ContainerProvider#assembled} needs to make this form again. */
  byte[] headers();

  /** How many bytes the block takes in the image. */
  int size();

  byte[] content(byte[] stored);

  /** The inverse of {@link #content}, for content of any size. */
  byte[] stored(byte[] content);

  /** The data of this content. It counts towards the limit on the expansion of its file. */
  byte[] expand(byte[] content, ByteReader file) throws IOException;

  /** The inverse of {@link #expand}, at a level from 1 to 9. */
  byte[] compress(byte[] data, int level) throws IOException;

  /** Corrects the bytes that follow this block in its image, once its content has another size. */
  void amendFollowing(byte[] bytes, int length, int contentSize);
}
