package dev.unreel.connector.kind;

import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.kind.Kind;
import dev.unreel.schemas.kind.Kinds;
import java.util.Arrays;
import java.util.List;

/** The records of a file that may still get children: one of each kind at most. */
final class OpenParents {
  private final List<Kind> kinds;
  private final boolean[] related;

  /** By kind, the number of its open record, or 0. */
  private final long[] open;

  OpenParents(Kinds all) {
    kinds = all.list();
    related = new boolean[kinds.size()];
    open = new long[kinds.size()];
    kinds.forEach(k -> related[k.index()] = k.parent() != KindCondition.NONE || all.hasChildren(k));
  }

  /**
   * Opens a record, closes all but its ancestors, and gives its parent's number or 0. A kind that
   * has neither parent nor children closes nothing.
   */
  long enter(Kind kind, long number) {
    for (int other = 0; other < open.length && related[kind.index()]; other++) {
      int ancestor = kind.parent();
      while (ancestor != KindCondition.NONE && ancestor != other) {
        ancestor = kinds.get(ancestor).parent();
      }
      open[other] = ancestor == other ? open[other] : 0;
    }
    open[kind.index()] = number;
    return kind.parent() == KindCondition.NONE ? 0 : open[kind.parent()];
  }

  /** A record of unknown kind may have been a parent, whose children must not go to another. */
  void closeAll() {
    Arrays.fill(open, 0);
  }

  List<Long> state() {
    return Arrays.stream(open).boxed().toList();
  }

  void restore(List<Long> state) {
    Arrays.setAll(open, state::get);
  }
}
