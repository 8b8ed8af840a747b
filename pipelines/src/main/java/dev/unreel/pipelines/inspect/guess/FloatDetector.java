package dev.unreel.pipelines.inspect.guess;

import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.TypeParser;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tests whether a place in every record holds a float of one format. */
final class FloatDetector {
  private static final int MOST_ROWS = 200;

  private final String spelling;
  private final Type type;
  private final Codec codec;

  FloatDetector(String name, Machine machine) {
    spelling = "float(" + name + ")";
    type = TypeParser.parse(spelling, machine, new Location(spelling, 0));
    codec = Codec.of(type);
  }

  String spelling() {
    return spelling;
  }

  int bits() {
    return (int) type.bits();
  }

  /**
   * Whether nearly every record has, at this bit, a zero or a normalised float of a likely size.
   */
  boolean fitsAt(List<SampledRecord> rows, long at) {
    int count = Math.min(MOST_ROWS, rows.size());
    Set<Value> seen = new HashSet<>();
    int misfits = 0;
    for (int i = 0; i < count && misfits * 25 <= count; i++) {
      byte[] stored = Bits.slice(rows.get(i).data(), at, type.bits());
      try {
        Value value = codec.read(stored, 0);
        if (!(value instanceof Real real) || !(real.isZero() || isUsual(real, stored))) {
          misfits++;
        } else if (!real.isZero()) {
          seen.add(value);
        }
      } catch (ConditionException e) {
        misfits++;
      }
    }
    return misfits * 25 <= count
        && seen.size() >= Math.max(3, Math.min(8, count / 4)) + 2 * misfits;
  }

  private boolean isUsual(Real real, byte[] stored) {
    long order = real.magnitude().bitLength() + real.exponent();
    if (order < -20 || order > 34) {
      return false;
    }
    byte[] normal = new byte[stored.length];
    codec.write(real, Rounding.DEFAULT, normal, 0);
    return Arrays.equals(normal, stored);
  }
}
