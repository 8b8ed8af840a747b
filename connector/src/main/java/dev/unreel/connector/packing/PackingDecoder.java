package dev.unreel.connector.packing;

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
}
