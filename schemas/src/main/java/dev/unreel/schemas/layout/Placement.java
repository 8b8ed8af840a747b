package dev.unreel.schemas.layout;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.VariableLength;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Places the types whose shape depends on where they start: decimals that may start on either digit
 * of a 9-bit byte, and characters that leave spare bits in each word. The layout must show where in
 * its byte or word such a field starts.
 */
final class Placement {
  /** The position of the next field differs between records only by multiples of this many bits. */
  private BigInteger drift = BigInteger.ZERO;

  /** A field's type as it lies at this offset. */
  Type place(Type type, Span offset, Declaration declared) {
    if (declared.options().gather() != null || declared.options().join() != null) {
      return type;
    }
    boolean known =
        declared.options().at() == null
            && drift.mod(BigInteger.valueOf(type.period())).signum() == 0;
    if (type.period() > 1 && !offset.isFixed() && !known) {
      throw type.isDigitAligned()
          ? declared.error(
              declared.name() + " may start on either digit of a byte, and which one varies",
              "let what comes before it vary by whole bytes, or use code 40, 43 or 44")
          : declared.error(
              "where " + declared.name() + " starts in its word varies, and with it the spare bits",
              "let what comes before it vary by whole words");
    }
    return type.startingAt(offset.least());
  }

  /** Takes note of a field that is now resolved. */
  void pass(Field field) {
    VariableLength length = field.options().length();
    if (length != null && !length.reserved()) {
      drift = drift.gcd(step(length, field.type()));
    }
    if (field.shapes().size() > 1) {
      drift = field.size().isFixed() ? drift : BigInteger.ONE;
    } else if (field.options().occurs() != null) {
      Span element = field.elementSize().aligned(field.alignment());
      long stride =
          element.isFixed()
              ? element.least()
              : drift.gcd(BigInteger.valueOf(element.least())).longValue();
      field
          .flattened()
          .map(Field::type)
          .filter(t -> t != null && stride % t.period() != 0)
          .findFirst()
          .ifPresent(type -> refuse(field, type));
      drift = field.size().isFixed() ? drift : drift.gcd(BigInteger.valueOf(stride));
    }
    if (field.options().at() != null && !field.offset().isFixed()) {
      drift = BigInteger.ONE;
    }
    if (field.options().vanishes()) {
      Span room = field.shapes().size() > 1 ? Span.of(1) : field.elementSize();
      drift = drift.gcd(BigInteger.valueOf(room.least()));
    }
  }

  /** The size of a field of this length is a multiple of so many bits. */
  private static BigInteger step(VariableLength length, @Nullable Type type) {
    BigInteger count =
        length.count() == null ? BigInteger.ONE : factor(length.count().expression());
    if (type instanceof TextType text) {
      return text.charset().hasSpareBits()
          ? BigInteger.ONE
          : count.multiply(BigInteger.valueOf(text.charset().bits()));
    }
    return count;
  }

  /** A number that divides every value of an expression. */
  private static BigInteger factor(Expression expression) {
    if (expression instanceof Expression.Operation operation) {
      return switch (operation.operator()) {
        case TIMES -> factor(operation.left()).multiply(factor(operation.right()));
        case PLUS, MINUS -> factor(operation.left()).gcd(factor(operation.right()));
        default -> BigInteger.ONE;
      };
    }
    return BigInteger.valueOf(expression.constant().orElse(1));
  }

  private static void refuse(Field array, Type member) {
    String start = "the elements of " + array.path() + " would start ";
    throw member.isDigitAligned()
        ? array.error(
            start + "now on a left digit, now on a right",
            "repeat a group of two elements, half as many times")
        : array.error(
            start + "at different places in a word, which has spare bits",
            "repeat a group that fills whole words: add a skip(...), or list several elements in it");
  }
}
