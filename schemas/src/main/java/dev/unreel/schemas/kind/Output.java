package dev.unreel.schemas.kind;

import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;

/**
 * One stream of output records, and how it is made from what the layout decodes to.
 *
 * @param name that of its kind; empty if it holds records of every kind
 * @param edits by the path of a field
 * @param derived the fields that follow the record's own
 */
public record Output(
    String name, Schema schema, Map<String, Edit> edits, List<DerivedField> derived) {
  /** The property of a field that is a kind's group, or of a schema that has just one kind. */
  static final String KIND_PROPERTY = "legacyKind";

  /** What becomes of a field. */
  public enum Edit {
    /** It is another kind's, and is left out. */
    DROP,
    /** It is the output's own kind, so it is never null. */
    UNWRAP,
    /** It is an array, and each output record has one of its elements in its place. */
    EACH
  }
}
