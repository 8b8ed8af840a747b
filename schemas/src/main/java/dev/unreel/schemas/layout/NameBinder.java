package dev.unreel.schemas.layout;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.DeclaredOptions.Draft;
import dev.unreel.schemas.declaration.JoinedFields;
import dev.unreel.schemas.declaration.Occurs;
import dev.unreel.schemas.declaration.Until;
import dev.unreel.schemas.declaration.VariableLength;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds the names in a field's options, each at the moment when all that it may use is known. */
final class NameBinder {
  private final Scope scope;

  NameBinder(Scope scope) {
    this.scope = scope;
  }

  /** Binds the options that place a field, which use only earlier ones. */
  void bindPlace(Draft draft, Declaration field, List<String> within) {
    Occurs occurs = draft.occurs;
    if (occurs != null) {
      if (occurs.least() < 0) {
        throw occurs.count().error("the count is negative", "give a count of zero or more");
      }
      draft.occurs = occurs.with(scope.bind(occurs.count(), within, Expression.Kind.INTEGER));
    }
    if (draft.at != null) {
      draft.at = scope.bind(draft.at, within, Expression.Kind.INTEGER);
    }
    Formula length = draft.length == null ? null : draft.length.count();
    if (length != null) {
      draft.length =
          field.options().reservesText()
              ? new VariableLength(scope.bindInPlace(length, within), true)
              : new VariableLength(scope.bind(length, within, Expression.Kind.INTEGER));
    }
    if (draft.join != null) {
      draft.join = join(field, draft.join, within);
    }
    draft.when = condition(draft.when, within);
  }

  /** Binds the options that test the field at {@code path}, which was the last to enter scope. */
  void bindTests(Draft draft, List<String> path) {
    draft.expect = condition(draft.expect, path);
    draft.nullIf = condition(draft.nullIf, path);
    if (draft.until != null) {
      draft.until = new Until(condition(draft.until.sentinel(), path), draft.until.inclusive());
    }
  }

  private @Nullable Formula condition(@Nullable Formula formula, List<String> within) {
    return formula == null ? null : scope.bind(formula, within, Expression.Kind.TRUTH);
  }

  private JoinedFields join(Declaration field, JoinedFields join, List<String> within) {
    List<Field> parts = join.parts().stream().map(part -> scope.field(part, within)).toList();
    List<Formula> bound =
        parts.stream().map(part -> Scope.reference(part, field.location())).toList();
    if (join.separator() == null) {
      long wanted = Objects.requireNonNull(field.type()).content().bits();
      long bits =
          parts.stream().mapToLong(part -> Objects.requireNonNull(part.type()).bits()).sum();
      if (bits != wanted || parts.stream().anyMatch(part -> !part.hasFixedBits())) {
        throw field.error(
            "the parts of %s must have just the %d bits of %s, but have %d fixed bits"
                .formatted(field.name(), wanted, field.spelling(), bits),
            "change the type, or remove it to join the parts as text");
      }
    }
    return new JoinedFields(bound, join.separator());
  }
}
