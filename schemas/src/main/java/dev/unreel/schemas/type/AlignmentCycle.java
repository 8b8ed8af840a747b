package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import java.util.ArrayList;
import java.util.List;

/**
 * The shapes that values of one type take in turn when they lie end to end, until one starts where
 * the first did in its byte or word.
 */
@Internal
public record AlignmentCycle(List<Type> turns) {
  /** Has the first shape alone if no later value starts as the one at {@code offset} does. */
  public static AlignmentCycle of(Type type, long offset) {
    List<Type> turns = new ArrayList<>();
    long at = offset;
    while (turns.size() < type.period()) {
      Type turn = type.startingAt(at);
      turns.add(turn);
      at += turn.bits();
      if ((at - offset) % type.period() == 0) {
        return new AlignmentCycle(List.copyOf(turns));
      }
    }
    return new AlignmentCycle(List.of(turns.get(0)));
  }

  /** The room of so many values, or {@link Long#MAX_VALUE} if that is less. */
  public long bits(long count) {
    long whole = turns.stream().mapToLong(Type::bits).sum();
    long rounds = count / turns.size();
    if (rounds >= Long.MAX_VALUE / whole - 1) {
      return Long.MAX_VALUE;
    }
    return rounds * whole + turns.stream().limit(count % turns.size()).mapToLong(Type::bits).sum();
  }
}
