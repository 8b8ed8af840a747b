package dev.unreel.transforms.decode.scalar;

import dev.unreel.transforms.avro.AvroBytes;
import java.util.Arrays;

/** Puts the same bytes for every record. */
public final class ConstantReader extends QuickReader {
  private final long[] words;
  private final int length;

  public ConstantReader(byte[] bytes) {
    length = bytes.length;
    words = new long[length / Long.BYTES + 1];
    byte[] padded = Arrays.copyOf(bytes, words.length * Long.BYTES);
    Arrays.setAll(words, i -> AvroBytes.eightAt(padded, i * Long.BYTES));
  }

  @Override
  public int room() {
    return words.length * Long.BYTES;
  }

  @Override
  public int read(byte[] data, long at, byte[] out, int to, RemarkListener remarks) {
    AvroBytes.putEight(out, to, words[0]);
    for (int i = 1; i < words.length; i++) {
      AvroBytes.putEight(out, to + i * Long.BYTES, words[i]);
    }
    return to + length;
  }
}
