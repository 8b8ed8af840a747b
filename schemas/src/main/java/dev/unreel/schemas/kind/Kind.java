package dev.unreel.schemas.kind;

import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.storage.FileChoice;
import dev.unreel.schemas.storage.Framing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the kinds of record that a file holds.
 *
 * @param index its position in the descriptor's list
 * @param group its own fields, in the layout that all kinds share
 * @param last whether no field follows the group, so that its records end with it
 * @param when what tells its records from others, if their content does
 * @param parent the index of the kind that its records belong to, or {@link KindCondition#NONE}
 * @param files the tape files that hold it; if empty, every file that no other kind names
 * @param framing the descriptor's, with the kind's own keys in place; null if it has none
 * @param where which of its records are wanted; null for all
 */
public record Kind(
    int index,
    Field group,
    boolean last,
    @Nullable Formula when,
    int parent,
    List<FileChoice> files,
    @Nullable Framing framing,
    SequenceStep step,
    @Nullable Formula where) {

  /** Its name in output. */
  public String name() {
    return group.name();
  }
}
