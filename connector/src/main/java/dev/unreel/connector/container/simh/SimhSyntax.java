package dev.unreel.connector.container.simh;

import dev.unreel.connector.container.ImageCursor;
import dev.unreel.connector.input.ByteReader;
import java.io.IOException;
import java.util.function.IntPredicate;

/**
 * Looks ahead in a SIMH or E11 image. A block is a 32-bit little-endian word, its data, and the
 * word again. The word's top four bits are its class and the rest its length.
 *
 * @param padded whether data is filled out to an even size, as it is by SIMH
 */
record SimhSyntax(ByteReader in, boolean padded) {
  static final int MARK = 0;
  static final int END_OF_MEDIUM = 0xFFFFFFFF;
  static final int GAP = 0xFFFFFFFE;

  /** Two bytes of a gap that a block overwrote in part, and the start of the next marker. */
  static final int HALF_GAP = 0xFFFEFFFF;

  static final int GOOD = 0;
  static final int PRIVATE_MARKER = 7;
  static final int BAD = 8;
  static final int DESCRIPTION = 14;

  private static final int STANDARD_MARKER = 15;
  private static final int MOST_PRIVATE_MARKERS = 16;
  private static final int MOST_MARKS = 3;
  private static final int SURE_BLOCKS = 3;
  private static final int USUAL_BLOCK = 1 << 18;
  private static final int LOOK_AHEAD = 3 * ImageCursor.DAMAGE_BYTES;

  static int classOf(int word) {
    return word >>> 28;
  }

  /** Whether the word stands alone, so that its low bits are no length. */
  private static boolean isMarker(int word) {
    return classOf(word) == PRIVATE_MARKER || classOf(word) == STANDARD_MARKER;
  }

  static int length(int word) {
    return word & 0x0FFFFFFF;
  }

  /** The whole size of the block that starts with this word. */
  int size(int word) {
    return 8 + length(word) + (padded ? word & 1 : 0);
  }

  /** Whether a block starts here, whose two words agree. */
  boolean isBlock() throws IOException {
    int word = in.littleIntAt(0);
    return !isMarker(word)
        && length(word) <= ImageCursor.LONGEST_BLOCK
        && isBlock(0, in.fill(size(word)));
  }

  /** Whether a block starts here, even if it is very long, is cut short or has one wrong word. */
  boolean startsImage() throws IOException {
    if (in.fill(4) < 4) {
      return false;
    }
    int word = in.littleIntAt(0);
    return (word > 0 && (word <= USUAL_BLOCK || isBlock())) || sizeByLastWord() > 0;
  }

  /** Whether the marker here is followed by a block, or by one more marker and a block. */
  boolean isFollowedByBlock() throws IOException {
    int at = in.littleIntAt(4) == MARK ? 8 : 4;
    int word = in.littleIntAt(at);
    return length(word) > 0 && length(word) <= USUAL_BLOCK && isBlock(at, in.fill(at + size(word)));
  }

  /** What is wrong with the block that should start here. */
  String problem() throws IOException {
    int word = in.littleIntAt(0);
    if (isMarker(word) || length(word) > ImageCursor.LONGEST_BLOCK) {
      return "0x%08X is not the length of a block of up to 16 MiB".formatted(word);
    }
    if (new SimhSyntax(in, !padded).isBlock()) {
      return "a block of odd length is written as in 'container: " + (padded ? "e11'" : "simh'");
    }
    return in.fill(size(word)) < size(word)
        ? "the image ends inside a block of " + length(word) + " bytes"
        : "the lengths before and after a block of " + length(word) + " bytes differ";
  }

  /** The size of a block here that has lost only its first word, or 0. */
  int sizeByLastWord() throws IOException {
    int limit = in.fill(LOOK_AHEAD);
    for (int end = 9; end <= Math.min(limit, USUAL_BLOCK); end++) {
      if (closesBlock(end) && goesOn(end, limit, 1)) {
        return end;
      }
    }
    return 0;
  }

  /** Whether a block or the end of the image follows the marker here. */
  boolean goesOnAfterMarker() throws IOException {
    int limit = in.fill(LOOK_AHEAD);
    int at = 4;
    while (at < 4 * MOST_PRIVATE_MARKERS
        && at + 4 <= limit
        && classOf(in.littleIntAt(at)) == PRIVATE_MARKER) {
      at += 4;
    }
    return goesOn(at, limit, 1);
  }

  /**
   * How far the damage here reaches. If a block was due, one of its two words may still say where
   * it ends. That end is preferred, since the block's data could itself look like blocks.
   */
  int damageLength(boolean blockWasDue) throws IOException {
    int limit = in.fill(LOOK_AHEAD);
    int most = Math.min(limit, ImageCursor.DAMAGE_BYTES);
    int claimed = limit >= 4 ? size(in.littleIntAt(0)) : 0;
    int found = 0;
    // No block can start at a word that is neither a marker nor a length within the limit.
    IntPredicate possible = word -> length(word - GAP) <= limit;
    for (int at = in.findInt(1, most, possible);
        at <= most && (found == 0 || at <= USUAL_BLOCK);
        at = in.findInt(at + 1, most, possible)) {
      if (blockWasDue && (at == claimed || closesBlock(at)) && goesOn(at, limit, 1)) {
        return at;
      }
      if (found == 0 && at + 8 < limit && !isInRun(at) && goesOn(at, limit, SURE_BLOCKS)) {
        found = at;
      }
    }
    return found > 0 ? found : most;
  }

  /** Whether a sure block lies within the reach of one search. */
  boolean hasBlocksAhead() throws IOException {
    return damageLength(false) < in.fill(ImageCursor.DAMAGE_BYTES);
  }

  private boolean closesBlock(int end) {
    return end > 8 && size(in.littleIntAt(end - 4)) == end && !isMarker(in.littleIntAt(end - 4));
  }

  /** Whether a search has already tried these zeros, or this gap, from further back. */
  private boolean isInRun(int at) {
    int word = in.littleIntAt(at);
    return word == HALF_GAP
        || ((word == MARK || word == GAP) && (at < 4 || in.littleIntAt(at - 4) == word));
  }

  /** Whether so many blocks follow from here, or fewer and then a mark or the end. */
  private boolean goesOn(int from, int limit, int wanted) {
    int blocks = 0;
    int marks = 0;
    int at = from;
    while (blocks < wanted && at + 4 <= limit) {
      int word = in.littleIntAt(at);
      boolean gap = word == GAP || word == HALF_GAP;
      if (gap || word == MARK || word == END_OF_MEDIUM) {
        if (blocks > 0) {
          return true;
        }
        if ((!gap && ++marks > MOST_MARKS) || (word == END_OF_MEDIUM && at + 4 < limit)) {
          return false;
        }
        at += word == HALF_GAP ? 2 : 4;
      } else if (length(word) > 0 && isBlock(at, limit)) {
        blocks++;
        at += size(word);
      } else {
        return false;
      }
    }
    return blocks == wanted || (at == limit && (blocks > 0 || wanted == 1));
  }

  private boolean isBlock(int at, int limit) {
    int word = in.littleIntAt(at);
    int end = at + size(word);
    return !isMarker(word) && end <= limit && in.littleIntAt(end - 4) == word;
  }
}
