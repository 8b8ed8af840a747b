package dev.unreel.connector.packing;

/** One packing's way from bytes to data. */
interface PackingDecoder {
  /** What a run of bytes is. */
  enum Extent {
    BLOCK,
    /** A piece of a flat file. A decoding stops where it could start afresh. */
    PIECE,
    LAST_PIECE
  }

  /** The result's data is good until the next call. */
  Unpacked decode(byte[] stored, int length, Extent extent);
}
