package dev.unreel.schemas.layout;

import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Figurative;
import dev.unreel.schemas.expression.Operator;
import dev.unreel.schemas.expression.StoredConstant;
import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.IntegerFormat;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.VaryingType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Decides which comparisons of a field with a constant look at its bits and not its value. */
final class ConstantComparisons {
  private ConstantComparisons() {}

  /**
   * The comparison with a constant that a field's value could not answer, if this is one.
   *
   * @param constant is a name only if no field has that name
   */
  static Optional<Expression> compare(
      Field field, Expression.Reference reference, Operator operator, Expression constant) {
    Type type = field.type();
    boolean group = !field.members().isEmpty();
    if (constant instanceof Expression.Text text && group) {
      return stored(reference, operator, new StoredConstant(text.value(), List.of(), false));
    }
    if (constant instanceof Expression.Text text && type instanceof TextType string) {
      return composed(text.value(), string.charset())
          .map(value -> new Expression.Operation(operator, reference, new Expression.Text(value)));
    }
    if (constant instanceof Expression.Name name) {
      return Figurative.named(String.join(".", name.path()))
          .flatMap(figurative -> figurative(field, reference, operator, figurative));
    }
    if (!(constant instanceof Expression.Numeral numeral) || numeral.bits() == 0) {
      return Optional.empty();
    }
    BigInteger pattern = numeral.value().toBigInteger();
    if (!group && type instanceof TextType text) {
      return stored(reference, operator, codes(pattern, numeral.bits(), text.charset().bits()));
    }
    if (type instanceof BinaryType binary && binary.order() != Endian.BIG) {
      boolean negative =
          binary.negatives() == IntegerFormat.TWOS
              && binary.scale() == 0
              && pattern.bitLength() == binary.width();
      return negative && operator.isEquality()
          ? value(
              reference,
              operator,
              new BigDecimal(pattern.subtract(BigInteger.TWO.pow(binary.width()))))
          : Optional.empty();
    }
    boolean fills =
        type instanceof BinaryType binary
            ? pattern.bitLength() == binary.width()
            : type != null && Math.abs(numeral.bits() - type.bits()) < 3;
    return group || type instanceof BitType || (fills && operator.isEquality())
        ? Optional.of(new Expression.Raw(reference, operator, pattern))
        : Optional.empty();
  }

  private static Optional<Expression> figurative(
      Field field, Expression.Reference reference, Operator operator, Figurative constant) {
    Type type = field.type();
    if (!field.members().isEmpty() || type instanceof TextType) {
      return stored(reference, operator, constant.image());
    }
    if (constant == Figurative.SPACES) {
      return type instanceof VaryingType
          ? Optional.of(new Expression.Operation(operator, reference, new Expression.Text("")))
          : stored(reference, operator, constant.image());
    }
    if (constant == Figurative.ZEROS && reference.kind() != Expression.Kind.TEXT) {
      return value(reference, operator, BigDecimal.ZERO);
    }
    BigInteger fill =
        constant == Figurative.HIGH_VALUES ? Expression.Raw.ALL_ONES : BigInteger.ZERO;
    return Optional.of(new Expression.Raw(reference, operator, fill));
  }

  /** Text whose accents were typed apart from their letters, as a code page has it. */
  private static Optional<String> composed(String text, CharacterSet charset) {
    Predicate<String> fits =
        some -> some.codePoints().allMatch(c -> charset.code(c) != CharacterSet.NONE);
    return charset.form() != CharacterSet.Form.TABLE || fits.test(text)
        ? Optional.empty()
        : Optional.of(Normalizer.normalize(text, Normalizer.Form.NFC)).filter(fits);
  }

  /** Cuts a constant that was written with {@code bits} bits into codes. */
  private static StoredConstant codes(BigInteger pattern, int bits, int size) {
    int count =
        Math.max(Math.max(1, (bits + size / 2) / size), (pattern.bitLength() + size - 1) / size);
    // An image holds the codes of a 16-bit set as pairs of bytes.
    int unit = size == 16 ? 8 : size;
    int units = count * size / unit;
    List<Integer> bytes =
        IntStream.range(0, units)
            .mapToObj(
                i -> pattern.shiftRight((units - 1 - i) * unit).intValue() & ((1 << unit) - 1))
            .toList();
    return new StoredConstant("", bytes, false);
  }

  private static Optional<Expression> stored(
      Expression field, Operator operator, StoredConstant image) {
    return Optional.of(new Expression.Stored(field, operator, image));
  }

  private static Optional<Expression> value(Expression field, Operator operator, BigDecimal value) {
    return Optional.of(new Expression.Operation(operator, field, new Expression.Numeral(value)));
  }
}
