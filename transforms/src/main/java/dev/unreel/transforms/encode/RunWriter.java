package dev.unreel.transforms.encode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.encode.scalar.QuickWriter;
import java.util.Arrays;
import java.util.List;

/**
 * Writes plain fields that follow one another at the end of a record, in one loop that updates the
 * encoder's state only once. A null or an unusual value goes to its field's own writer.
 */
final class RunWriter {
  /** A run takes all its room at once, so it does not grow without bound. */
  static final long MOST_BITS = 1 << 20;

  /** {@link ValueTags#VALUE}, as Avro stores it. */
  private static final byte VALUE = 2;

  /** Writers are specialized after this many uses, which is before the JIT compiles the loop. */
  private static final int PLAIN_USES = 64;

  private final Step[] steps;
  private final long bits;
  private int plainUses = PLAIN_USES;

  /** Writes a field whatever it holds, from its tag on. */
  interface Careful {
    long write(EncodeState state, long at);
  }

  /**
   * One occurrence of a field.
   *
   * @param given whether the data has it; otherwise {@code quick} writes its filler
   * @param tagged whether a tag comes before its value
   */
  record Step(
      Field field, int bits, boolean given, boolean tagged, QuickWriter quick, Careful careful) {
    Step specialized() {
      return new Step(field, bits, given, tagged, quick.specialized(), careful);
    }
  }

  RunWriter(List<Step> steps) {
    this.steps = steps.toArray(Step[]::new);
    this.bits = steps.stream().mapToLong(Step::bits).sum();
  }

  /** How many fields it writes. */
  int fields() {
    return steps.length;
  }

  /** Whether nothing lies from here on, and no residue is being used or sought. */
  boolean suits(EncodeState state, long at, long times) {
    return at >= state.bits.size()
        && times <= MOST_BITS
        && at + times * bits <= Layout.LARGEST_RECORD
        && state.saved.isEmpty()
        && state.bitRuns == null;
  }

  /** Writes the fields so many times at a place that {@link #suits}, and gives their end. */
  long write(EncodeState state, long at, int times) {
    if (plainUses > 0 && --plainUses == 0) {
      Arrays.setAll(steps, i -> steps[i].specialized());
    }
    if (at > state.high) {
      state.open(steps[0].field(), at, 0, BitRun.Content.NOTHING);
    }
    long end = at + times * bits;
    state.bits.setSize(end + QuickWriter.SPOILT);
    byte[] data = state.bits.array();
    byte[] avro = state.in.array();
    int from = state.in.position();
    int limit = from + state.in.remaining();
    long next = at;
    for (int i = 0; i < times; i++) {
      for (Step step : steps) {
        int after = QuickWriter.UNUSUAL;
        if (!step.tagged() || (from < limit && avro[from] == VALUE)) {
          after = step.quick().write(avro, step.tagged() ? from + 1 : from, data, next);
        }
        if (after == QuickWriter.UNUSUAL || after > limit) {
          after = writeCarefully(step, state, from, next);
        } else {
          state.wrote(step.field(), next, step.given() ? next + step.bits() : 0);
        }
        from = after;
        next += step.bits();
      }
    }
    state.in.seek(from);
    state.bits.setSize(end);
    state.high = end;
    return end;
  }

  /** Gives the index after the value. */
  private static int writeCarefully(Step step, EncodeState state, int from, long at) {
    QuickWriter.wipe(state.bits.array(), at, step.bits());
    state.in.seek(from);
    state.high = at;
    step.careful().write(state, at);
    return state.in.position();
  }
}
