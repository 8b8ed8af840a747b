package dev.unreel.pipelines.inspect.sample;

import dev.unreel.connector.framing.RawRecord;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.transforms.bits.Bits;
import java.util.Arrays;
import java.util.List;

/** A copy of one record's or block's bits, from the high bit of the first byte. */
public record SampledRecord(byte[] data, long bits) {
  static SampledRecord of(RawRecord record) {
    return new SampledRecord(Bits.slice(record.data(), record.at(), record.bits()), record.bits());
  }

  /** The bits of several, end to end. */
  public static SampledRecord join(List<SampledRecord> pieces) {
    byte[] all = new byte[Bits.bytesFor(pieces.stream().mapToLong(SampledRecord::bits).sum())];
    long at = 0;
    for (SampledRecord piece : pieces) {
      Bits.copy(piece.data(), 0, all, at, piece.bits());
      at += piece.bits();
    }
    return new SampledRecord(all, at);
  }

  /** A copy of {@code count} bits from bit {@code from}, or of fewer if it ends first. */
  public SampledRecord part(long from, long count) {
    long start = Math.min(from, bits);
    long size = Math.min(count, bits - start);
    return new SampledRecord(Bits.slice(data, start, size), size);
  }

  /** Whether another has the same bits. */
  public boolean hasSameBits(SampledRecord other) {
    return bits == other.bits && Arrays.equals(data, other.data);
  }

  /** Its whole cells of this many bits. */
  public int[] cells(int width) {
    int[] cells = new int[(int) (bits / width)];
    Arrays.setAll(cells, i -> (int) Bits.get(data, (long) i * width, width));
    return cells;
  }

  /** Its whole codes of a character set, without any spare bits. */
  public int[] codes(CharacterSet set) {
    int[] codes = new int[(int) set.codesIn(bits)];
    Arrays.setAll(codes, i -> (int) Bits.get(data, set.offset(i), set.bits()));
    return codes;
  }
}
