package dev.unreel.transforms.encode;

import dev.unreel.schemas.declaration.DeclaredOptions;
import dev.unreel.schemas.declaration.JoinedFields;
import dev.unreel.schemas.declaration.Occurs;
import dev.unreel.schemas.declaration.Until;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.decode.FieldLinks;
import dev.unreel.transforms.decode.scalar.ValueReaders;
import dev.unreel.transforms.form.FormCodec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the writer of each field of a layout. */
final class WriterCompiler {
  private final Layout layout;
  private final EncodeState state;
  private final boolean quick;
  private final FieldLinks links;
  private final ConstantWriter constants;
  private final ValueReaders readers;

  private final @Nullable ElementaryStorage[] storages;
  private final Map<Integer, OccurrenceWriter> contents = new HashMap<>();

  /** Unless it is {@code quick}, it takes no fast path. */
  WriterCompiler(Layout layout, EncodeState state, boolean quick) {
    this.layout = layout;
    this.state = state;
    this.quick = quick;
    this.links = state.links;
    this.constants = new ConstantWriter(layout, this::storage);
    this.storages = new ElementaryStorage[layout.fields().size()];
    this.readers = new ValueReaders(quick, null);
  }

  OccurrenceWriter record() {
    return group(layout.record(), false);
  }

  /** Whether any formula uses a field. */
  boolean hasFormulas() {
    return links.usedIn(layout.record()).length > 0;
  }

  /** Whether bits that were written field by field might still read as other values. */
  boolean needsReadingBack() {
    return (state.tagged && hasFormulas())
        || layout.fields().stream().anyMatch(WriterCompiler::dependsOnOthers);
  }

  private static boolean dependsOnOthers(Field field) {
    DeclaredOptions o = field.options();
    return Stream.of(o.when(), o.at(), o.redefines(), o.until(), o.expect(), o.nullIf(), o.join())
        .anyMatch(Objects::nonNull);
  }

  /** The values of the field with this id, which has a type. */
  ElementaryStorage storage(int id) {
    ElementaryStorage storage = storages[id];
    if (storage == null) {
      storage = storage(layout.fields().get(id));
      storages[id] = storage;
    }
    return storage;
  }

  private ElementaryStorage storage(Field field) {

    return new ElementaryStorage(field, FormCodec.of(field, readers), quick, state);
  }

  Equation equation(Formula formula, Field owner) {
    return new Equation(formula, owner, state.probe, constants);
  }

  /**
   * For the last of several members that share their bits with no condition to choose by, the index
   * of the first of them that is output; otherwise -1.
   */
  private static int firstView(List<Field> members, int last) {
    if (last + 1 < members.size() && members.get(last + 1).overlays() >= 0) {
      return -1;
    }
    int first = -1;
    for (int i = last; i >= 0 && (i == last || members.get(i + 1).overlays() >= 0); i--) {
      if (members.get(i).options().when() != null) {
        return -1;
      }
      first = members.get(i).isOutput() ? i : first;
    }
    return members.get(last).overlays() < 0 ? -1 : first;
  }

  /** {@code contested} is whether the group lies in a redefinition that no condition chooses. */
  private OccurrenceWriter group(Field group, boolean contested) {
    List<Field> fields = group.members();
    List<GroupWriter.Member> members = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      boolean shared = links.isShared(field);
      Formula at = field.options().at();
      Equation position = at == null ? null : equation(at, field);
      boolean redefined = shared && field.overlays() < 0;
      FieldWriter writer = field(field, contested || (shared && field.options().when() == null));
      members.add(new GroupWriter.Member(field, position, redefined, firstView(fields, i), writer));
    }
    return new GroupWriter(
        members, quick ? RunFinder.among(members, state) : new RunWriter[members.size()]);
  }

  private FieldWriter field(Field field, boolean contested) {
    DeclaredOptions options = field.options();
    ElementWriter.Role role = new ElementWriter.Role(links.isShared(field), links.usedIn(field));
    List<Field> shapes = field.shapes();
    OccurrenceWriter content =
        shapes.size() == 1
            ? content(field, contested)
            : new CycledElementWriter(shapes, shape -> elementary(storage(shape), null, contested));
    contents.put(field.id(), content);
    PendingCondition expect = condition(options.expect(), field);
    PendingCondition nullIf = condition(options.nullIf(), field);
    ElementWriter element = new ElementWriter(field, content, expect, nullIf, role);
    Occurs occurs = options.occurs();
    ArrayWriter array = occurs == null ? null : array(field, occurs, element);
    Formula when = options.when();
    int kind = KindCondition.kind(when);
    if (when != null && kind != KindCondition.NONE) {
      when = KindCondition.test(when);
    }
    boolean tagged = state.tagged || field.isNullable();
    return new FieldWriter(
        field, field.isOutput(), tagged, kind, condition(when, field), array, element);
  }

  private ArrayWriter array(Field field, Occurs occurs, ElementWriter element) {
    Until until = field.options().until();
    boolean tagged = state.tagged || field.hasNullableElements();
    long most =
        occurs.most().orElse(Layout.LARGEST_RECORD / Math.max(1, field.elementSize().least()));
    Equation count = equation(occurs.count(), field);
    PendingCondition sentinel = condition(until == null ? null : until.sentinel(), field);
    RunWriter run = quick ? RunFinder.ofElement(field, tagged, element, state) : null;
    return new ArrayWriter(
        field, occurs.least(), most, count, until, sentinel, element, run, tagged);
  }

  private OccurrenceWriter content(Field field, boolean contested) {
    if (field.type() == null) {
      return group(field, contested);
    }
    OccurrenceWriter members = field.members().isEmpty() ? null : group(field, contested);
    JoinedFields join = field.options().join();
    Formula count = field.options().length() == null ? null : field.options().length().count();
    OccurrenceWriter value =
        join != null
            ? join(field, join)
            : elementary(
                storage(field.id()), count == null ? null : equation(count, field), contested);
    return members == null ? value : new ValueOverMembers(members, value);
  }

  private OccurrenceWriter elementary(
      ElementaryStorage storage, @Nullable Equation count, boolean contested) {
    return new ElementaryWriter(
        storage, count, contested, state.initialValues.owner(storage.field));
  }

  private OccurrenceWriter join(Field field, JoinedFields join) {
    List<JoinWriter.Part> parts =
        join.parts().stream()
            .map(part -> ((Expression.Reference) part.expression()).field())
            .map(id -> new JoinWriter.Part(storage(id), Objects.requireNonNull(contents.get(id))))
            .toList();
    JoinWriter content = new JoinWriter(storage(field.id()), parts, join.separator());
    constants.joins.put(field.id(), content);
    return content;
  }

  private @Nullable PendingCondition condition(@Nullable Formula formula, Field owner) {
    return formula == null ? null : new PendingCondition(formula, owner, state.probe, constants);
  }

  /** A group that {@code as} makes one value of. */
  private record ValueOverMembers(OccurrenceWriter members, OccurrenceWriter value)
      implements OccurrenceWriter {
    @Override
    public long write(EncodeState state, long at, int tag) {
      long end = members.fill(state, at);
      value.write(state, at, tag);
      return end;
    }

    @Override
    public long fill(EncodeState state, long at) {
      long end = members.fill(state, at);
      value.fill(state, at);
      return end;
    }

    @Override
    public boolean isUnset(EncodeState state, long at, long end) {
      return value.isUnset(state, at, end);
    }

    @Override
    public boolean unset(EncodeState state, long at, long end) {
      return value.unset(state, at, end);
    }
  }
}
