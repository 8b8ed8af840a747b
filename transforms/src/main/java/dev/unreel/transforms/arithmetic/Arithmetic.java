package dev.unreel.transforms.arithmetic;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.machine.FloatFormat;
import dev.unreel.schemas.machine.IntegerFormat;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.Machines;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Rounding;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The three number types of one machine. Numbers are immutable; an operation that has no result
 * throws a {@link ConditionException}.
 *
 * <pre>{@code
 * FloatModel real = Arithmetic.DEFAULT.shortFloat();
 * String third = real.of(1).divide(real.of(3)).toString(); // 3.3333333E-01
 * }</pre>
 */
public final class Arithmetic {
  /** The bits of a float's words that hold its sign and exponent. */
  private static final int SIGN_AND_EXPONENT = 9;

  /** The Honeywell's: 36-bit integers, and fractions of 27 and 63 bits. */
  public static final Arithmetic DEFAULT = ofWord(36);

  private final IntegerModel integer;
  private final @Nullable FloatModel shortFloat;
  private final @Nullable FloatModel longFloat;

  private Arithmetic(
      IntegerModel integer, @Nullable FloatModel shortFloat, @Nullable FloatModel longFloat) {
    this.integer = integer;
    this.shortFloat = shortFloat;
    this.longFloat = longFloat;
  }

  static Arithmetic of(IntegerModel integer, FloatModel shortFloat, FloatModel longFloat) {
    return new Arithmetic(integer, shortFloat, longFloat);
  }

  /**
   * A machine's word and integer form, and its {@code single} and {@code double} floats.
   *
   * @param machine a name, or a definition such as <code>{like: ibm, integers: ones}</code>
   */
  public static Arithmetic ofMachine(String machine) {
    return of(Machines.parse(machine, "the machine"));
  }

  /** The same for the machine of a descriptor. */
  public static Arithmetic ofMachine(Descriptor descriptor) {
    return of(descriptor.machine());
  }

  static Arithmetic of(Machine machine) {
    if (machine.decimal()) {
      throw new IllegalArgumentException(
          "the machine is decimal, and only binary arithmetic is emulated; choose another machine");
    }
    FloatFormat one = machine.floats().get("single");
    FloatFormat two = machine.floats().get("double");
    return new Arithmetic(
        new IntegerModel(machine.wordBits(), machine.integers()),
        one == null ? null : FloatModel.of(one),
        two == null ? null : FloatModel.of(two));
  }

  /** Two's-complement integers of one word, and floats of one and two with an 8-bit exponent. */
  public static Arithmetic ofWord(int bits) {
    ArithmeticLimits.require(
        "a word's bits",
        bits,
        SIGN_AND_EXPONENT + 1,
        (ArithmeticLimits.MOST_BITS + SIGN_AND_EXPONENT) / 2);
    return of(
        new IntegerModel(bits, IntegerFormat.TWOS),
        FloatModel.ofFraction(bits - SIGN_AND_EXPONENT),
        FloatModel.ofFraction(2 * bits - SIGN_AND_EXPONENT));
  }

  /** The same with one type of another size: an integer's bits, or a float's bits of fraction. */
  public Arithmetic withBits(NumberType type, int bits) {
    return switch (type) {
      case INTEGER -> new Arithmetic(new IntegerModel(bits, integer.form()), shortFloat, longFloat);
      case SHORT_FLOAT -> new Arithmetic(integer, resized(shortFloat, bits), longFloat);
      case LONG_FLOAT -> new Arithmetic(integer, shortFloat, resized(longFloat, bits));
    };
  }

  /** The same with floats that round by another rule than ties to even. */
  public Arithmetic withRounding(Rounding rounding) {
    return new Arithmetic(
        integer,
        shortFloat == null ? null : shortFloat.withRounding(rounding),
        longFloat == null ? null : longFloat.withRounding(rounding));
  }

  public IntegerModel integer() {
    return integer;
  }

  /** Throws {@link IllegalArgumentException} if the machine has no {@code single} float. */
  public FloatModel shortFloat() {
    return present(shortFloat, "single");
  }

  /** Throws {@link IllegalArgumentException} if the machine has no {@code double} float. */
  public FloatModel longFloat() {
    return present(longFloat, "double");
  }

  /** The types that this machine has, from the narrowest. */
  public List<NumberType> types() {
    return Arrays.stream(NumberType.values())
        .filter(type -> type != NumberType.SHORT_FLOAT || shortFloat != null)
        .filter(type -> type != NumberType.LONG_FLOAT || longFloat != null)
        .toList();
  }

  NumberModel<?> model(NumberType type) {
    return switch (type) {
      case INTEGER -> integer;
      case SHORT_FLOAT -> shortFloat();
      case LONG_FLOAT -> longFloat();
    };
  }

  private static FloatModel resized(@Nullable FloatModel model, int bits) {
    return model == null ? FloatModel.ofFraction(bits) : model.withFraction(bits);
  }

  private static FloatModel present(@Nullable FloatModel model, String name) {
    if (model == null) {
      throw new IllegalArgumentException(
          "the machine has no '" + name + "' float; define one under its 'floats' key");
    }
    return model;
  }
}
