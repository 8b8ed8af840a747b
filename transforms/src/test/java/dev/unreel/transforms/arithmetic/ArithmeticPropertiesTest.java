package dev.unreel.transforms.arithmetic;

import static dev.unreel.transforms.arithmetic.CalculatorTest.outcome;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.comparesEqualTo;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.machine.IntegerFormat;
import dev.unreel.schemas.machine.Machines;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Rounding;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random operands, judged by the JVM's own arithmetic and by BigDecimal. */
class ArithmeticPropertiesTest {
  private static final int TRIES = 3000;
  private static final Arithmetic MODERN = Arithmetic.of(Machines.named("modern"));

  private final Random random = new Random(1985);

  @Test
  void integersOf64BitsAgreeWithExactLongs() {
    IntegerModel model = new IntegerModel(64, IntegerFormat.TWOS);
    for (int i = 0; i < TRIES; i++) {
      long a = random.nextLong() >> random.nextInt(64);
      long b = random.nextLong() >> random.nextInt(64);
      int power = random.nextInt(70);
      MachineInteger x = model.of(a);
      MachineInteger y = model.of(b);
      agree(() -> x.add(y), () -> Math.addExact(a, b));
      agree(() -> x.subtract(y), () -> Math.subtractExact(a, b));
      agree(() -> x.multiply(y), () -> Math.multiplyExact(a, b));
      agree(() -> x.divide(y), () -> a / b);
      agree(() -> x.rem(y), () -> a % b);
      agree(() -> x.mod(y), () -> Math.floorMod(a, b));
      agree(
          () -> x.pow(power),
          () -> LongStream.range(0, power).reduce(1, (p, n) -> Math.multiplyExact(p, a)));
      assertThat(x.compareTo(y), is(Long.compare(a, b)));
      assertThat(model.value(x.put(70, 2 + power % 15)), is(x));
    }
  }

  @Test
  void floatsOf24BitsAgreeWithTheJvm() {
    FloatModel model = MODERN.shortFloat();
    for (int i = 0; i < TRIES; i++) {
      int exponent = random.nextInt(-150, 127);
      float a = (float) near(exponent, 24, 127);
      float b = (float) near(i % 2 == 0 ? exponent : random.nextInt(-150, 127), 24, 127);
      agreeOnEachOperation(model.of(a), model.of(b), a + b, a - b, a * b, a / b, a % b);
      String text = decimal(50);
      agreeOn(() -> model.value(text), Float.parseFloat(text), text);
    }
  }

  @Test
  void floatsOf53BitsAgreeWithTheJvm() {
    FloatModel model = MODERN.longFloat();
    for (int i = 0; i < TRIES; i++) {
      int exponent = random.nextInt(-1075, 1023);
      double a = near(exponent, 53, 1023);
      double b = near(i % 2 == 0 ? exponent : random.nextInt(-1075, 1023), 53, 1023);
      agreeOnEachOperation(model.of(a), model.of(b), a + b, a - b, a * b, a / b, a % b);
      agreeOn(() -> MODERN.shortFloat().of(model.of(a)), (float) a, "narrowing " + a);
      assertThat(model.of(a).compareTo(model.of(b)), is((int) Math.signum(a - b)));
      String text = decimal(330);
      agreeOn(() -> model.value(text), Double.parseDouble(text), text);
      int aft = random.nextInt(1, 25);
      assertThat(
          new BigDecimal(model.of(a).toString(aft, 3)),
          comparesEqualTo(
              new BigDecimal(a).round(new MathContext(aft + 1, RoundingMode.HALF_EVEN))));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "27, 2, HALF_EVEN, HALF_EVEN",
    "63, 2, HALF_EVEN, HALF_EVEN",
    "5, 2, HALF_AWAY, HALF_UP",
    "27, 2, FLOOR, FLOOR",
    "27, 16, HALF_EVEN, HALF_EVEN",
    "24, 16, TOWARD_ZERO, DOWN",
    "39, 8, HALF_EVEN, HALF_EVEN"
  })
  void everyResultIsTheExactOneRoundedOnce(int bits, int radix, Rounding rule, RoundingMode mode) {
    FloatModel model = new FloatModel(bits, radix, -9999, 9999, false, rule);
    for (int i = 0; i < TRIES / 10; i++) {
      MachineFloat x = model.of(near(0, 53, 99)).add(model.of(near(-60, 53, 99)));
      MachineFloat y = model.of(near(-random.nextInt(60), 53, 99));
      BigDecimal a = x.toBigDecimal();
      BigDecimal b = y.toBigDecimal();
      int power = random.nextInt(20);
      BigDecimal floor = a.divide(b, 0, RoundingMode.FLOOR);
      isRounded(x.add(y), a.add(b), BigDecimal.ONE, mode);
      isRounded(x.subtract(y), a.subtract(b), BigDecimal.ONE, mode);
      isRounded(x.multiply(y), a.multiply(b), BigDecimal.ONE, mode);
      isRounded(x.divide(y), a, b, mode);
      isRounded(x.mod(y), a.subtract(floor.multiply(b)), BigDecimal.ONE, mode);
      isRounded(x.pow(power), a.pow(power), BigDecimal.ONE, mode);
      isRounded(x.pow(-power), BigDecimal.ONE, a.pow(power), mode);
    }
  }

  /** Scales the quotient by the radix until it is a fraction, and lets BigDecimal round that. */
  private static void isRounded(
      MachineFloat result, BigDecimal above, BigDecimal below, RoundingMode mode) {
    BigDecimal radix = BigDecimal.valueOf(result.model().machineRadix());
    BigDecimal unit = BigDecimal.ONE;
    BigDecimal size = above.divide(below, new MathContext(600, RoundingMode.DOWN)).abs();
    while (size.signum() != 0 && size.compareTo(unit) < 0) {
      unit = unit.divide(radix.pow(8));
    }
    while (size.compareTo(unit) >= 0) {
      unit = unit.multiply(radix);
    }
    unit = unit.divide(BigDecimal.valueOf(2).pow(result.model().fractionBits()));
    BigDecimal expected = above.divide(below.multiply(unit), 0, mode).multiply(unit);
    assertThat(above + " / " + below, result.toBigDecimal(), comparesEqualTo(expected));
  }

  private static void agreeOnEachOperation(MachineFloat x, MachineFloat y, double... expected) {
    List<Supplier<MachineFloat>> results =
        List.of(
            () -> x.add(y),
            () -> x.subtract(y),
            () -> x.multiply(y),
            () -> x.divide(y),
            () -> x.rem(y));
    int defined = y.toReal().isZero() ? 3 : results.size();
    for (int i = 0; i < defined; i++) {
      agreeOn(results.get(i), expected[i], x + " " + "+-*/%".charAt(i) + " " + y);
    }
  }

  private static void agreeOn(Supplier<MachineFloat> result, double expected, String what) {
    String unsignedZero = Double.toString(expected + 0.0);
    assertThat(
        what,
        outcome(() -> result.get().toDouble()),
        is(Double.isInfinite(expected) ? "overflow" : unsignedZero));
  }

  private static void agree(Supplier<MachineInteger> result, LongSupplier expected) {
    long value;
    try {
      value = expected.getAsLong();
    } catch (ArithmeticException e) {
      assertThrows(ConditionException.class, result::get);
      return;
    }
    assertThat(result.get().toLong(), is(value));
  }

  /** Often of few bits, so that results tie and cancel. */
  private double near(int exponent, int mostBits, int mostExponent) {
    int bits = random.nextBoolean() ? mostBits : random.nextInt(1, mostBits);
    long fraction = random.nextLong(1L << (bits - 1), 1L << bits);
    int order = Math.min(mostExponent, exponent + random.nextInt(-30, 30));
    return Math.scalb((double) (random.nextBoolean() ? fraction : -fraction), order - bits + 1);
  }

  private String decimal(int mostExponent) {
    return random.nextInt(-9, 10)
        + "."
        + new BigInteger(random.nextInt(1, 90), random)
        + "E"
        + random.nextInt(-mostExponent, mostExponent);
  }
}
