package dev.unreel.transforms.encode.adapt;

import dev.unreel.schemas.declaration.DeclaredOptions;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An output field of the layout, and how its source is found.
 *
 * @param key its name in the form that is compared
 * @param unique whether no other field has that name, so that it may be sought in other groups
 * @param derivable whether the encoder can work it out, or do without it
 * @param overlapping the fields that share its bits, itself among them
 * @param value null for a group
 */
record TargetField(
    Field field,
    String key,
    boolean unique,
    boolean derivable,
    List<Field> overlapping,
    FieldMap.@Nullable Rule rule,
    @Nullable ValueAdapter value,
    List<TargetField> members) {

  /** The targets of the record's own fields. */
  static List<TargetField> of(Layout layout, FieldMap map) {
    Map<String, Long> names =
        layout.fields().stream()
            .skip(1)
            .filter(Field::isOutput)
            .collect(Collectors.groupingBy(f -> Names.key(f.name()), Collectors.counting()));
    Set<Integer> determined =
        layout.fields().stream()
            .map(Field::options)
            .flatMap(DeclaredOptions::placingFormulas)
            .flatMap(formula -> formula.expression().references())
            .map(Expression.Reference::field)
            .collect(Collectors.toSet());
    return members(layout.record(), names, determined, map.bind(layout));
  }

  /** Whether it may be null as a whole, so that a source with nothing for it means null. */
  boolean isOptional() {
    return field.options().when() != null
        || overlapping.size() > 1
        || field.options().nullIf() != null;
  }

  /**
   * Whether an empty string is a value of it. If a {@code when} alone can make it null, an empty
   * string means null.
   */
  boolean takesEmpty() {
    boolean conditional =
        field.options().when() != null
            && field.options().occurs() == null
            && overlapping.size() == 1
            && !field.hasNullableElements();
    return value != null && value.takesEmpty() && !conditional;
  }

  private static List<TargetField> members(
      Field group,
      Map<String, Long> names,
      Set<Integer> determined,
      Map<Integer, FieldMap.Rule> rules) {
    List<Field> fields = group.members();
    List<TargetField> targets = new ArrayList<>();
    for (Field field : fields.stream().filter(Field::isOutput).toList()) {
      DeclaredOptions options = field.options();
      String key = Names.key(field.name());
      Field base = base(field, fields);
      boolean view =
          options.at() != null
              && field.offset().isFixed()
              && fields.stream()
                  .anyMatch(
                      other ->
                          other.id() < field.id()
                              && other.offset().plus(other.size()).least()
                                  >= field.offset().plus(field.size()).most());
      targets.add(
          new TargetField(
              field,
              key,
              names.getOrDefault(key, 0L) == 1,
              determined.contains(field.id())
                  || view
                  || options.expect() != null
                  || (options.join() != null && field.members().isEmpty()),
              fields.stream().filter(other -> base(other, fields).id() == base.id()).toList(),
              rules.get(field.id()),
              field.type() == null ? null : new ValueAdapter(field),
              field.type() == null ? members(field, names, determined, rules) : List.of()));
    }
    return targets;
  }

  private static Field base(Field field, List<Field> fields) {
    return field.overlays() < 0 ? field : base(fields.get(field.overlays()), fields);
  }
}
