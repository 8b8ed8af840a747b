package dev.unreel.transforms.form;

import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.decode.scalar.DoubleRounding;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.decode.scalar.ValueReader;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Numerals;
import dev.unreel.transforms.value.Real;

/** Reads the nearest double to the number that another reader gives as text. */
record DoubleReader(ValueReader text) implements ValueReader {
  @Override
  public boolean read(byte[] data, long at, long bits, AvroBuffer out, RemarkListener remarks) {
    int mark = out.size();
    if (!text.read(data, at, bits, out, remarks)) {
      return false;
    }
    String numeral = out.stringAt(mark);
    Real real =
        Numerals.parse(numeral)
            .orElseThrow(() -> new InvalidValueException("'" + numeral + "' is not a number"));
    out.setSize(mark);
    out.writeDouble(DoubleRounding.nearest(real, remarks));
    return true;
  }
}
