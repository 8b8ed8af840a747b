package dev.unreel.transforms.decode.scalar;

import dev.unreel.transforms.avro.AvroBytes;
import dev.unreel.transforms.decode.specialize.Specializer;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads text that is all ASCII. A short field is translated whole and then trimmed, since where its
 * text ends cannot be predicted.
 */
final class PairTextReader extends QuickReader {
  private static final long BLANKS = 0x2020202020202020L;
  private static final long NOT_ASCII = 0x8080808080808080L;

  /** The longest field whose length is sure to take one byte. */
  private static final int SHORT = 63;

  private static final @Nullable PairTable CONSTANT =
      Specializer.constant(MethodHandles.lookup(), PairTable.class);

  PairTextReader(PairTable given) {
    super(given);
  }

  @Override
  public int room() {
    return ((PairTable) Objects.requireNonNull(settings)).length() + AvroBytes.ROOM;
  }

  @Override
  public int read(byte[] data, long at, byte[] out, int to, RemarkListener remarks) {
    int length = field().length();
    int last = (length - 1) / 8;
    if (at + (last + 1) * 8L * field().size() + Long.SIZE > data.length * 8L) {
      return UNUSUAL;
    }
    long tail = field().translate(data, at, last) & -1L >>> (-length * 8);
    return length > SHORT
        ? readLong(data, at, last, tail, out, to)
        : readShort(data, at, tail, out, to);
  }

  private int readShort(byte[] data, long at, long tail, byte[] out, int to) {
    int last = (field().length() - 1) / 8;
    long seen = tail;
    int count = 0;
    for (int step = 0; step < last; step++) {
      long text = field().translate(data, at, step);
      seen |= text;
      count = further(count, step, text);
      AvroBytes.putEight(out, to + 1 + step * 8, text);
    }
    count = further(count, last, tail);
    AvroBytes.putEight(out, to + 1 + last * 8, tail);
    out[to] = (byte) (count << 1);
    return (seen & NOT_ASCII) != 0 ? UNUSUAL : to + 1 + count;
  }

  /** A long field's last steps are usually all blank; the rest is then read as if it were all. */
  private int readLong(byte[] data, long at, int lastStep, long lastText, byte[] out, int to) {
    int last = lastStep;
    long tail = lastText;
    while (last > 0 && (tail & ~BLANKS) == 0) {
      tail = field().translate(data, at, --last);
    }
    int count = last * 8 + kept(tail);
    int from = AvroBytes.putLong(out, to, count);
    long seen = tail;
    for (int step = 0; step < last; step++) {
      long text = field().translate(data, at, step);
      seen |= text;
      AvroBytes.putEight(out, from + step * 8, text);
    }
    AvroBytes.putEight(out, from + last * 8, tail);
    return (seen & NOT_ASCII) != 0 ? UNUSUAL : from + count;
  }

  private PairTable field() {
    return CONSTANT != null ? CONSTANT : (PairTable) Objects.requireNonNull(settings);
  }

  /** How many of eight characters come before trailing blanks and NULs, which have no other bit. */
  private static int kept(long text) {
    return 8 - (Long.numberOfLeadingZeros(text & ~BLANKS) >>> 3);
  }

  private static int further(int count, int step, long text) {
    int kept = kept(text);
    return count + ((step * 8 + kept - count) & (-kept >> 31));
  }
}
