package dev.unreel.transforms.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.declaration.GatheredRuns;
import dev.unreel.schemas.declaration.JoinedFields;
import dev.unreel.schemas.declaration.Trim;
import dev.unreel.schemas.declaration.VariableLength;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.Operator;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.decode.scalar.ValueReaders;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compiles the expressions of a layout. Null is unequal to everything, and has no order. */
final class TermCompiler {
  private final Layout layout;

  private final ValueReaders values;
  private final Map<Expression.Reference, FieldProbe> probes = new HashMap<>();

  /** Appends text to the output as an Avro string, and says whether it is not null. */
  private interface TextTerm {
    boolean append(DecodeState state);
  }

  private interface DecimalTerm {
    @Nullable BigDecimal evaluate(DecodeState state);
  }

  TermCompiler(Layout layout) {
    this(layout, new ValueReaders(layout.allowsFastPaths(), null));
  }

  TermCompiler(Layout layout, ValueReaders values) {
    this.layout = layout;
    this.values = values;
  }

  /** Compiles one of the formulas of {@code owner}. */
  IntegerTerm compile(Formula formula, Field owner) {
    IntegerTerm term = integer(formula.expression());
    if (formula.constant().isPresent()) {
      return term;
    }
    IntegerTerm guarded =
        state -> {
          try {
            return term.evaluate(state);
          } catch (ArithmeticException e) {
            String problem = " uses '" + formula.text() + "', which overflows or divides by zero";
            throw state.invalid(owner, state.start, owner.path() + problem);
          }
        };
    return layout.allowsFastPaths()
        ? MemoizedTerm.of(guarded, formula.expression(), layout, values)
        : guarded;
  }

  private IntegerTerm integer(Expression expression) {
    if (expression instanceof Expression.Reference reference) {
      return probe(reference)::integer;
    }
    if (expression instanceof Expression.Stored stored) {
      return new StoredComparison(stored, storedBits(stored.field()), layout.machine().charset());
    }
    if (expression instanceof Expression.Raw raw) {
      return new RawComparison(raw, storedBits(raw.field()));
    }
    if (expression instanceof Expression.Chosen chosen) {
      int kind = chosen.index();
      return state -> truth(state.kind == kind);
    }
    if (expression instanceof Expression.Not not) {
      IntegerTerm operand = integer(not.operand());
      return state -> truth(operand.evaluate(state) != 1);
    }
    if (expression instanceof Expression.Operation operation) {
      return operation.operator().isComparison() ? comparison(operation) : joined(operation);
    }
    long value = expression.constant().orElseThrow();
    return state -> value;
  }

  private IntegerTerm joined(Expression.Operation operation) {
    Operator operator = operation.operator();
    IntegerTerm left = integer(operation.left());
    IntegerTerm right = integer(operation.right());
    return switch (operator) {
      case AND -> state -> truth(left.evaluate(state) == 1 && right.evaluate(state) == 1);
      case OR -> state -> truth(left.evaluate(state) == 1 || right.evaluate(state) == 1);
      default ->
          state -> {
            long a = left.evaluate(state);
            long b = right.evaluate(state);
            return a == IntegerTerm.NULL || b == IntegerTerm.NULL
                ? IntegerTerm.NULL
                : operator.apply(a, b);
          };
    };
  }

  private IntegerTerm comparison(Expression.Operation operation) {
    Operator operator = operation.operator();
    long ifNull = truth(operator == Operator.UNEQUAL);
    if (operation.left().kind() == Expression.Kind.TEXT) {
      return textComparison(operator, text(operation.left()), text(operation.right()), ifNull);
    }
    if (isNarrow(operation.left()) && isNarrow(operation.right())) {
      IntegerTerm left = integer(operation.left());
      IntegerTerm right = integer(operation.right());
      return state -> {
        long a = left.evaluate(state);
        long b = right.evaluate(state);
        boolean absent = a == IntegerTerm.NULL || b == IntegerTerm.NULL;
        return absent ? ifNull : truth(operator.holds(Long.compare(a, b)));
      };
    }
    DecimalTerm left = decimal(operation.left());
    DecimalTerm right = decimal(operation.right());
    return state -> {
      BigDecimal a = left.evaluate(state);
      BigDecimal b = right.evaluate(state);
      return a == null || b == null ? ifNull : truth(operator.holds(a.compareTo(b)));
    };
  }

  private static IntegerTerm textComparison(
      Operator operator, TextTerm left, TextTerm right, long ifNull) {
    return state -> {
      AvroBuffer out = state.out;
      int first = out.size();
      boolean present = left.append(state);
      int second = out.size();
      present = present && right.append(state);
      int end = out.size();
      out.setSize(first);
      if (!present) {
        return ifNull;
      }
      byte[] both = out.array();
      return truth(
          operator.holds(
              Arrays.compareUnsigned(
                  both, out.endOfLongAt(first), second, both, out.endOfLongAt(second), end)));
    };
  }

  private TextTerm text(Expression expression) {
    if (expression instanceof Expression.Text text) {
      // Fields lose their trailing blanks, so a constant must too.
      byte[] bytes = text.value().replaceFirst(" +$", "").getBytes(UTF_8);
      return state -> {
        state.out.writeBytes(bytes);
        return true;
      };
    }
    return probe((Expression.Reference) expression)::append;
  }

  private DecimalTerm decimal(Expression expression) {
    if (expression instanceof Expression.Reference reference) {
      return probe(reference)::decimal;
    }
    if (expression instanceof Expression.Numeral numeral) {
      return state -> numeral.value();
    }
    IntegerTerm term = integer(expression);
    return state -> {
      long value = term.evaluate(state);
      return value == IntegerTerm.NULL ? null : BigDecimal.valueOf(value);
    };
  }

  private boolean isNarrow(Expression expression) {
    return expression.kind() != Expression.Kind.DECIMAL
        && (!(expression instanceof Expression.Reference reference) || probe(reference).isNarrow());
  }

  private FieldProbe probe(Expression.Reference reference) {
    FieldProbe probe = probes.get(reference);
    if (probe == null) {
      Field field = layout.fields().get(reference.field());
      probe = new FieldProbe(bits(field), reference.inPlace(), values.stored(field));
      probes.put(reference, probe);
    }
    return probe;
  }

  /** Compiles the options that say where a field's value is. */
  FieldBits bits(Field field) {
    VariableLength length = field.options().length();
    if (length != null) {
      return new SizedBits(field, length.count() == null ? null : compile(length.count(), field));
    }
    GatheredRuns gather = field.options().gather();
    if (gather != null) {
      return new GatheredBits(field, gather);
    }
    JoinedFields join = field.options().join();
    return join == null ? new FieldBits(field) : joined(field, join);
  }

  private FieldBits joined(Field field, JoinedFields join) {
    List<FieldBits> parts =
        join.parts().stream().map(part -> bits(field(part.expression()))).toList();
    String separator = join.separator();
    if (separator == null) {
      return new JoinedBits(field, parts);
    }
    Trim trim = separator.isEmpty() ? Trim.NONE : Trim.BOTH;
    return new JoinedText(
        field,
        parts.stream()
            .map(part -> new JoinedText.Part(part, values.text(part.field, trim)))
            .toList(),
        separator);
  }

  /** A group's bits as they lie, whatever value is made of its members. */
  private FieldBits storedBits(Expression reference) {
    Field field = field(reference);
    return field.members().isEmpty() ? bits(field) : new FieldBits(field);
  }

  private Field field(Expression reference) {
    return layout.fields().get(((Expression.Reference) reference).field());
  }

  private static long truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
