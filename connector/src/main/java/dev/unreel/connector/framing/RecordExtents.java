package dev.unreel.connector.framing;

import java.util.Arrays;

/**
 * Says where the bits of a record lie. Each piece is a run of its bits, with the position that its
 * block gives for them. Bits that storage left out, such as trailing blanks, are in no piece.
 */
public final class RecordExtents {
  private static final int STEP = 3;

  private long[] pieces = new long[STEP];
  private int size;

  public int pieces() {
    return size / STEP;
  }

  /** Where a piece starts in the record. */
  public long from(int piece) {
    return pieces[piece * STEP];
  }

  public long place(int piece) {
    return pieces[piece * STEP + 1];
  }

  public long bits(int piece) {
    return pieces[piece * STEP + 2];
  }

  void clear() {
    size = 0;
  }

  void add(long from, long place, long bits) {
    if (bits <= 0) {
      return;
    }
    int last = pieces() - 1;
    if (last >= 0 && from(last) + bits(last) == from && place(last) + bits(last) == place) {
      pieces[size - 1] += bits;
      return;
    }
    pieces = size == pieces.length ? Arrays.copyOf(pieces, size * 2) : pieces;
    pieces[size++] = from;
    pieces[size++] = place;
    pieces[size++] = bits;
  }

  /** Adds some bits of another record, which this one has from {@code to} on. */
  void add(RecordExtents other, long from, long bits, long to) {
    for (int i = 0; i < other.pieces(); i++) {
      long start = Math.max(from, other.from(i));
      long end = Math.min(from + bits, other.from(i) + other.bits(i));
      add(to + start - from, other.place(i) + start - other.from(i), end - start);
    }
  }
}
