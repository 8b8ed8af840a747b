package dev.unreel.connector.kind;

import dev.unreel.connector.framing.RawRecord;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.kind.Kind;
import dev.unreel.schemas.kind.SequenceStep;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.decode.LayoutLength;
import dev.unreel.transforms.output.KindTests;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Follows kinds that come in order. If a record that decides the order cannot be read, the position
 * is lost, and every record is refused until one passes a kind's {@code when}.
 */
final class KindSequence {
  private static final int LOST = -1;
  private static final long UNKNOWN = -1;
  private static final long UNLIMITED = Long.MAX_VALUE;

  private final List<Kind> kinds;
  private final KindTests tests;
  private final Formulas[] formulas;

  /** How often each kind is to come. Here and below, a kind is its position among the file's. */
  private final long[] counts;

  private int step;
  private int successor;
  private long limit;
  private long taken;

  /** Whether a round has just ended, so that the file may. */
  private boolean mayEnd = true;

  /** All that it remembers between two records. */
  record State(int step, int successor, long limit, long taken, boolean mayEnd, List<Long> counts)
      implements Serializable {}

  /** The formulas that are tried on a kind's records. {@code counts} is by the kind counted. */
  private record Formulas(
      @Nullable LayoutLength until, List<LayoutLength> jumps, Map<Integer, LayoutLength> counts) {}

  KindSequence(List<Kind> kinds, KindTests tests, Layout layout) {
    this.kinds = kinds;
    this.tests = tests;
    this.formulas = kinds.stream().map(kind -> formulas(kind, layout)).toArray(Formulas[]::new);
    this.counts = new long[kinds.size()];
    Arrays.fill(counts, UNKNOWN);
    moveTo(0);
  }

  /**
   * The kind of the next record, if it has one. A later kind can replace one that is due only if
   * the record passes its {@code when}.
   */
  @Nullable Kind choose(byte[] data, long at, long bits) {
    if (step == LOST) {
      Kind found = tests.choose(kinds, data, at, bits);
      return found != null && found.when() != null ? found : null;
    }
    Kind current = kinds.get(step);
    if (current.when() == null || tests.passes(current, data, at, bits)) {
      return current;
    }
    boolean due = isDue(step, limit);
    for (int i = 0, next = successor; i < kinds.size() && next != LOST; i++) {
      Kind kind = kinds.get(next);
      long count = limitOf(next);
      if (kind.when() == null ? !due && count > 0 : tests.passes(kind, data, at, bits)) {
        return kind;
      }
      due |= isDue(next, count);
      next = following(next);
    }
    return null;
  }

  /** Moves past a record of the chosen kind, and says what was due in its place, if anything. */
  @Nullable String take(Kind kind, RawRecord record) {
    int position = positionOf(kind.index());
    String missed = null;
    if (position != step) {
      boolean lost = step == LOST;
      missed = !lost && isDue(step, limit) ? due() : null;
      start(position);
      limit = limit <= 0 || (lost && limit > 1) ? UNLIMITED : limit;
    }
    try {
      evaluate(record);
    } catch (InvalidRecordException unreadable) {
      lose();
    }
    return missed;
  }

  /**
   * Moves past a record that cannot be read, and gives its kind if its place alone settles that.
   *
   * @param single whether it is surely one record, and not damage that may hide any number
   */
  @Nullable Kind pass(boolean single) {
    Kind kind = step == LOST ? null : kinds.get(step);
    if (kind == null || kind.when() != null || !kind.step().jumps().isEmpty()) {
      lose();
      return null;
    }
    formulas[step].counts().keySet().forEach(counted -> counts[counted] = UNKNOWN);
    if (following(step) == step) {
      return kind;
    }
    if (!single || kind.step().until() != null) {
      lose();
      return null;
    }
    count(false);
    return kind;
  }

  /** Says why a record was of no kind. */
  String refuse() {
    String reason =
        step == LOST
            ? "the sequence of kinds was lost at an earlier record, and no 'when' finds it here"
            : KindTests.noneOf(kinds)
                + " that can come here; "
                + kinds.get(step).name()
                + " is next";
    lose();
    return reason;
  }

  /** What is still due if the file ends here. */
  @Nullable String unfinished() {
    return step != LOST && !mayEnd && isDue(step, limit) && following(step) != step ? due() : null;
  }

  State state() {
    return new State(step, successor, limit, taken, mayEnd, Arrays.stream(counts).boxed().toList());
  }

  void restore(State state) {
    step = state.step();
    successor = state.successor();
    limit = state.limit();
    taken = state.taken();
    mayEnd = state.mayEnd();
    Arrays.setAll(counts, state.counts()::get);
  }

  private void evaluate(RawRecord record) {
    byte[] data = record.data();
    long at = record.at();
    long bits = record.bits();
    Formulas own = formulas[step];
    if (!own.counts().isEmpty()) {
      own.counts()
          .forEach((kind, n) -> counts[kind] = Math.max(UNKNOWN, n.measure(data, at, bits)));
    }
    successor = following(step);
    for (int i = 0; i < own.jumps().size(); i++) {
      if (own.jumps().get(i).measure(data, at, bits) == 1) {
        successor = positionOf(kinds.get(step).step().jumps().get(i).kind());
        break;
      }
    }
    count(own.until() != null && own.until().measure(data, at, bits) == 1);
  }

  private void count(boolean last) {
    mayEnd = false;
    if (++taken == limit || last) {
      moveTo(successor);
    }
  }

  /** Starts a step, or the first after it whose count is not zero. */
  private void moveTo(int position) {
    for (int i = 0, next = position; i < kinds.size() && next != LOST; i++) {
      mayEnd |= next <= step;
      start(next);
      if (limit == UNKNOWN && kinds.get(next).when() == null) {
        break;
      } else if (limit != 0) {
        limit = limit == UNKNOWN ? UNLIMITED : limit;
        return;
      }
      next = successor;
    }
    lose();
  }

  private void start(int position) {
    step = position;
    successor = following(position);
    limit = limitOf(position);
    taken = 0;
  }

  private void lose() {
    step = LOST;
    Arrays.fill(counts, UNKNOWN);
  }

  /**
   * How many records of a kind may come in a row. Without {@code times} it is one, unless an {@code
   * until}, or a {@code when} on a kind that counts no other, lets it repeat.
   */
  private long limitOf(int position) {
    Kind kind = kinds.get(position);
    Formula times = kind.step().times();
    if (times != null) {
      return kind.step().counter() == KindCondition.NONE
          ? times.constant().orElse(0)
          : counts[position];
    }
    boolean repeats = kind.when() != null && formulas[position].counts().isEmpty();
    return repeats || kind.step().until() != null ? UNLIMITED : 1;
  }

  private boolean isDue(int position, long count) {
    return count != 0 && (count != UNLIMITED || kinds.get(position).step().until() != null);
  }

  private String due() {
    Kind kind = kinds.get(step);
    Formula until = kind.step().until();
    return until != null
        ? kind.name() + " with '" + until.text() + "'"
        : String.format(Locale.ROOT, "%s %,d of %,d", kind.name(), taken + 1, limit);
  }

  private int following(int position) {
    int next = kinds.get(position).step().next();
    return next == KindCondition.NONE ? (position + 1) % kinds.size() : positionOf(next);
  }

  private int positionOf(int index) {
    for (int i = 0; i < kinds.size(); i++) {
      if (kinds.get(i).index() == index) {
        return i;
      }
    }
    return LOST;
  }

  private Formulas formulas(Kind kind, Layout layout) {
    Function<Formula, LayoutLength> compile = f -> LayoutLength.of(layout, f, kind.index());
    Map<Integer, LayoutLength> given = new HashMap<>();
    for (int i = 0; i < kinds.size(); i++) {
      SequenceStep counted = kinds.get(i).step();
      if (counted.counter() == kind.index() && counted.times() != null) {
        given.put(i, compile.apply(counted.times()));
      }
    }
    Formula until = kind.step().until();
    return new Formulas(
        until == null ? null : compile.apply(until),
        kind.step().jumps().stream().map(SequenceStep.Jump::when).map(compile).toList(),
        given);
  }
}
