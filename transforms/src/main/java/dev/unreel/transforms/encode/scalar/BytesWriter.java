package dev.unreel.transforms.encode.scalar;

import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.value.Condition;

/** Writes the stored bits themselves, which come filled out to whole bytes with zeros. */
final class BytesWriter implements ValueWriter {
  @Override
  public void write(AvroInput in, byte[] data, long at, long bits, RemarkListener remarks) {
    long length = in.readLong();
    long from = in.take(length) * 8L;
    long spare = length * 8 - bits;
    if (length != Bits.bytesFor(bits)
        || (spare > 0 && Bits.get(in.array(), from + bits, (int) spare) != 0)) {
      throw Condition.SIZE.because(
          "the value has " + length + " bytes, and must fill just " + bits + " bits");
    }
    Bits.copy(in.array(), from, data, at, bits);
  }
}
