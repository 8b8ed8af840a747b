package dev.unreel.transforms.adapt;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.encode.Tags;
import dev.unreel.transforms.encode.UnfitRecordException;
import dev.unreel.transforms.store.ValueSources;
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
  private final List<Target> targets;
  private final Set<String> groupKeys;
  private final Set<Integer> computed;
  private final AvroBuffer out;
  private boolean doubles;

  /** Where to list what can never convert; null while real records are matched. */
  private @Nullable List<String> problems;

  /** Null unless a plan is being made, from a record whose values are {@link Part}s. */
  private Plan.@Nullable Recorder recorder;

  /**
   * Where a group's members are sought.
   *
   * @param prefix null if the source is the group's own; otherwise the group's name, which may come
   *     before those of its members
   */
  private record Scope(Source source, @Nullable String prefix, @Nullable Scope outer) {}

  /** {@code computed} has the ids of the fields that a record's length gives. */
  FieldMatcher(Layout layout, FieldMap map, Set<Integer> computed, AvroBuffer out) {
    this.computed = computed;
    this.targets = Target.of(layout, map);
    this.groupKeys =
        layout.fields().stream()
            .skip(1)
            .filter(f -> f.type() == null)
            .map(f -> Names.key(f.name()))
            .collect(Collectors.toSet());
    this.out = out;
  }

  void write(Source record, boolean spellsDoubles) {
    doubles = spellsDoubles;
    problems = null;
    members(targets, new Scope(record, null, null));
  }

  /** What {@link #write} does with any record of these parts; it throws if that is to refuse. */
  Plan plan(Source parts, Plan.Recorder into) {
    recorder = into;
    try {
      write(parts, false);
      return into.finish();
    } finally {
      recorder = null;
    }
  }

  /** Writes one value of an elementary field, for a plan. */
  void value(Target target, @Nullable Object value) {
    doubles = false;
    problems = null;
    store(target, value);
  }

  List<String> check(Source sample) {
    List<String> found = new ArrayList<>();
    problems = found;
    members(targets, new Scope(sample, null, null));
    return found;
  }

  private void members(List<Target> members, Scope scope) {
    for (Target target : members) {
      Source.Member member = find(target, scope);
      String fallback = target.rule() == null ? null : target.rule().fallback();
      if (member != null) {
        member.taken = true;
        field(target, fallback != null && isEmpty(member) ? fallback : member.value, scope);
      } else if (fallback != null) {
        field(target, fallback, scope);
      } else if (isFlattened(target) && (!target.isOptional() || hasSource(target, scope, true))) {
        out.writeLong(Tags.VALUE);
        members(target.members(), flattened(target, scope));
      } else {
        missing(target, members, scope);
      }
    }
  }

  private void missing(Target target, List<Target> siblings, Scope scope) {
    Field field = target.field();
    boolean covered =
        field.options().when() != null
            || hasSource(target, scope, false)
            || siblings.stream()
                .anyMatch(
                    other ->
                        target.rivals().contains(other.field()) && hasSource(other, scope, false));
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
    out.writeLong(derivable || (covered && !field.isNullable()) ? Tags.LACKING : Tags.NULL);
  }

  private static boolean takesNull(Field field) {
    return field.isNullable()
        || (field.options().fitting().nullAs() != null
            && field.type() != null
            && field.options().occurs() == null);
  }

  private void field(Target target, @Nullable Object value, Scope scope) {
    Field field = target.field();
    if (field.options().occurs() == null) {
      element(target, value, scope);
    } else if (recorder != null && value instanceof Part part && part.isArray()) {
      recorder.array(part, element -> element(target, element, scope));
    } else if (value instanceof List<?>
        || ((value == null || "".equals(value)) && !target.isOptional())) {
      List<?> elements = value instanceof List<?> list ? list : List.of();
      out.writeLong(Tags.VALUE);
      if (!elements.isEmpty()) {
        out.writeLong(elements.size());
        elements.forEach(element -> element(target, element, scope));
      }
      out.writeLong(0);
    } else if (value == null || "".equals(value)) {
      out.writeLong(Tags.NULL);
    } else {
      refuse(field, Condition.ERROR.because("it repeats, and its source does not"), value);
    }
  }

  private void element(Target target, @Nullable Object value, Scope scope) {
    ValueAdapter adapter = target.value();
    if (adapter == null) {
      group(target, value instanceof String text && text.isBlank() ? null : value, scope);
    } else if (recorder != null && value instanceof Part part && !part.isArray()) {
      recorder.value(target, adapter, part);
    } else {
      store(target, value);
    }
  }

  private void store(Target target, @Nullable Object value) {
    ValueAdapter adapter = Objects.requireNonNull(target.value());
    boolean empty =
        value instanceof String text
            && (adapter.takesEmpty() ? text.isEmpty() && !target.takesEmpty() : text.isBlank());
    if (empty || value == null) {
      out.writeLong(Tags.NULL);
    } else if (value instanceof Part) {
      refuse(target.field(), ValueAdapter.mismatch(value), value);
    } else {
      try {
        adapter.write(value, doubles, out);
      } catch (ConditionException e) {
        refuse(target.field(), e, value);
      }
    }
  }

  private void group(Target target, @Nullable Object value, Scope scope) {
    if (value != null && !(value instanceof Source)) {
      refuse(target.field(), ValueAdapter.mismatch(value), value);
      return;
    }
    Source source = value instanceof Source given ? given : new Source(false);
    Scope inner = new Scope(source, null, scope);
    boolean vacant =
        value == null
            || (source.flat && target.members().stream().noneMatch(m -> hasSource(m, inner, true)));
    if (vacant && (target.isOptional() || target.field().hasNullableElements())) {
      out.writeLong(Tags.NULL);
      return;
    }
    if (value == null) {
      target
          .members()
          .forEach(
              member -> source.members.put(member.key(), new Source.Member(member.key(), null)));
    }
    out.writeLong(Tags.VALUE);
    members(target.members(), inner);
  }

  private void refuse(Field field, ConditionException cause, Object value) {
    boolean single = !(value instanceof Source || value instanceof List || value instanceof byte[]);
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
  private boolean hasSource(Target target, Scope scope, boolean filled) {
    Source.Member member = find(target, scope);
    if (member == null) {
      return isFlattened(target)
          && target.members().stream()
              .anyMatch(m -> hasSource(m, flattened(target, scope), filled));
    }
    if (member.value instanceof Source group && group.flat && filled) {
      return target.members().stream()
          .anyMatch(m -> hasSource(m, new Scope(group, null, scope), true));
    }
    return !filled || problems != null || !isEmpty(member);
  }

  /** A part is taken to be filled, and so its plan is only for records in which it is. */
  private static boolean isEmpty(Source.Member member) {
    if (member.value instanceof Part part) {
      part.needed = true;
    }
    return member.value == null || "".equals(member.value);
  }

  private Source.@Nullable Member find(Target target, Scope scope) {
    FieldMap.Rule rule = target.rule();
    if (rule != null && rule.value() != null) {
      return new Source.Member(target.key(), rule.value());
    }
    if (rule != null && rule.from() != null) {
      List<String> path = List.of(Names.key(rule.from()).split("\\.", -1));
      Source.Member member = null;
      for (Scope around = scope; around != null && member == null; around = around.outer()) {
        member = around.source().at(path);
      }
      return member;
    }
    Map<String, Source.Member> members = scope.source().members;
    Source.Member member =
        members.get(scope.prefix() == null ? target.key() : scope.prefix() + target.key());
    if (member != null || !target.unique()) {
      return member;
    }
    member = members.get(target.key());
    return member != null ? member : scope.source().below(target.key(), groupKeys);
  }

  private static boolean isFlattened(Target target) {
    return target.value() == null && target.field().options().occurs() == null;
  }

  private static Scope flattened(Target group, Scope scope) {
    return new Scope(
        scope.source(),
        Objects.requireNonNullElse(scope.prefix(), "") + group.key() + "-",
        scope.outer());
  }
}
