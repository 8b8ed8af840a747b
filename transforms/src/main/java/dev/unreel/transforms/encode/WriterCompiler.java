package dev.unreel.transforms.encode;

import dev.unreel.schemas.declaration.DeclaredOptions;
import dev.unreel.schemas.declaration.JoinedFields;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.decode.scalar.ScalarReader;
import dev.unreel.transforms.decode.scalar.ValueReaders;
import dev.unreel.transforms.form.FormCodec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the writer of each field of a layout. */
final class WriterCompiler {
  private final Layout layout;
  private final EncodeState draft;
  private final boolean quick;
  private final boolean tagged;
  private final ConstantWriter assignments;
  private final ValueReaders readers;
  private final ElementaryStorage.Scratch scratch =
      new ElementaryStorage.Scratch(new AvroBuffer(), new AvroBuffer(), new BitBuffer());
  private final @Nullable ElementaryStorage[] leaves;
  private final Map<Integer, OccurrenceWriter> contents = new HashMap<>();

  /** The ids of the fields that formulas use. */
  private final Set<Integer> used = new HashSet<>();

  /** Unless it is {@code quick}, it takes no fast path. */
  WriterCompiler(Layout layout, EncodeState draft, boolean quick) {
    this.layout = layout;
    this.draft = draft;
    this.quick = quick;
    this.tagged = draft.tagged;
    this.assignments = new ConstantWriter(layout, this::leaf);
    this.leaves = new ElementaryStorage[layout.fields().size()];
    Map<Type, ScalarReader> scalars = new HashMap<>();
    this.readers =
        new ValueReaders(
            type ->
                scalars.computeIfAbsent(type, quick ? ScalarReader::of : ScalarReader::generic));
    layout.fields().stream()
        .flatMap(field -> field.options().formulas())
        .flatMap(formula -> formula.expression().references())
        .forEach(reference -> used.add(reference.field()));
  }

  OccurrenceWriter record() {
    return group(layout.record(), false);
  }

  /** Whether any formula uses a field. */
  boolean hasFormulas() {
    return !used.isEmpty();
  }

  /** Whether bits that were written field by field might still read as other values. */
  boolean needsReadingBack() {
    return (tagged && hasFormulas())
        || layout.fields().stream()
            .map(Field::options)
            .flatMap(
                o ->
                    Stream.of(
                        o.when(),
                        o.at(),
                        o.redefines(),
                        o.until(),
                        o.expect(),
                        o.nullIf(),
                        o.join()))
            .anyMatch(Objects::nonNull);
  }

  /** The values of the field with this id, which has a type. */
  ElementaryStorage leaf(int id) {
    ElementaryStorage leaf = leaves[id];
    if (leaf == null) {
      leaf = leaf(layout.fields().get(id));
      leaves[id] = leaf;
    }
    return leaf;
  }

  private ElementaryStorage leaf(Field field) {

    return new ElementaryStorage(field, FormCodec.of(field, readers), quick, draft, scratch);
  }

  Equation equation(Formula formula, Field owner) {
    return new Equation(formula, owner, draft.probe, assignments);
  }

  /** Whether a member of a group redefines another, or is redefined. */
  static boolean isShared(List<Field> members, int index) {
    return members.get(index).overlays() >= 0
        || members.stream().anyMatch(other -> other.overlays() == index);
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
      boolean shared = isShared(fields, i);
      Formula at = field.options().at();
      members.add(
          new GroupWriter.Member(
              field,
              at == null ? null : equation(at, field),
              shared && field.overlays() < 0,
              shared ? firstView(fields, i) : -1,
              field(field, shared, contested || (shared && field.options().when() == null))));
    }
    return new GroupWriter(
        members, quick ? RunFinder.among(members, draft) : new RunWriter[members.size()]);
  }

  private FieldWriter field(Field field, boolean shared, boolean contested) {
    DeclaredOptions options = field.options();
    ElementWriter.Role role =
        new ElementWriter.Role(
            shared, field.flattened().mapToInt(Field::id).filter(used::contains).toArray());
    List<Field> shapes = field.shapes();
    OccurrenceWriter content =
        shapes.size() == 1
            ? content(field, contested)
            : new CycledElementWriter(shapes, shape -> leafContent(leaf(shape), null, contested));
    contents.put(field.id(), content);
    ElementWriter element =
        new ElementWriter(
            field, content, wish(options.expect(), field), wish(options.nullIf(), field), role);
    ArrayWriter array =
        options.occurs() == null
            ? null
            : new ArrayWriter(
                field,
                equation(options.occurs().count(), field),
                wish(options.until() == null ? null : options.until().sentinel(), field),
                element,
                quick ? RunFinder.ofElement(field, element, draft) : null,
                tagged || field.hasNullableElements());
    Formula when = options.when();
    if (when != null && KindCondition.kind(when) != KindCondition.NONE) {
      when = KindCondition.test(when);
    }
    return new FieldWriter(
        field, tagged || field.isNullable(), wish(when, field), array, element, role);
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
            : leafContent(
                leaf(field.id()), count == null ? null : equation(count, field), contested);
    return members == null ? value : new ValueOverMembers(members, value);
  }

  private OccurrenceWriter leafContent(
      ElementaryStorage leaf, @Nullable Equation count, boolean contested) {
    return new ElementaryWriter(leaf, count, contested, draft.initialValues.owner(leaf.field));
  }

  private OccurrenceWriter join(Field field, JoinedFields join) {
    List<JoinWriter.Part> parts =
        join.parts().stream()
            .map(part -> ((Expression.Reference) part.expression()).field())
            .map(id -> new JoinWriter.Part(leaf(id), Objects.requireNonNull(contents.get(id))))
            .toList();
    JoinWriter content = new JoinWriter(leaf(field.id()), parts, join.separator());
    assignments.joins.put(field.id(), content);
    return content;
  }

  private @Nullable PendingCondition wish(@Nullable Formula formula, Field owner) {
    return formula == null ? null : new PendingCondition(formula, owner, draft.probe, assignments);
  }

  /** A group that {@code as} makes one value of. */
  private record ValueOverMembers(OccurrenceWriter members, OccurrenceWriter value)
      implements OccurrenceWriter {
    @Override
    public long write(EncodeState draft, long at, int tag) {
      long end = members.fill(draft, at);
      value.write(draft, at, tag);
      return end;
    }

    @Override
    public long fill(EncodeState draft, long at) {
      long end = members.fill(draft, at);
      value.fill(draft, at);
      return end;
    }

    @Override
    public boolean isUnset(EncodeState draft, long at, long end) {
      return value.isUnset(draft, at, end);
    }

    @Override
    public boolean unset(EncodeState draft, long at, long end) {
      return value.unset(draft, at, end);
    }
  }
}
