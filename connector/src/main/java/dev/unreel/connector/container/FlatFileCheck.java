package dev.unreel.connector.container;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.function.IntPredicate;

/**
 * Tells most flat files from tape images far sooner than a {@link ContainerProbe}, which tries
 * every byte as the end of some damage. It suits a container whose headers end in the byte 00 or
 * 80, and looks only at those bytes.
 */
public final class FlatFileCheck {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;

  private FlatFileCheck() {}

  /** Whether any such byte of a sample passes the test, which takes its index. */
  public static boolean hasHeader(byte[] sample, IntPredicate endsHeader) {
    int at = 0;
    for (; at + Long.BYTES <= sample.length; at += Long.BYTES) {
      long eight = (long) LONGS.get(sample, at) & LOW_BITS;
      for (long zeros = ~((eight + LOW_BITS) | LOW_BITS); zeros != 0; zeros &= zeros - 1) {
        if (endsHeader.test(at + Long.numberOfTrailingZeros(zeros) / 8)) {
          return true;
        }
      }
    }
    for (; at < sample.length; at++) {
      if ((sample[at] & 0x7F) == 0 && endsHeader.test(at)) {
        return true;
      }
    }
    return false;
  }

  /** The 16 little-endian bits at an index. */
  public static int half(byte[] bytes, int at) {
    return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8;
  }
}
