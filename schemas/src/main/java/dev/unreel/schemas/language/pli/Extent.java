package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.Operator;
import dev.unreel.schemas.source.Location;
import java.util.List;
import java.util.OptionalLong;

/**
 * A count, size or position, which may depend on fields of the record. Even then it may be known to
 * leave a {@code residue} when divided by a {@code modulus}, and that often settles its padding.
 *
 * @param modulus a power of two, from 1 to the bits of a doubleword
 */
record Extent(Expression expression, String text, long residue, long modulus) {
  static final Extent ZERO = of(0);

  private static final long DOUBLEWORD = 64;
  private static final int LONGEST_TEXT = 8_000;

  static Extent of(long value) {
    return new Extent(
        Expression.of(value), Long.toString(value), Math.floorMod(value, DOUBLEWORD), DOUBLEWORD);
  }

  /** The value of a field, named by every level from the record down. */
  static Extent field(List<String> path) {
    return new Extent(Expression.Name.fromRecord(path), path.get(path.size() - 1), 0, 1);
  }

  OptionalLong constant() {
    return expression.constant();
  }

  boolean is(long value) {
    return constant().equals(OptionalLong.of(value));
  }

  Extent plus(Extent other) {
    if (is(0) || other.is(0)) {
      return is(0) ? other : this;
    }
    return join(Operator.PLUS, other, residue + other.residue, modulus | other.modulus);
  }

  Extent minus(Extent other) {
    return other.is(0)
        ? this
        : join(Operator.MINUS, other, residue - other.residue, modulus | other.modulus);
  }

  Extent times(Extent other) {
    if (is(1) || other.is(1)) {
      return is(1) ? other : this;
    }
    long steps = residue * other.modulus | other.residue * modulus | modulus * other.modulus;
    return join(Operator.TIMES, other, residue * other.residue, steps);
  }

  /** The quotient, cut toward zero. */
  Extent over(Extent other) {
    return other.is(1) ? this : join(Operator.DIVIDE, other, 0, 1);
  }

  /** What is left over from multiples of {@code divisor}; never negative. */
  Extent modulo(long divisor) {
    if (modulus % divisor == 0) {
      return of(residue % divisor);
    }
    Extent by = of(divisor);
    long step = Math.min(modulus, Long.lowestOneBit(divisor));
    return join(Operator.REMAINDER, by, residue, step)
        .plus(by)
        .join(Operator.REMAINDER, by, residue, step);
  }

  /** The first position from this one on that lies {@code offset} past a boundary. */
  Extent advancedTo(int boundary, Extent offset) {
    Extent gap = offset.minus(this).modulo(boundary);
    if (gap.constant().isPresent()) {
      return plus(gap);
    }
    // The formula names this extent only once, since otherwise each member would double its size.
    Extent past = offset.modulo(boundary);
    return plus(of(boundary - 1L).minus(past)).over(of(boundary)).times(of(boundary)).plus(past);
  }

  /** The same amount, now known to differ from {@code other} by a multiple of {@code step}. */
  Extent congruentTo(Extent other, int step) {
    long known = Math.min(step, other.modulus);
    return known > modulus ? new Extent(expression, text, other.residue % known, known) : this;
  }

  Formula formula(Location location) {
    boolean enclosed = expression instanceof Expression.Operation;
    return new Formula(
        expression, enclosed ? text.substring(1, text.length() - 1) : text, location);
  }

  /** The lowest bit of {@code steps} is the result's modulus. */
  private Extent join(Operator operator, Extent other, long left, long steps) {
    if (constant().isPresent() && other.constant().isPresent()) {
      return of(operator.apply(constant().getAsLong(), other.constant().getAsLong()));
    }
    if (text.length() + other.text.length() > LONGEST_TEXT) {
      throw new ArithmeticException("too many terms");
    }
    long step = Long.lowestOneBit(steps | DOUBLEWORD);
    return new Extent(
        new Expression.Operation(operator, expression, other.expression),
        "(" + text + " " + operator.symbol() + " " + other.text + ")",
        Math.floorMod(left, step),
        step);
  }
}
