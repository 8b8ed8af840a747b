package dev.unreel.pipelines.write;

import java.io.Serializable;

/**
 * The place in a piece at which a new file of the output may start.
 *
 * @param record how many records of the piece come before it
 */
record FileStart(long record, Origin origin) implements Serializable {
  /**
   * A file of the source. Records whose origins are equal, and that follow one another, share a
   * file of the output.
   *
   * @param tapeFile its position on a tape; 0 if it is on none
   * @param name what its label calls it, or empty
   */
  record Origin(int input, int tapeFile, String name) implements Serializable {}
}
