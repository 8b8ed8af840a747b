package dev.unreel.transforms.encode;

/**
 * A run of a record's bits that the encoder passed. Together the slots cover the record.
 *
 * @param anchor the position of the place
 */
record BitRun(Residue.Place place, long anchor, long from, long to, Content content) {
  /** What gives the bits. */
  enum Content {
    VALUE,
    /** Filler, a field that is not output, or room between fields. */
    NOTHING,
    /** The slot is empty, and stands for a field that is joined from earlier ones. */
    JOIN
  }
}
