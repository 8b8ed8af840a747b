package dev.unreel.transforms.encode;

/**
 * A run of a record's bits that the encoder passed. Together these runs cover the record.
 *
 * @param anchor where {@code place} lies in this record
 */
record BitRun(Residue.Place place, long anchor, long from, long to, Content content) {
  /** Where the bits came from. */
  enum Content {
    VALUE,
    /** Filler, a field that is not output, or room between fields. */
    NOTHING,
    /** The run is empty, and stands for a field that is joined from earlier ones. */
    JOIN
  }
}
