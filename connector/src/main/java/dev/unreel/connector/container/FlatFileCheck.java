package dev.unreel.connector.container;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Tells most flat files from tape images far sooner than a {@link ContainerProbe}, which tries
 * every byte as the end of some damage. A SIMH length word and an AWS header both end in 00 or 80,
 * so only those bytes are looked at.
 */
final class FlatFileCheck {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;

  private FlatFileCheck() {}

  /** False only if neither kind of survey would find a block in the sample. */
  static boolean mayHoldBlocks(byte[] sample) {
    int at = 0;
    for (; at + Long.BYTES <= sample.length; at += Long.BYTES) {
      long eight = (long) LONGS.get(sample, at) & LOW_BITS;
      for (long zeros = ~((eight + LOW_BITS) | LOW_BITS); zeros != 0; zeros &= zeros - 1) {
        if (endsHeader(sample, at + Long.numberOfTrailingZeros(zeros) / 8)) {
          return true;
        }
      }
    }
    for (; at < sample.length; at++) {
      if ((sample[at] & 0x7F) == 0 && endsHeader(sample, at)) {
        return true;
      }
    }
    return false;
  }

  private static boolean endsHeader(byte[] sample, int last) {
    return (last >= 3 && isSimhBlock(sample, last - 3))
        || (last >= AwsSyntax.HEADER - 1 && isAwsHeader(sample, last + 1 - AwsSyntax.HEADER));
  }

  /** Whether the length here is found again after so many bytes. */
  private static boolean isSimhBlock(byte[] sample, int at) {
    int length = half(sample, at) | (sample[at + 2] & 0xFF) << 16;
    int again = at + 4 + length + (length & 1);
    return length > 0
        && again + 4 <= sample.length
        && half(sample, again) == half(sample, at)
        && half(sample, again + 2) == half(sample, at + 2);
  }

  /** A reader takes the first header on trust; any later one must be borne out by what follows. */
  private static boolean isAwsHeader(byte[] sample, int at) {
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

  private static int half(byte[] sample, int at) {
    return (sample[at] & 0xFF) | (sample[at + 1] & 0xFF) << 8;
  }
}
