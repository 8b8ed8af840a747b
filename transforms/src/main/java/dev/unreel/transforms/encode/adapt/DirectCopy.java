package dev.unreel.transforms.encode.adapt;

import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import java.math.BigInteger;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** Writes a source's value, with its tag, straight from its Avro binary. */
interface DirectCopy {
  /** For a value that both sides spell alike. */
  DirectCopy COPY =
      (avro, from, to, out) -> {
        out.writePresence(true);
        out.writeFixed(avro, from, to - from);
        return true;
      };

  /** For text in a field that takes an empty string for null. */
  DirectCopy COPY_UNLESS_EMPTY =
      (avro, from, to, out) -> (avro[from] & 0x7F) != 0 && COPY.write(avro, from, to, out);

  /** Writes the value between two indices; or writes nothing, and gives false. */
  boolean write(byte[] avro, int from, int to, AvroBuffer out);

  /** Between ints, longs and decimals; null if either schema is of another kind. */
  static @Nullable DirectCopy ofNumbers(Schema source, Schema target) {
    Integer from = scale(source);
    Integer to = scale(target);
    if (from == null || to == null || Math.abs(to - from) > Rescaling.LONG_DIGITS) {
      return null;
    }
    boolean fromBytes = source.getType() == Schema.Type.BYTES;
    boolean toBytes = target.getType() == Schema.Type.BYTES;
    long factor = BigInteger.TEN.pow(Math.abs(to - from)).longValue();
    return factor == 1 && fromBytes == toBytes
        ? COPY
        : new Rescaling(fromBytes, toBytes, factor, to >= from, new AvroInput());
  }

  private static @Nullable Integer scale(Schema number) {
    if (number.getLogicalType() instanceof LogicalTypes.Decimal decimal) {
      return number.getType() == Schema.Type.BYTES ? decimal.getScale() : null;
    }
    boolean whole = number.getType() == Schema.Type.INT || number.getType() == Schema.Type.LONG;
    return whole && number.getLogicalType() == null ? 0 : null;
  }

  /** Multiplies or divides a number that fits a long, if the result is exact and does too. */
  record Rescaling(boolean fromBytes, boolean toBytes, long factor, boolean up, AvroInput in)
      implements DirectCopy {
    private static final int LONG_DIGITS = 18;

    @Override
    public boolean write(byte[] avro, int from, int to, AvroBuffer out) {
      in.reset(avro, from, to);
      long value = in.readLong();
      if (fromBytes) {
        if (value == 0 || value > Long.BYTES) {
          return false;
        }
        value = avro[in.position()];
        for (int i = in.position() + 1; i < to; i++) {
          value = value << 8 | (avro[i] & 0xFF);
        }
      }
      long scaled = up ? value * factor : value / factor;
      if (up ? Math.multiplyHigh(value, factor) != scaled >> 63 : scaled * factor != value) {
        return false;
      }
      out.writePresence(true);
      if (toBytes) {
        out.writeDecimal(scaled);
      } else {
        out.writeLong(scaled);
      }
      return true;
    }
  }
}
