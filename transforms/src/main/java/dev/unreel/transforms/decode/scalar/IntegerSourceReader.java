package dev.unreel.transforms.decode.scalar;

/** Reads the rarer forms of number, whose sources go a character or a byte at a time. */
final class IntegerSourceReader extends QuickReader {
  private final IntegerSource source;
  private final AvroNumber number;

  IntegerSourceReader(IntegerSource source, AvroNumber number) {
    this.source = source;
    this.number = number;
  }

  @Override
  public int read(byte[] data, long at, byte[] out, int to, RemarkListener remarks) {
    long stored = source.read(data, at);
    return stored == IntegerSource.UNUSUAL ? UNUSUAL : number.put(stored, out, to);
  }
}
