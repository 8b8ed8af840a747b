package dev.unreel.connector.packing;

import dev.unreel.transforms.account.Fault;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Words as octal numerals of full width, with or without white space between them. */
final class OctalDecoder implements PackingDecoder {
  private final int wordBits;
  private final int digits;
  private final BitSink sink = new BitSink();

  OctalDecoder(int wordBits) {
    this.wordBits = wordBits;
    this.digits = (wordBits + 2) / 3;
  }

  @Override
  public Unpacked decode(byte[] stored, int length, Extent extent) {
    int limit = extent == Extent.PIECE ? length - 2 * digits : length;
    IntStream.Builder starts = IntStream.builder();
    BitSet flawed = new BitSet();
    sink.reset((length / Math.min(2, digits) + 1L) * wordBits);
    int at = 0;
    while (at < limit) {
      int size = 0;
      while (size < 2 * digits
          && at + size < length
          && !Character.isWhitespace(stored[at + size])) {
        size++;
      }
      if (size == 0) {
        at++;
        continue;
      }
      // A numeral with a digit too many or too few is still one word, so the rest stay in step.
      size = size == 2 * digits ? digits : size;
      starts.add(at);
      int word = (int) (sink.bits() / wordBits);
      flawed.set(word, !addWord(stored, at, size));
      at += size;
    }
    int[] offsets = starts.build().toArray();
    return new Unpacked(
        at,
        sink.data(),
        sink.bits(),
        bit -> offsets[(int) Math.min(bit / wordBits, offsets.length - 1)] * 8L,
        wordBits,
        flawed,
        word -> Fault.of(Fault.Kind.PACKING, "a word is not " + digits + " octal digits"));
  }

  /** Adds a word whatever its text is, and says whether that was right. */
  private boolean addWord(byte[] stored, int at, int size) {
    boolean right = size == digits;
    for (int i = 0; i < digits; i++) {
      int bits = i == 0 ? wordBits - 3 * (digits - 1) : 3;
      int digit = i < size ? stored[at + i] - '0' : 0;
      right &= digit >>> bits == 0;
      sink.add(digit & ((1 << bits) - 1), bits);
    }
    return right;
  }
}
