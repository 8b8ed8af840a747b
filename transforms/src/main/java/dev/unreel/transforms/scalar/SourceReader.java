package dev.unreel.transforms.scalar;

/** Reads the rarer forms of number, whose sources go a character or a byte at a time. */
final class SourceReader extends QuickReader {
  private final IntegerSource source;
  private final AvroNumber number;

  SourceReader(IntegerSource source, AvroNumber number) {
    this.source = source;
    this.number = number;
  }

  @Override
  public int read(byte[] data, long at, byte[] out, int to, Remarks remarks) {
    long stored = source.read(data, at);
    return stored == IntegerSource.UNUSUAL ? UNUSUAL : number.put(stored, out, to);
  }
}
