package dev.unreel.benchmarks.hand;

/** Decodes {@code text.cpy}. */
final class TextLayoutDecoder extends IbmDecoder {
  @Override
  int unitBytes(byte[] data, int at) {
    return 350;
  }

  @Override
  void decode(byte[] data, int at) {
    putText(data, at, 16);
    putText(data, at + 16, 2);
    putOptionalLong(zoned(data, at + 18, 4));
    putText(data, at + 22, 10);
    putText(data, at + 32, 100);
    putOptionalDecimal(zoned(data, at + 132, 11));
    putOptionalLong(zoned(data, at + 143, 9));
    putText(data, at + 152, 50);
    putText(data, at + 202, 50);
    putText(data, at + 252, 10);
    putText(data, at + 262, 16);
    putText(data, at + 278, 26);
    putText(data, at + 304, 26);
    records++;
  }
}
