package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.declaration.ConditionName;
import dev.unreel.schemas.declaration.InitialValue;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Figurative;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.Operator;
import dev.unreel.schemas.expression.StoredConstant;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns VALUE clauses into constants: a level 88 entry's into a test of its item. */
final class ValueClauses {
  private ValueClauses() {}

  /** {@code type} is that of the item, or null for a group. */
  static ConditionName of(DataEntry condition, @Nullable Type type) {
    boolean numeric = type != null && !(type.content() instanceof TextType);
    List<Expression> tests = new ArrayList<>();
    for (DataEntry.Range range : condition.values) {
      tests.add(
          range.first().equals(range.last())
              ? comparison(Operator.EQUAL, range.first(), numeric)
              : new Expression.Operation(
                  Operator.AND,
                  comparison(Operator.AT_LEAST, range.first(), numeric),
                  comparison(Operator.AT_MOST, range.last(), numeric)));
    }
    return new ConditionName(
        condition.name, new Formula(Expression.any(tests), condition.name, condition.location));
  }

  /** The VALUE of an item. It matters only in writing, so no literal here refuses a copybook. */
  static InitialValue initial(DataEntry item) {
    List<DataEntry.Literal> parts = item.values.stream().map(DataEntry.Range::first).toList();
    if (!parts.stream().map(DataEntry.Literal::token).allMatch(ValueClauses::isPlain)) {
      return new InitialValue(null, null);
    }
    List<StoredConstant> images = parts.stream().map(p -> image(p.token(), p.repeated())).toList();
    if (parts.size() == 1) {
      return new InitialValue(number(parts.get(0).token()).orElse(null), images.get(0));
    }
    String characters =
        images.stream().map(StoredConstant::characters).collect(Collectors.joining());
    List<Integer> bytes = images.stream().flatMap(image -> image.bytes().stream()).toList();
    boolean alike =
        (characters.isEmpty() || bytes.isEmpty())
            && parts.stream().allMatch(part -> part.token().kind() == CobolToken.Kind.LITERAL);
    return new InitialValue(null, alike ? new StoredConstant(characters, bytes, false) : null);
  }

  private static boolean isPlain(CobolToken token) {
    if (token.kind() != CobolToken.Kind.LITERAL) {
      return token.text().length() <= Limit.NUMERAL_DIGITS.most();
    }
    return token.prefix().matches(".?X|H")
        ? isWholeBytes(token.content())
        : !token.prefix().equals("B");
  }

  private static Expression comparison(
      Operator operator, DataEntry.Literal literal, boolean numeric) {
    CobolToken token = literal.token();
    Limit.NUMERAL_DIGITS.check(numeric ? token.text().length() : 0, token.location());
    Optional<BigDecimal> number = numeric ? number(token) : Optional.empty();
    return number.isPresent()
        ? new Expression.Operation(
            operator, ConditionName.FIELD, new Expression.Numeral(number.get()))
        : new Expression.Stored(ConditionName.FIELD, operator, image(token, literal.repeated()));
  }

  private static Optional<BigDecimal> number(CobolToken token) {
    if (token.is("ZERO", "ZEROS", "ZEROES", "NULL", "NULLS")) {
      return Optional.of(BigDecimal.ZERO);
    }
    if (token.upper().matches("H['\"]\\p{XDigit}+.")) {
      return Optional.of(new BigDecimal(new BigInteger(token.content(), 16)));
    }
    return token.isNumber()
        ? Optional.of(new BigDecimal(token.text().replace(',', '.')))
        : Optional.empty();
  }

  private static StoredConstant image(CobolToken token, boolean repeated) {
    if (token.kind() == CobolToken.Kind.LITERAL) {
      return literal(token, repeated);
    }
    return switch (token.upper().replaceFirst("(?:(?<=O)E)?S$", "")) {
      case "SPACE" -> Figurative.SPACES.image();
      case "ZERO" -> Figurative.ZEROS.image();
      case "QUOTE" -> new StoredConstant("\"", List.of(), true);
      case "LOW-VALUE", "NULL" -> Figurative.LOW_VALUES.image();
      case "HIGH-VALUE" -> Figurative.HIGH_VALUES.image();
      default -> new StoredConstant(token.text(), List.of(), repeated);
    };
  }

  private static StoredConstant literal(CobolToken token, boolean repeated) {
    String content = token.content();
    if (!token.prefix().matches(".?X|H")) {
      return new StoredConstant(
          token.prefix().equals("Z") ? content + "\0" : content, List.of(), repeated);
    }
    if (!isWholeBytes(content)) {
      throw token.error(token.text() + " is not whole bytes", "give two hexadecimal digits a byte");
    }
    byte[] bytes = HexFormat.of().parseHex(content);
    return new StoredConstant(
        "", IntStream.range(0, bytes.length).mapToObj(i -> bytes[i] & 0xFF).toList(), repeated);
  }

  private static boolean isWholeBytes(String digits) {
    return digits.length() % 2 == 0 && digits.matches("\\p{XDigit}+");
  }
}
