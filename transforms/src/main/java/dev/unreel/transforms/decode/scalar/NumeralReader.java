package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.transforms.avro.AvroBuffer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import org.apache.avro.Schema;

/** Reads a fixed-point number as text, with at least so many digits. */
final class NumeralReader implements ValueReader {
  private static final int LONG_DIGITS = 19;

  private final ValueReader stored;
  private final boolean decimal;
  private final int scale;
  private final int digits;
  private final byte[] scratch;

  /** {@code scale} is how many of the digits follow a point. */
  NumeralReader(ValueReader stored, FixedPoint type, int scale, int digits) {
    this.stored = stored;
    this.decimal = AvroTypes.of(type).getType() == Schema.Type.BYTES;
    this.scale = scale;
    this.digits = digits;
    this.scratch = new byte[Math.max(digits, LONG_DIGITS) + 1];
  }

  @Override
  public boolean read(byte[] data, long at, long bits, AvroBuffer out, RemarkListener remarks) {
    int mark = out.size();
    if (!stored.read(data, at, bits, out, remarks)) {
      return false;
    }
    if (decimal) {
      BigInteger unscaled = out.unscaledAt(mark);
      String text = new BigDecimal(unscaled.abs(), scale).toPlainString();
      String lead =
          (unscaled.signum() < 0 ? "-" : "") + "0".repeat(Math.max(0, digits - text.length()));
      out.setSize(mark);
      out.writeBytes((lead + text).getBytes(StandardCharsets.UTF_8));
      return true;
    }
    long value = out.longAt(mark);
    int first = scratch.length;
    for (long rest = value; rest != 0 || scratch.length - first < digits; rest /= 10) {
      scratch[--first] = (byte) ('0' + Math.abs(rest % 10));
    }
    if (value < 0) {
      scratch[--first] = '-';
    }
    out.setSize(mark);
    out.writeBytes(scratch, first, scratch.length - first);
    return true;
  }
}
