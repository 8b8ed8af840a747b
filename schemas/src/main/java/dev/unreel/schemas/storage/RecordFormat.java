package dev.unreel.schemas.storage;

import java.io.Serializable;

/**
 * What a tape's label says of a file's records. Lengths are in bits, and 0 where it gives none.
 *
 * @param framingName {@link Framing#BLOCK} for the undefined format
 */
public record RecordFormat(String framingName, long recordLength, long blockLength)
    implements Serializable {
  public boolean isFixed() {
    return framingName.equals(Framing.FIXED);
  }
}
