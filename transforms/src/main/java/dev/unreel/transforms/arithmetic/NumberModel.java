package dev.unreel.transforms.arithmetic;

import dev.unreel.schemas.api.Internal;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;

/** One number type of a machine: its attributes, and the ways to make its numbers. */
public sealed interface NumberModel<N extends MachineNumber<N>> permits IntegerModel, FloatModel {
  /** A number read from a text, and the position of its last character, counting from 1. */
  record Reading<T>(T item, int last) {}

  /** The nearest number of this type. A value beyond its range raises a condition. */
  N of(Real value);

  /** Converts from any type of any machine. */
  default N of(MachineNumber<?> number) {
    return of(number.toReal());
  }

  default N of(long value) {
    return of(Real.of(BigInteger.valueOf(value), 2, 0));
  }

  default N of(double value) {
    return of(Real.from(Value.of(value)));
  }

  default N of(BigDecimal value) {
    return of(Real.of(value));
  }

  /** Skips blanks and reads one number, leaving whatever follows it. */
  Reading<N> get(String text);

  /** Reads a text that holds one number and perhaps blanks around it. */
  default N value(String text) {
    Reading<N> reading = get(text);
    NumeralParser.requireEnd(text, reading.last());
    return reading.item();
  }

  /** The most negative number. */
  N first();

  /** The largest number. */
  N last();

  /** Every attribute by its name, such as {@code machine-emax}. */
  @Internal
  Map<String, Object> attributes();
}
