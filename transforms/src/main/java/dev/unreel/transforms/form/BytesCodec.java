package dev.unreel.transforms.form;

import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.encode.scalar.ValueWriter;
import dev.unreel.transforms.value.Condition;

/** The stored bits themselves, filled out to whole bytes with zeros. */
final class BytesCodec implements FormCodec, ValueWriter {

  @Override
  public ValueWriter writer(Field field) {
    return this;
  }

  @Override
  public boolean read(byte[] data, long at, long bits, AvroBuffer out, RemarkListener remarks) {
    if (((at | bits) & 7) == 0) {
      out.writeBytes(data, (int) (at >>> 3), (int) (bits >>> 3));
    } else {
      out.writeBytes(Bits.slice(data, at, bits));
    }
    return true;
  }

  @Override
  public long bitsNeeded(AvroInput in) {
    return in.readLong() * Byte.SIZE;
  }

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
