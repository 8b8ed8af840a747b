package dev.unreel.connector.framing;

/** What the other stages need to know of a framing. */
public enum FramingTrait {
  /** Each record is a whole block, so a file needs blocks. */
  ONE_TO_A_BLOCK,
  /** A record is never cut into segments, so the usual block grows to hold it. */
  UNDIVIDED,
  /** A record ends where its fields do. */
  MEASURED_BY_FIELDS,
  /** Nothing outside a record counts its length, so an edit may change that. */
  SELF_DELIMITING,
  /** Writers drop trailing blanks, and so reading restores them. */
  DROPS_BLANKS,
  /** The same, but only if all fields are text, since it also carries binary records. */
  DROPS_BLANKS_OF_TEXT,
  /** Each record is whole words. */
  WHOLE_WORDS,
  /** Its control words are not text, so a packing of text cannot hold them. */
  BINARY_CONTROL_WORDS,
  /** A run of zeros reads as empty records. */
  ZEROS_ARE_RECORDS,
  /** A flat file may look like a tape image that has a length before each block. */
  RESEMBLES_TAPE_IMAGE,
  /** ANSI X3.27 defines it, which implies that standard's labels and size of block. */
  ANSI_STANDARD
}
