package dev.unreel.transforms.decode;

import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Operator;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.DecimalType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.transforms.codec.CharacterCodes;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Compares the codes that a field holds with those of a constant, so that the order is the data's
 * own collating order, and blanks differ from zero bits.
 */
public final class StoredComparison implements IntegerTerm {
  private final Field field;
  private final boolean inPlace;
  private final Operator operator;
  private final CharacterSet charset;
  private final FieldBits source;

  /** Null if the field's set lacks a character of the constant. */
  private final @Nullable ConstantCodes constant;

  StoredComparison(Expression.Stored stored, FieldBits source, CharacterSet usual) {
    Expression.Reference reference = (Expression.Reference) stored.field();
    this.source = source;
    field = source.field;
    inPlace = reference.inPlace();
    operator = stored.operator();
    charset = charset(field).orElse(usual);
    constant = ConstantCodes.of(stored.image(), charset);
  }

  @Override
  public long evaluate(DecodeState state) {
    boolean found = source.findEarlier(state, inPlace);
    if (!found || (constant == null && operator.isEquality())) {
      return operator == Operator.UNEQUAL ? 1 : 0;
    }
    long at = source.at;
    int length = (int) charset.codesIn(source.bits);
    if (constant == null) {
      throw state.invalid(
          field,
          state.position(field, inPlace),
          field.path() + " has a range with a character that " + charset + " lacks");
    }
    int order = 0;
    int end = constant.repeated() ? length : Math.max(length, constant.codes().length);
    for (int i = 0; i < end && order == 0; i++) {
      int held = i < length ? CharacterCodes.get(source.data, at, charset, i) : charset.blank();
      order = Integer.compare(held, constant.code(i));
    }
    return operator.holds(order) ? 1 : 0;
  }

  /** The set of a field's characters. A group has one if all its members agree on it. */
  public static Optional<CharacterSet> charset(Field field) {
    if (!field.members().isEmpty()) {
      List<CharacterSet> sets = field.members().stream().flatMap(m -> charset(m).stream()).toList();
      return sets.stream()
          .findFirst()
          .filter(first -> sets.stream().allMatch(set -> set.name().equals(first.name())));
    }
    if (field.type() instanceof DecimalType decimal) {
      return Optional.of(decimal.charset());
    }
    return field.type() instanceof TextType text ? Optional.of(text.charset()) : Optional.empty();
  }
}
