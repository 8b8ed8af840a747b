package dev.unreel.connector.container.aws;

import dev.unreel.connector.container.ImageCursor;
import dev.unreel.connector.input.ByteReader;
import java.io.IOException;

/**
 * Looks ahead in an AWS or HET image. A block is one or more chunks. A chunk's header is its length
 * and the last chunk's, in 16 little-endian bits each, and two bytes of flags.
 */
record AwsSyntax(ByteReader in) {
  static final int HEADER = 6;
  static final int LONGEST_CHUNK = 0xFFFF;
  static final int STARTS = 0x80;
  static final int MARK = 0x40;
  static final int ENDS = 0x20;
  static final int ZLIB = 0x01;
  static final int BZIP2 = 0x02;

  private static final int LOOK_AHEAD = 3 * ImageCursor.DAMAGE_BYTES;
  private static final int SURE_LINKS = 2;

  /** The bits of a header's last four bytes that are always zero. */
  private static final int NO_FLAGS = (0x7FFF & ~(STARTS | MARK | ENDS | ZLIB | BZIP2)) << 16;

  int length(int at) {
    return in.littleShortAt(at);
  }

  /**
   * Bus-Tech's images flag zlib in the second byte. A mark may also say that it starts and ends.
   */
  int flags(int at) {
    int flags = in.byteAt(at + 4) | (in.byteAt(at + 5) == 0x80 ? ZLIB : 0);
    return (flags & MARK) != 0 ? flags & ~(STARTS | ENDS) : flags;
  }

  /** The whole size of the block or mark that starts this far ahead; 0 if none does. */
  int size(int from) throws IOException {
    int at = from;
    while (at - from <= ImageCursor.LONGEST_BLOCK && isHeader(at, at == from)) {
      int end = at + HEADER + length(at);
      int method = flags(at) & (ZLIB | BZIP2);
      if (in.fill(end) < end
          || method == (ZLIB | BZIP2)
          || method != (flags(from) & (ZLIB | BZIP2))) {
        return 0;
      }
      if ((flags(at) & (ENDS | MARK)) != 0) {
        return end - from;
      }
      at = end;
    }
    return 0;
  }

  /**
   * Whether what follows bears out the end of a block. If the next header is damaged, the one after
   * it may still lead back here.
   */
  boolean endsAt(int end) throws IOException {
    if (in.fill(end + HEADER) < end + HEADER
        || flags(0) == MARK
        || isHeader(end, true)
        || lastLength(end) + HEADER == end) {
      return true;
    }
    int next = nextBoundary(end + 1);
    return in.fill(next + HEADER) == next + HEADER && next - lastLength(next) - HEADER == end;
  }

  /** Whether an image's first header is here, even if its block is cut short. */
  boolean startsImage() throws IOException {
    return isHeader(0, true) && lastLength(0) == 0;
  }

  /** Where the next sure block or mark starts, or else how far the search went. */
  int nextBoundary(int from) throws IOException {
    int limit = in.fill(LOOK_AHEAD);
    int most = Math.min(limit, ImageCursor.DAMAGE_BYTES);
    for (int at = nextFlags(from, most);
        at < most && at + HEADER <= limit;
        at = nextFlags(at + 1, most)) {
      if (isHeader(at, true) && isSure(at, limit)) {
        return at;
      }
    }
    return most;
  }

  /** Passes the places whose flags can start neither a block nor a mark. */
  private int nextFlags(int from, int to) {
    return in.findInt(
            from + 2, to + 2, word -> (word & NO_FLAGS) == 0 && (word & (STARTS | MARK) << 16) != 0)
        - 2;
  }

  /** Whether headers from here on point back at one another, or run to the very end. */
  private boolean isSure(int from, int limit) throws IOException {
    int at = from;
    int links = lastLength(from) + HEADER == from ? 1 : 0;
    for (; links < SURE_LINKS; links++) {
      int next = at + HEADER + length(at);
      if (next + HEADER > limit) {
        return next == limit;
      }
      if (!isHeader(next, (flags(at) & (ENDS | MARK)) != 0) || lastLength(next) != length(at)) {
        return false;
      }
      at = next;
    }
    return true;
  }

  private int lastLength(int at) {
    return in.littleShortAt(at + 2);
  }

  private boolean isHeader(int at, boolean first) throws IOException {
    if (in.fill(at + HEADER) < at + HEADER || (in.byteAt(at + 5) & 0x7F) != 0) {
      return false;
    }
    int flags = flags(at);
    return flags == MARK
        ? first && length(at) == 0
        : (flags & ~(ENDS | ZLIB | BZIP2)) == (first ? STARTS : 0) && length(at) > 0;
  }
}
