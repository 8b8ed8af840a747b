package dev.unreel.connector.label;

import dev.unreel.connector.container.BlockReader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The files that one kind of labels marks out. As a block reader, it gives the blocks of the
 * current file. It can start inside a file, at any sound block that it gave before.
 */
interface Reel extends BlockReader {
  /** Moves to the next file once the current one has ended; null if there is none. */
  @Nullable DataFile nextFile() throws IOException;
}
