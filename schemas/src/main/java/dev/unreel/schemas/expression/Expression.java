package dev.unreel.schemas.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** A formula over constants and earlier fields. */
public sealed interface Expression {
  /**
   * A number.
   *
   * @param bits how many its digits spell, if they are hexadecimal or octal; otherwise 0
   */
  record Numeral(BigDecimal value, int bits) implements Expression {
    public Numeral(BigDecimal value) {
      this(value, 0);
    }
  }

  /** A string. */
  record Text(String value) implements Expression {}

  /** A field's name as written, outermost qualifier first. A resolved layout has none left. */
  record Name(List<String> path) implements Expression {
    /** The name of exactly one field, by every level below the record. Its first part is empty. */
    public static Name fromRecord(List<String> levels) {
      return new Name(Stream.concat(Stream.of(""), levels.stream()).toList());
    }
  }

  /**
   * The field of a layout that a name was bound to.
   *
   * @param inPlace whether it is read from its fixed place even though it is not decoded, or not
   *     yet, as when a redefinition is chosen by a field of its own
   */
  record Reference(int field, Kind kind, boolean inPlace) implements Expression {}

  /** A comparison of the codes that a field or group holds with those of a constant. */
  record Stored(Expression field, Operator operator, StoredConstant image) implements Expression {}

  /** A comparison of the bits of a field or group, as an unsigned integer, with a constant. */
  record Raw(Reference field, Operator operator, BigInteger pattern) implements Expression {
    /** The pattern of as many one bits as the field has. */
    public static final BigInteger ALL_ONES = BigInteger.ONE.negate();
  }

  /** Whether the decoder was told that the record is of this kind; see {@link KindCondition}. */
  record Chosen(int index) implements Expression {}

  /** The opposite of a condition. */
  record Not(Expression operand) implements Expression {}

  /** Two operands and what joins them. */
  record Operation(Operator operator, Expression left, Expression right) implements Expression {}

  /** What an expression gives. */
  enum Kind {
    /** A whole number that fits a long. */
    INTEGER,
    /** Any other number; it can be compared, but not calculated with. */
    DECIMAL,
    TEXT,
    TRUTH
  }

  static Expression of(long value) {
    return new Numeral(BigDecimal.valueOf(value));
  }

  /** Holds if any test does. The tree is balanced, since a list of codes may run to thousands. */
  static Expression any(List<Expression> tests) {
    int half = tests.size() / 2;
    return half == 0
        ? tests.get(0)
        : new Operation(
            Operator.OR, any(tests.subList(0, half)), any(tests.subList(half, tests.size())));
  }

  /** The kind of an expression whose names are bound. */
  default Kind kind() {
    if (this instanceof Numeral numeral) {
      BigDecimal value = numeral.value();
      boolean small = value.scale() == 0 && value.unscaledValue().abs().bitLength() < Long.SIZE;
      return small ? Kind.INTEGER : Kind.DECIMAL;
    }
    if (this instanceof Reference reference) {
      return reference.kind();
    }
    if (this instanceof Operation operation && operation.operator().isArithmetic()) {
      return Kind.INTEGER;
    }
    return this instanceof Text ? Kind.TEXT : Kind.TRUTH;
  }

  /** The fields that a bound expression uses. */
  default Stream<Reference> references() {
    return operands().filter(Reference.class::isInstance).map(Reference.class::cast);
  }

  /** The names in an expression that is not yet bound. */
  default Stream<Name> names() {
    return operands().filter(Name.class::isInstance).map(Name.class::cast);
  }

  /** The leaves of the tree. */
  default Stream<Expression> operands() {
    if (this instanceof Operation operation) {
      return Stream.concat(operation.left().operands(), operation.right().operands());
    }
    if (this instanceof Stored stored) {
      return Stream.of(stored.field());
    }
    if (this instanceof Raw raw) {
      return Stream.of(raw.field());
    }
    return this instanceof Not not ? not.operand().operands() : Stream.of(this);
  }

  /** The value of a whole number that depends on no field. */
  default OptionalLong constant() {
    return this instanceof Numeral numeral && kind() == Kind.INTEGER
        ? OptionalLong.of(numeral.value().longValueExact())
        : OptionalLong.empty();
  }
}
