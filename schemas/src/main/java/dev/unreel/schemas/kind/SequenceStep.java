package dev.unreel.schemas.kind;

import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.KindCondition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * In a sequence of kinds: how many records of one kind come in a row, and which kind follows.
 *
 * @param times how many records of the kind come in a row
 * @param counter the index of the kind whose fields give {@code times}, or {@link
 *     KindCondition#NONE}
 * @param until holds for the last record of the row
 * @param jumps tried in order on the last record of the row
 * @param next the index of the kind that follows if no jump is taken, or {@link KindCondition#NONE}
 *     for the next in the list
 */
public record SequenceStep(
    @Nullable Formula times, int counter, @Nullable Formula until, List<Jump> jumps, int next) {

  /** Goes on with a kind, by its index, if a condition holds. */
  public record Jump(Formula when, int kind) {}

  /** Whether the descriptor says anything of the sequence here. */
  boolean isGiven() {
    return times != null || until != null || !jumps.isEmpty() || next != KindCondition.NONE;
  }
}
