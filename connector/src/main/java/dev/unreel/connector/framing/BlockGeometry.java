package dev.unreel.connector.framing;

/**
 * The room that records are written into. Sizes are in bits.
 *
 * @param flat whether the medium keeps no sign of where blocks end
 * @param block the most that the framing may put in a block, after any margins
 * @param unit a block, or a flat file, is filled out to a multiple of this
 * @param labelled whether the file has IBM or ANSI labels
 */
public record BlockGeometry(boolean flat, long block, int unit, boolean labelled) {}
