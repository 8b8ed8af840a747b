package dev.unreel.schemas.kind;

import dev.unreel.schemas.declaration.KindEntry;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.yaml.Mapping;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of a descriptor's records, and what it says of all records.
 *
 * @param list empty if the records are all alike
 * @param where which records are wanted; null for all
 * @param join null if each stored record is one record
 */
public record Kinds(List<Kind> list, @Nullable Formula where, @Nullable RecordJoin join) {
  /** The keys of the {@code record} section that this package reads. */
  public static final List<String> RECORD_KEYS =
      List.of("kinds", "only", "where", "each", "provenance", "join", "residue");

  /** Reads them from a descriptor's sections, whose fields have been resolved. */
  public static Kinds read(Mapping record, Mapping storage, Layout layout) {
    KindParser reader = new KindParser(KindEntry.list(record), storage, layout);
    return new Kinds(
        reader.kinds(),
        record.get("where").map(reader::commonCondition).orElse(null),
        record.get("join").map(node -> RecordJoin.read(node, layout.machine())).orElse(null));
  }

  /** The kinds of one file, by its position on a tape and the name in its label. */
  public List<Kind> inFile(int number, String name) {
    if (list.isEmpty()) {
      return list;
    }
    List<Kind> named =
        list.stream()
            .filter(kind -> kind.files().stream().anyMatch(file -> file.matches(number, name)))
            .toList();
    return named.isEmpty() ? list.stream().filter(kind -> kind.files().isEmpty()).toList() : named;
  }

  /** Whether the kinds of one file follow one another in order, rather than come in any. */
  public static boolean isSequence(List<Kind> kinds) {
    int untested = 0;
    for (Kind kind : kinds) {
      if (kind.step().isGiven() || (kind.when() == null && ++untested > 1)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a record's kind, length or keys depend on more than its own content. */
  public boolean dependOnPlace() {
    return isSequence(list)
        || list.stream()
            .anyMatch(
                k ->
                    k.parent() != KindCondition.NONE
                        || !k.files().isEmpty()
                        || k.framing() != null);
  }

  /** Whether the files of a tape differ in their kinds. */
  public boolean differByFile() {
    return list.stream().anyMatch(kind -> !kind.files().isEmpty());
  }

  public boolean hasChildren(Kind parent) {
    return list.stream().anyMatch(kind -> kind.parent() == parent.index());
  }
}
