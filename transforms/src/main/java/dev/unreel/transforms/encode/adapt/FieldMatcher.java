package dev.unreel.transforms.encode.adapt;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.encode.UnfitRecordException;
import dev.unreel.transforms.encode.ValueTags;
import dev.unreel.transforms.encode.scalar.ValueSources;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Walks a layout's fields, finds the source of each, and writes it in tagged form. */
final class FieldMatcher {
  private final List<TargetField> targets;
  private final Set<String> groupKeys;
  private final Set<Integer> computed;
  private final AvroBuffer out;
  private boolean doubles;

  /** Where to list what can never convert; null while real records are matched. */
  private @Nullable List<String> problems;

  /** Null unless a plan is being made, from a record whose values are {@link SchemaNode}s. */
  private CopyPlan.@Nullable Recorder recorder;

  /**
   * Where a group's members are sought.
   *
   * @param prefix null if the source is the group's own; otherwise the group's name, which may come
   *     before those of its members
   */
  private record Scope(SourceGroup source, @Nullable String prefix, @Nullable Scope outer) {}

  /** {@code computed} has the ids of the fields that a record's length gives. */
  FieldMatcher(Layout layout, FieldMap map, Set<Integer> computed, AvroBuffer out) {
    this.computed = computed;
    this.targets = TargetField.of(layout, map);
    this.groupKeys =
        layout.fields().stream()
            .skip(1)
            .filter(f -> f.type() == null)
            .map(f -> Names.key(f.name()))
            .collect(Collectors.toSet());
    this.out = out;
  }

  void write(SourceGroup record, boolean spellsDoubles) {
    doubles = spellsDoubles;
    problems = null;
    members(targets, new Scope(record, null, null));
  }

  /**
   * Records what {@link #write} does with any record of these parts, and throws if it would refuse
   * them.
   */
  CopyPlan plan(SourceGroup parts, CopyPlan.Recorder into) {
    recorder = into;
    try {
      write(parts, false);
      return into.finish();
    } finally {
      recorder = null;
    }
  }

  /** Writes one value of an elementary field, for a plan. */
  void value(TargetField target, @Nullable Object value) {
    doubles = false;
    problems = null;
    store(target, value);
  }

  List<String> check(SourceGroup sample) {
    List<String> found = new ArrayList<>();
    problems = found;
    members(targets, new Scope(sample, null, null));
    return found;
  }

  private void members(List<TargetField> members, Scope scope) {
    for (TargetField target : members) {
      SourceGroup.Member member = find(target, scope);
      String fallback = target.rule() == null ? null : target.rule().fallback();
      if (member != null) {
        member.taken = true;
        field(target, fallback != null && isEmpty(member) ? fallback : member.value, scope);
      } else if (fallback != null) {
        field(target, fallback, scope);
      } else if (isFlattened(target) && (!target.isOptional() || hasSource(target, scope, true))) {
        out.writeLong(ValueTags.VALUE);
        members(target.members(), flattened(target, scope));
      } else {
        missing(target, members, scope);
      }
    }
  }

  private void missing(TargetField target, List<TargetField> siblings, Scope scope) {
    Field field = target.field();
    boolean covered =
        field.options().when() != null
            || hasSource(target, scope, false)
            || siblings.stream()
                .anyMatch(
                    other ->
                        target.overlapping().contains(other.field())
                            && hasSource(other, scope, false));
    boolean named = target.rule() != null && target.rule().from() != null;
    boolean derivable = target.derivable() || computed.contains(field.id());
    if (problems != null && (named || !(covered || derivable))) {
      problems.add(
          field.path()
              + " has no source"
              + (named ? ": there is no " + Objects.requireNonNull(target.rule()).from() : ""));
    } else if (problems == null && !covered && !derivable && !takesNull(field)) {
      throw UnfitRecordException.of(
          field, Condition.ERROR.because("the record has no such field"), "");
    }
    out.writeLong(
        derivable || (covered && !field.isNullable()) ? ValueTags.LACKING : ValueTags.NULL);
  }

  private static boolean takesNull(Field field) {
    return field.isNullable()
        || (field.options().fitting().nullAs() != null
            && field.type() != null
            && field.options().occurs() == null);
  }

  private void field(TargetField target, @Nullable Object value, Scope scope) {
    Field field = target.field();
    if (field.options().occurs() == null) {
      element(target, value, scope);
    } else if (recorder != null && value instanceof SchemaNode part && part.isArray()) {
      recorder.array(part, element -> element(target, element, scope));
    } else if (value instanceof List<?>
        || ((value == null || "".equals(value)) && !target.isOptional())) {
      List<?> elements = value instanceof List<?> list ? list : List.of();
      out.writeLong(ValueTags.VALUE);
      if (!elements.isEmpty()) {
        out.writeLong(elements.size());
        elements.forEach(element -> element(target, element, scope));
      }
      out.writeLong(0);
    } else if (value == null || "".equals(value)) {
      out.writeLong(ValueTags.NULL);
    } else {
      refuse(field, Condition.ERROR.because("it repeats, and its source does not"), value);
    }
  }

  private void element(TargetField target, @Nullable Object value, Scope scope) {
    ValueAdapter adapter = target.value();
    if (adapter == null) {
      group(target, value instanceof String text && text.isBlank() ? null : value, scope);
    } else if (recorder != null && value instanceof SchemaNode part && !part.isArray()) {
      recorder.value(target, adapter, part);
    } else {
      store(target, value);
    }
  }

  private void store(TargetField target, @Nullable Object value) {
    ValueAdapter adapter = Objects.requireNonNull(target.value());
    boolean empty =
        value instanceof String text
            && (adapter.takesEmpty() ? text.isEmpty() && !target.takesEmpty() : text.isBlank());
    if (empty || value == null) {
      out.writeLong(ValueTags.NULL);
    } else if (value instanceof SchemaNode) {
      refuse(target.field(), ValueAdapter.mismatch(value), value);
    } else {
      try {
        adapter.write(value, doubles, out);
      } catch (ConditionException e) {
        refuse(target.field(), e, value);
      }
    }
  }

  private void group(TargetField target, @Nullable Object value, Scope scope) {
    if (value != null && !(value instanceof SourceGroup)) {
      refuse(target.field(), ValueAdapter.mismatch(value), value);
      return;
    }
    SourceGroup source = value instanceof SourceGroup given ? given : new SourceGroup(false);
    Scope inner = new Scope(source, null, scope);
    boolean vacant =
        value == null
            || (source.flat && target.members().stream().noneMatch(m -> hasSource(m, inner, true)));
    if (vacant && (target.isOptional() || target.field().hasNullableElements())) {
      out.writeLong(ValueTags.NULL);
      return;
    }
    if (value == null) {
      target
          .members()
          .forEach(
              member ->
                  source.members.put(member.key(), new SourceGroup.Member(member.key(), null)));
    }
    out.writeLong(ValueTags.VALUE);
    members(target.members(), inner);
  }

  private void refuse(Field field, ConditionException cause, Object value) {
    boolean single =
        !(value instanceof SourceGroup || value instanceof List || value instanceof byte[]);
    UnfitRecordException unfit =
        UnfitRecordException.of(field, cause, single ? ValueSources.quoted(value.toString()) : "");
    if (problems == null) {
      throw unfit;
    }
    if (cause.condition() == Condition.ERROR) {
      problems.add(field.path() + " is " + field.spelling() + ", but " + cause.reason());
    }
  }

  /** Whether the source has the field, or a member of it; if {@code filled}, one with a value. */
  private boolean hasSource(TargetField target, Scope scope, boolean filled) {
    SourceGroup.Member member = find(target, scope);
    if (member == null) {
      return isFlattened(target)
          && target.members().stream()
              .anyMatch(m -> hasSource(m, flattened(target, scope), filled));
    }
    if (member.value instanceof SourceGroup group && group.flat && filled) {
      return target.members().stream()
          .anyMatch(m -> hasSource(m, new Scope(group, null, scope), true));
    }
    return !filled || problems != null || !isEmpty(member);
  }

  /**
   * While planning, a part counts as filled, so the plan is marked to suit only records that fill
   * it.
   */
  private static boolean isEmpty(SourceGroup.Member member) {
    if (member.value instanceof SchemaNode part) {
      part.needed = true;
    }
    return member.value == null || "".equals(member.value);
  }

  private SourceGroup.@Nullable Member find(TargetField target, Scope scope) {
    FieldMap.Rule rule = target.rule();
    if (rule != null && rule.value() != null) {
      return new SourceGroup.Member(target.key(), rule.value());
    }
    if (rule != null && rule.from() != null) {
      List<String> path = List.of(Names.key(rule.from()).split("\\.", -1));
      SourceGroup.Member member = null;
      for (Scope around = scope; around != null && member == null; around = around.outer()) {
        member = around.source().at(path);
      }
      return member;
    }
    Map<String, SourceGroup.Member> members = scope.source().members;
    SourceGroup.Member member =
        members.get(scope.prefix() == null ? target.key() : scope.prefix() + target.key());
    if (member != null || !target.unique()) {
      return member;
    }
    member = members.get(target.key());
    return member != null ? member : scope.source().below(target.key(), groupKeys);
  }

  private static boolean isFlattened(TargetField target) {
    return target.value() == null && target.field().options().occurs() == null;
  }

  private static Scope flattened(TargetField group, Scope scope) {
    return new Scope(
        scope.source(),
        Objects.requireNonNullElse(scope.prefix(), "") + group.key() + "-",
        scope.outer());
  }
}
