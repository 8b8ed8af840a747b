package dev.unreel.connector.framing.counted;

import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.Operator;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.storage.LengthPrefix;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.SkipType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.decode.LayoutLength;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the prefix whose fields make a length formula reach a record's size. Each trial prefix is
 * measured as reading would measure it, so no formula has to be inverted. Fields are settled from
 * the one that weighs most, each by bisection, which suits any formula that moves one way with each
 * field.
 */
final class PrefixSolver {
  private static final int MOST_REMEMBERED = 1 << 16;
  private static final long UNUSABLE = Long.MIN_VALUE;

  private final LengthPrefix count;
  private final LayoutLength measure;
  private final byte[] trial;
  private final List<Unknown> unknowns = new ArrayList<>();
  private final Map<Long, Optional<Prefix>> solved = new HashMap<>();

  /** A prefix, and the length that it gives, which zeros must fill the record out to. */
  @SuppressWarnings("ArrayRecordComponent")
  record Prefix(byte[] data, long length) {}

  /** A field that the formula uses, with the values that give the least and the most length. */
  private record Unknown(Field field, long shortest, long longest, long weight) {
    long value(long steps) {
      return shortest + (longest < shortest ? -steps : steps);
    }
  }

  PrefixSolver(LengthPrefix count, LayoutLength measure) {
    this.count = count;
    this.measure = measure;
    this.trial = new byte[Bits.bytesFor(count.prefix()) + Long.BYTES];
    if (!count.inPrefix()) {
      return;
    }
    List<Field> fields = count.source().fields();
    fields.forEach(this::preset);
    count
        .length()
        .expression()
        .references()
        .map(reference -> fields.get(reference.field()))
        .distinct()
        .filter(field -> field.options().expect() == null || !store(field, expected(field)))
        .forEach(field -> unknowns.add(survey(field)));
    unknowns.sort(Comparator.comparingLong(Unknown::weight).reversed());
  }

  /** The prefix that gives the least length of at least {@code bits}; null if none does. */
  @Nullable Prefix solve(long bits) {
    if (solved.size() == MOST_REMEMBERED) {
      solved.clear();
    }
    return solved.computeIfAbsent(bits, this::search).orElse(null);
  }

  private Optional<Prefix> search(long bits) {
    unknowns.forEach(unknown -> store(unknown.field(), number(unknown.longest())));
    for (Unknown unknown : unknowns) {
      long steps =
          first(
              Math.abs(unknown.longest() - unknown.shortest()),
              step -> lengthWith(unknown.field(), unknown.value(step)) >= bits);
      store(unknown.field(), number(unknown.value(steps)));
    }
    long length = length();
    return length >= bits && length <= Layout.LARGEST_RECORD
        ? Optional.of(new Prefix(trial.clone(), length))
        : Optional.empty();
  }

  private Unknown survey(Field field) {
    // Larger values could not be lengths, and might overflow the formula.
    long most = first(Integer.MAX_VALUE, value -> !store(field, number(value + 1)));
    long atZero = lengthWith(field, 0);
    long atMost = lengthWith(field, most);
    long weight = Math.abs(atMost - atZero) / Math.max(1, most);
    store(field, number(0));
    if (atMost >= atZero) {
      return new Unknown(field, 0, most, weight);
    }
    long least = -first(Integer.MAX_VALUE, value -> !store(field, number(-value - 1)));
    return new Unknown(field, most, least, weight);
  }

  /** The least number up to {@code most} that passes a test which all greater ones pass. */
  private static long first(long most, LongPredicate test) {
    long low = 0;
    long high = most;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private long lengthWith(Field field, long value) {
    return store(field, number(value)) ? length() : UNUSABLE;
  }

  private long length() {
    try {
      return measure.measure(trial, 0, count.prefix());
    } catch (InvalidRecordException e) {
      return UNUSABLE;
    }
  }

  private void preset(Field field) {
    if (!store(field, expected(field))) {
      store(field, field.type() instanceof TextType ? new Value.Text("") : Real.ZERO);
    }
  }

  /** The first constant that a field's {@code expect} allows. */
  private static @Nullable Value expected(Field field) {
    Formula expect = field.options().expect();
    Expression test = expect == null ? null : expect.expression();
    while (test instanceof Expression.Operation either && either.operator() == Operator.OR) {
      test = either.left();
    }
    if (test instanceof Expression.Operation equality && equality.operator() == Operator.EQUAL) {
      if (equality.right() instanceof Expression.Numeral numeral) {
        return Real.of(numeral.value());
      }
      return equality.right() instanceof Expression.Text text ? new Value.Text(text.value()) : null;
    }
    return null;
  }

  private static Value number(long value) {
    return Real.of(BigDecimal.valueOf(value));
  }

  private boolean store(Field field, @Nullable Value value) {
    Type type = field.type();
    if (value == null || type == null || type instanceof SkipType || type instanceof BitType) {
      return false;
    }
    try {
      Codec.of(type).write(value, Rounding.DEFAULT, trial, field.offset().least());
      return true;
    } catch (ConditionException e) {
      return false;
    }
  }
}
