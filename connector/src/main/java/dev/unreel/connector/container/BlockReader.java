package dev.unreel.connector.container;

import dev.unreel.schemas.api.Experimental;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gives blocks in order. */
@Experimental
public interface BlockReader {
  /** The next block, or null at the end. */
  @Nullable Block next() throws IOException;

  /** Whether the image has said that the medium ends where its blocks do. */
  default boolean reachedEndOfMedium() {
    return false;
  }
}
