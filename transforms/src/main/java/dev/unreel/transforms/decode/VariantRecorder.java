package dev.unreel.transforms.decode;

import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.decode.scalar.ConstantReader;
import dev.unreel.transforms.decode.scalar.QuickReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Retraces the readers that the last record went through, and joins them into one run. That holds
 * for every record of the same kind and code, so no condition may depend on anything else.
 */
final class VariantRecorder {
  /** Returned in place of a position by a reader that cannot be part of a run. */
  static final long NO_RUN = -1;

  private final DecodeState state;
  private final @Nullable Field code;
  private final List<FieldRun.Step> steps = new ArrayList<>();

  /** The branches of unions that have no step yet. */
  private final AvroBuffer branches = new AvroBuffer();

  private long reach;

  private VariantRecorder(DecodeState state, @Nullable Field code) {
    this.state = state;
    this.code = code;
  }

  /** The run, whose bits are those that the layout accounts for; null if there is none. */
  static @Nullable FieldRun of(FieldReader whole, DecodeState state, @Nullable Field code) {
    VariantRecorder variant = new VariantRecorder(state, code);
    if (variant.follow(whole, 0) == NO_RUN) {
      return null;
    }
    variant.addBranches();
    FieldRun run = new FieldRun(variant.steps, List.of(), variant.reach);
    return run.room() <= FieldRun.MOST_ROOM ? run : null;
  }

  /** Adds what a reader does at this offset in the record, and gives its end or {@link #NO_RUN}. */
  long follow(FieldReader reader, long offset) {
    if (reader instanceof SequenceReader sequence) {
      long next = offset;
      for (int i = 0; i < sequence.members().length && next != NO_RUN; i++) {
        next = follow(sequence.members()[i], next);
      }
      return next;
    }
    if (reader instanceof PositionedGroupReader placing) {
      return placing.follow(this, offset);
    }
    if (reader instanceof ConditionalReader conditional) {
      return choose(conditional, offset);
    }
    if (reader instanceof NonNullReader present) {
      branches.writePresence(true);
      return follow(present.inner(), offset);
    }
    FieldRun run = FieldRun.of(reader);
    if (run == null) {
      return NO_RUN;
    }
    for (FieldRun.Step step : run.steps()) {
      addBranches();
      steps.add(step.movedBy(offset));
    }
    reach = Math.max(reach, offset + run.bits());
    return offset + run.bits();
  }

  /** Adds what {@link DecodeState#leaveRestUnread} does. */
  void leaveRestUnread(long from, long to) {
    long first = Math.max(from, reach);
    if (first < to) {
      // The step lies at the record's start, and its quick reader always leaves it to this one.
      FieldReader gap =
          (record, at) -> {
            record.leaveUnread(at + first, at + to);
            return at;
          };
      steps.add(new FieldRun.Step(0, 0, 0, 0, QuickReader.none(), gap));
      reach = to;
    }
  }

  private long choose(ConditionalReader conditional, long offset) {
    Formula when = conditional.formula();
    boolean byKind =
        state.kind != KindCondition.OPEN && KindCondition.kind(when) != KindCondition.NONE;
    if (!byKind
        && !when.expression()
            .references()
            .allMatch(used -> code != null && used.field() == code.id())) {
      return NO_RUN;
    }
    // A condition may account for bits that no field of this variant has.
    long before = state.exchangeReach(state.start);
    boolean holds = conditional.when().evaluate(state) == 1;
    reach = Math.max(reach, state.exchangeReach(before) - state.start);
    if (holds) {
      return follow(conditional.inner(), offset);
    }
    if (conditional.absence().output()) {
      branches.writePresence(false);
    }
    if (!conditional.shares()) {
      reach = Math.max(reach, offset + conditional.leastBits());
    }
    return offset + conditional.leastBits();
  }

  private void addBranches() {
    if (branches.size() > 0) {
      QuickReader constant = new ConstantReader(Arrays.copyOf(branches.array(), branches.size()));
      steps.add(new FieldRun.Step(0, 0, 0, 0, constant, new SkipReader(0)));
      branches.setSize(0);
    }
  }
}
