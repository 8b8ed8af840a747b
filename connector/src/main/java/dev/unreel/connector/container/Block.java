package dev.unreel.connector.container;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.bits.Bits;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a container holds next. A plug-in gets each from its {@link ImageCursor}, and only passes it
 * on.
 *
 * @param offset where it starts in the input; reading can start here again
 * @param data from bit 0; it belongs to the reader, and is good until the next block is read
 * @param problem what is wrong with a bad block or with damage
 * @param positions gives the bit of the input that each bit of the data came from
 * @param ending what the packing or the drive may have added to the data
 */
@Experimental
public record Block(
    Kind kind,
    long offset,
    byte[] data,
    long bits,
    String problem,
    LongUnaryOperator positions,
    @Nullable Flaws flaws,
    Ending ending) {
  private static final byte[] NO_DATA = {};

  /** What a block is. */
  public enum Kind {
    /** A tape block. */
    DATA,
    /** A tape block that was read with errors. */
    BAD,
    /** A piece of a stream, such as a flat file. It may start and end anywhere in a record. */
    PIECE,
    /** Bytes of the input that are no block. */
    DAMAGE,
    MARK
  }

  /** The parts of a block that cannot be trusted, where the rest can. */
  public interface Flaws {
    @Nullable Fault in(long from, long to);
  }

  /**
   * What is known of the padding at the end of a block or flat file.
   *
   * @param mostPadding the most bits that the packing or the drive could have added
   * @param zeros how many of those bits are zeros, counted from the very end
   * @param ragged whether it ends inside a word, so that its exact size is unknown
   */
  public record Ending(int mostPadding, int zeros, boolean ragged) {
    /** That of data which may have been filled out to a byte, and no further. */
    public static final Ending BYTE = new Ending(Byte.SIZE - 1, 0, false);
  }

  /** A block whose data is the input's bytes from {@code dataOffset} on. */
  public Block(Kind kind, long offset, long dataOffset, byte[] data, long bits, String problem) {
    this(kind, offset, data, bits, problem, bit -> dataOffset * 8 + bit, null, Ending.BYTE);
  }

  static Block mark(long offset) {
    return new Block(Kind.MARK, offset, offset, NO_DATA, 0, "");
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  /** Whether it is a tape block, sound or bad. */
  public boolean isTapeBlock() {
    return kind == Kind.DATA || kind == Kind.BAD;
  }

  /** Where a bit of the data lies in the input. */
  public long inputBit(long bit) {
    return positions.applyAsLong(bit);
  }

  /** Whether {@link #faultIn} can find anything. */
  public boolean hasFaults() {
    return kind == Kind.BAD || flaws != null;
  }

  /** Why a record that has these bits of the data cannot be trusted, if it cannot. */
  public @Nullable Fault faultIn(long from, long to) {
    if (kind == Kind.BAD) {
      return Fault.of(Fault.Kind.BAD_BLOCK, problem);
    }
    return flaws == null ? null : flaws.in(Math.max(0, from), Math.min(to, bits));
  }

  public Block endingAt(long size, Ending other) {
    return new Block(kind, offset, data, size, problem, positions, flaws, other);
  }

  /** All else that is known of it, for a caller that has copied its data. */
  public Block withoutData() {
    return new Block(kind, offset, NO_DATA, bits, problem, positions, flaws, ending);
  }

  public Block as(Kind other, String reason) {
    return new Block(other, offset, data, bits, reason, positions, flaws, ending);
  }

  /** The same as a piece of a stream, which keeps any fault. */
  public Block asPiece() {
    return new Block(
        Kind.PIECE, offset, data, bits, "", positions, hasFaults() ? this::faultIn : null, ending);
  }

  /** A block that outlives the next read. */
  public Block copy() {
    return part(0, bits);
  }

  /** A copy of some of the data. */
  public Block part(long from, long count) {
    Flaws all = flaws;
    LongUnaryOperator places = positions;
    return new Block(
        kind,
        offset,
        Bits.slice(data, from, count),
        count,
        problem,
        bit -> places.applyAsLong(from + bit),
        all == null ? null : (start, end) -> all.in(from + start, from + end),
        ending);
  }

  /** The same, but its bits report consecutive positions from this one. */
  public Block placed(long first) {
    return new Block(kind, offset, data, bits, problem, bit -> first + bit, flaws, ending);
  }

  /** The same block in an input that has this many more bytes before it. */
  public Block shifted(long bytes) {
    LongUnaryOperator places = positions;
    return new Block(
        kind,
        offset + bytes,
        data,
        bits,
        problem,
        bit -> places.applyAsLong(bit) + bytes * 8,
        flaws,
        ending);
  }
}
