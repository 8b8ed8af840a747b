package dev.unreel.transforms.encode.scalar;

import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.scalar.RemarkListener;

/** Uses a quick writer amid other fields, whose bits it must not spoil. */
record QuickFirstWriter(QuickWriter quick, byte[] alone, ValueWriter generic)
    implements ValueWriter {
  QuickFirstWriter(QuickWriter quick, long bits, ValueWriter generic) {
    this(quick, new byte[Bits.bytesFor(bits + QuickWriter.SPOILT)], generic);
  }

  @Override
  public long bitsNeeded(AvroInput in) {
    return generic.bitsNeeded(in);
  }

  @Override
  public void write(AvroInput in, byte[] data, long at, long bits, RemarkListener remarks) {
    int end = quick.write(in.array(), in.position(), alone, 0);
    if (end == QuickWriter.UNUSUAL) {
      generic.write(in, data, at, bits, remarks);
    } else {
      in.take(end - in.position());
      Bits.copy(alone, 0, data, at, bits);
    }
  }
}
