package dev.unreel.transforms.decode;

/** Finds the length in bits of the record that starts some bits. */
public interface RecordLength {
  /**
   * The length, which may be more than {@code bits}.
   *
   * @throws InvalidRecordException if a field that it needs is invalid, or lies beyond the bits
   */
  long measure(byte[] data, long at, long bits);
}
