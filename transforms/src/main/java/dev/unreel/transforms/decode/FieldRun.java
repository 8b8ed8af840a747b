package dev.unreel.transforms.decode;

import dev.unreel.transforms.decode.scalar.QuickReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fields at fixed distances from each other, all of which have quick readers. Readers are joined
 * into runs as they are compiled, from the inside out.
 */
record FieldRun(List<Step> steps, List<Mark> marks, long bits) {
  /** A run asks for all its room at once, so it does not grow without bound. */
  static final int MOST_ROOM = 1 << 20;

  /**
   * One value.
   *
   * @param branch 1 if it is in a union with null, else 0
   * @param careful reads the same field, whatever it holds
   */
  record Step(
      int field, long offset, long bits, int branch, QuickReader quick, FieldReader careful) {
    long end() {
      return offset + bits;
    }

    Step movedBy(long distance) {
      return new Step(field, offset + distance, bits, branch, quick, careful);
    }

    Step readBy(FieldReader other) {
      return new Step(field, offset, bits, branch, quick, other);
    }
  }

  /** The place of a field that an expression uses. */
  record Mark(int field, long offset) {}

  /** A reader for these, one after another. */
  static FieldReader sequence(List<FieldReader> members) {
    List<FieldReader> joined = new ArrayList<>();
    List<FieldReader> pending = new ArrayList<>();
    long room = 0;
    for (FieldReader member : flattened(members)) {
      FieldRun run = of(member);
      if (run == null || room + run.room() > MOST_ROOM) {
        join(pending, joined);
        room = 0;
      }
      room += run == null ? 0 : run.room();
      (run == null ? joined : pending).add(member);
    }
    join(pending, joined);
    return joined.size() == 1 ? joined.get(0) : inTurn(joined);
  }

  /** What a reader does, as a run; null if it does more than a run can. */
  static @Nullable FieldRun of(FieldReader reader) {
    if (reader instanceof RunReader joined) {
      return joined.run();
    }
    if (reader instanceof SkipReader skip) {
      return new FieldRun(List.of(), List.of(), skip.bits());
    }
    if (reader instanceof ElementaryReader value) {
      QuickReader quick = value.scalar().quick();
      int branch = value.nullable() ? 1 : 0;
      return quick == null
          ? null
          : single(new Step(value.field().id(), 0, value.bits(), branch, quick, value), List.of());
    }
    if (reader instanceof MarkingReader marking) {
      FieldRun inner = of(marking.inner());
      return inner == null ? null : inner.marking(marking.field());
    }
    if (reader instanceof LenientReader lenient && lenient.isElementary()) {
      FieldRun inner = of(lenient.inner());
      return inner == null ? null : single(inner.steps.get(0).readBy(lenient), inner.marks);
    }
    return null;
  }

  /** How many bytes the clean values may touch. */
  long room() {
    return steps.stream().mapToLong(step -> step.quick.room() + 1L).sum();
  }

  private static FieldRun single(Step step, List<Mark> marks) {
    return new FieldRun(List.of(step), marks, step.bits);
  }

  private FieldRun marking(int field) {
    List<Mark> more = new ArrayList<>(marks);
    more.add(new Mark(field, 0));
    return new FieldRun(steps, more, bits);
  }

  private static List<FieldReader> flattened(List<FieldReader> members) {
    List<FieldReader> all = new ArrayList<>();
    for (FieldReader member : members) {
      all.addAll(
          member instanceof SequenceReader inner ? List.of(inner.members()) : List.of(member));
    }
    return all;
  }

  /** Moves the pending readers to the joined ones, as one. */
  private static void join(List<FieldReader> pending, List<FieldReader> joined) {
    List<Step> steps = new ArrayList<>();
    List<Mark> marks = new ArrayList<>();
    long bits = 0;
    for (FieldReader reader : pending) {
      FieldRun run = Objects.requireNonNull(of(reader));
      for (Step step : run.steps) {
        steps.add(step.movedBy(bits));
      }
      for (Mark mark : run.marks) {
        marks.add(new Mark(mark.field, bits + mark.offset));
      }
      bits += run.bits;
    }
    if (steps.isEmpty()) {
      joined.addAll(pending);
    } else {
      joined.add(new RunReader(new FieldRun(steps, marks, bits), inTurn(pending)));
    }
    pending.clear();
  }

  private static FieldReader inTurn(List<FieldReader> readers) {
    return new SequenceReader(readers.toArray(FieldReader[]::new));
  }
}
