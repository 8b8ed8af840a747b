package dev.unreel.connector.label;

import dev.unreel.connector.container.BlockWriter;
import java.io.IOException;

/** Writes what one kind of labels puts around a file's data on each reel. */
interface Labeller {
  /** The data alone, and two tape marks. */
  Labeller NONE = new Labeller() {};

  /** Starts the reel of this number, from 1. */
  default void head(ReelWriter reel, int number) throws IOException {}

  /** Starts a later file on the reel of this number, after the mark that ends the one before. */
  default void headOfFile(ReelWriter reel, int number) throws IOException {}

  /** Writes data, first asking the reel to make room for each block. */
  default void put(ReelWriter reel, byte[] data, long at, long bits) throws IOException {
    reel.dataBlock(data, at, bits);
  }

  /** Writes any data that it has held back. */
  default void flush(ReelWriter reel) throws IOException {}

  /** Ends the reel's data, up to but not including the two tape marks that end any reel. */
  default void tail(ReelWriter reel, boolean goesOn) throws IOException {}

  /** The most bytes of the image that {@link #tail} takes, and {@link #headOfFile} likewise. */
  default long tailBytes(BlockWriter image) {
    return 0;
  }
}
