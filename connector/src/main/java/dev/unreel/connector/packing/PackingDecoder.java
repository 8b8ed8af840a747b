package dev.unreel.connector.packing;

import dev.unreel.transforms.account.Fault;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;

/** Turns the stored bytes of one packing into data. */
interface PackingDecoder {
  /** What a run of bytes is. */
  enum Extent {
    BLOCK,
    /** A piece of a flat file. Decoding stops at a place where it could start again. */
    PIECE,
    LAST_PIECE
  }

  /** The result's data is good until the next call. */
  Unpacked decode(byte[] stored, int length, Extent extent);

  /**
   * The data that some bytes hold. It is made of cells, such as words or frames.
   *
   * @param bytes how many bytes it took
   * @param positions gives the bit of those bytes that each bit of the data came from
   * @param flawed the cells that were not stored as the packing requires
   * @param flaw says what is wrong with the cell of a given number
   */
  record Unpacked(
      int bytes,
      byte[] data,
      long bits,
      LongUnaryOperator positions,
      int cellBits,
      BitSet flawed,
      IntFunction<Fault> flaw) {}
}
