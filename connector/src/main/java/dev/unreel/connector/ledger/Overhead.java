package dev.unreel.connector.ledger;

/** The kinds of input bits that belong to no record and no reject. */
public enum Overhead {
  /** An archive's headers, directory and padding, and any of its bytes that are damaged. */
  ARCHIVE,
  /** The stored bytes of the members that were read. Each has an account of its own. */
  MEMBERS,
  /** The stored bytes of the members that were not asked for. */
  OTHER_MEMBERS,
  /** Block lengths, tape marks and gaps. */
  CONTAINER,
  /** What a tape image holds after its end-of-medium mark. */
  AFTER_END,
  /** The bits that a packing leaves spare, parity bits among them. */
  PACKING,
  /** Negative: the bits that data gained as it was expanded. */
  EXPANSION,
  /** Standard labels, and the headers and trailers of Multics tape blocks. */
  LABELS,
  /** Blocks of a Multics tape that were written again. */
  REPEATED,
  /** The data of the files that were not asked for. */
  OTHER_FILES,
  /** Less than a word at the end of a block or file. */
  PADDING,
  /** Record and block descriptors, counts, line ends and sentinels. */
  FRAMING,
  HEADER,
  TRAILER
}
