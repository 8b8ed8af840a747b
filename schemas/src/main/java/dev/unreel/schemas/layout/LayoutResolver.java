package dev.unreel.schemas.layout;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.DeclaredOptions;
import dev.unreel.schemas.declaration.DeclaredOptions.Draft;
import dev.unreel.schemas.declaration.FieldPaths;
import dev.unreel.schemas.declaration.JoinedFields;
import dev.unreel.schemas.declaration.Occurs;
import dev.unreel.schemas.declaration.OnError;
import dev.unreel.schemas.declaration.OutputNames;
import dev.unreel.schemas.declaration.Until;
import dev.unreel.schemas.declaration.VariableLength;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Walks a declaration once, giving each field its position and binding its expressions. */
final class LayoutResolver {
  private final Scope scope;
  private final Placement placement = new Placement();
  private int nextId;

  /** What a member takes from the groups around it. */
  private record Surroundings(List<String> path, List<String> array, OnError onError) {}

  /** Each field is added to {@code scope} once it is resolved. */
  LayoutResolver(Scope scope) {
    this.scope = scope;
  }

  Field record(Declaration declared) {
    Surroundings outside = new Surroundings(List.of(), List.of(), OnError.REJECT);
    String name = declared.name().isEmpty() ? "Record" : OutputNames.of(declared.name());
    OnError onError = Objects.requireNonNullElse(declared.options().onError(), OnError.REJECT);
    Field record = field(declared, name, outside, Span.of(0), -1, false, onError);
    if (!record.isOutput()) {
      throw declared.error("the record has no field to output", "name at least one field");
    }

    return record;
  }

  private Field field(
      Declaration declared,
      String name,
      Surroundings outer,
      Span start,
      int overlays,
      boolean shared,
      OnError onError) {
    int id = nextId++;
    int mark = scope.mark();
    Formula choice = shared && start.isFixed() ? declared.options().when() : null;
    Declaration placed = choice == null ? declared : declared.edited(draft -> draft.when = null);
    DeclaredOptions options =
        placed.options().edited(draft -> bindPlace(draft, declared, outer.path()));
    Formula at = options.at();
    Span offset = at == null ? start.aligned(declared.alignment()) : position(at, outer);
    Occurs occurs = options.occurs();
    List<String> path = FieldPaths.child(outer.path(), name);
    List<String> array = occurs == null ? outer.array() : path;

    Type type = declared.type() == null ? null : placement.place(declared.type(), offset, declared);
    OnError inherited = Objects.requireNonNullElse(options.onError(), outer.onError());
    List<Field> members =
        members(
            GroupValues.withoutOutput(declared), new Surroundings(path, array, inherited), offset);
    if (choice != null) {
      Formula when = scope.bindChoice(choice, outer.path(), mark, offset.least());
      options = options.edited(draft -> draft.when = when);
    }
    Span elementSize =
        type != null ? Sizes.elementary(type, options) : Sizes.group(members, offset);
    Field field =
        new Field(
            id,
            name,
            path.size() == 1 ? name : String.join(".", path.subList(1, path.size())),
            declared.location(),
            type == null ? null : type.content(),
            declared.spelling(),
            members,
            declared.alignment(),
            options,
            onError,
            overlays,
            offset,
            elementSize,
            Sizes.whole(declared, elementSize, offset));
    placement.pass(field);
    field = GroupValues.typed(field);
    scope.add(field, path, array, declared.conditions());
    return field.with(field.type(), field.options().edited(draft -> bindTests(draft, path)));
  }

  private List<Field> members(Declaration group, Surroundings inside, Span start) {
    List<Declaration> declared = group.members();
    List<String> names = OutputNames.of(declared);
    int[] overlays = new int[declared.size()];
    Map<String, Integer> earlier = new HashMap<>();
    for (int i = 0; i < overlays.length; i++) {
      overlays[i] = subject(declared, i, earlier);
      earlier.put(Names.key(declared.get(i).name()), i);
    }
    Set<Integer> subjects = Arrays.stream(overlays).boxed().collect(Collectors.toSet());
    List<Field> members = new ArrayList<>();
    Span next = start;
    for (int i = 0; i < declared.size(); i++) {
      boolean shared = overlays[i] >= 0 || subjects.contains(i);
      OnError onError = onError(declared.get(i), shared, inside.onError());
      Span from = overlays[i] >= 0 ? members.get(overlays[i]).offset() : next;
      Field member =
          field(declared.get(i), names.get(i), inside, from, overlays[i], shared, onError);
      Span end = member.offset().plus(member.size());
      next = overlays[i] >= 0 ? next.max(end) : end;
      members.add(member);
    }
    return List.copyOf(members);
  }

  /**
   * Where fields share their bits and no condition chooses one, an invalid field becomes null. A
   * group's {@code on-error: null} nulls the elementary field at fault, not the whole group.
   */
  private static OnError onError(Declaration field, boolean shared, OnError inherited) {
    DeclaredOptions options = field.options();
    if (shared && options.when() == null && options.onError() == null) {
      return OnError.NULL;
    }
    OnError chosen = Objects.requireNonNullElse(options.onError(), inherited);
    boolean canFail = field.type() != null || options.form() != null || options.expect() != null;
    return chosen == OnError.NULL && !canFail ? OnError.REJECT : chosen;
  }

  /**
   * The index of the member that member {@code index} redefines, or -1. {@code indexes} has those
   * before it, by the keys of their names.
   */
  private static int subject(List<Declaration> members, int index, Map<String, Integer> indexes) {
    Declaration member = members.get(index);
    String subject = member.options().redefines();
    if (subject == null) {
      return -1;
    }
    if (member.options().at() != null) {
      throw member.error(member.name() + " has both 'at' and 'redefines'", "keep one of them");
    }
    Integer found = indexes.get(Names.key(subject));
    if (found != null) {
      return found;
    }
    List<String> earlier = members.subList(0, index).stream().map(Declaration::name).toList();
    throw member.error(
        "'" + subject + "' is not an earlier field of the same group, so it cannot be redefined",
        Names.suggestion(subject, earlier));
  }

  private static Span position(Formula at, Surroundings outer) {
    OptionalLong constant = at.constant();
    if (constant.isPresent() && !outer.array().isEmpty()) {
      throw at.error(
          "'at' is a position in the record, so every element of the array would read the same bits",
          "inside an array, use skip(...) or 'redefines'");
    }
    return constant.isPresent() ? Span.of(constant.getAsLong()) : Span.ANY;
  }

  /** Binds the options that place a field, which use only earlier ones. */
  private void bindPlace(Draft draft, Declaration field, List<String> within) {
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
  private void bindTests(Draft draft, List<String> path) {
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
