package dev.unreel.transforms.decode;

import dev.unreel.schemas.declaration.DeclaredOptions;
import dev.unreel.schemas.declaration.Occurs;
import dev.unreel.schemas.declaration.OnError;
import dev.unreel.schemas.declaration.Until;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.layout.Span;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.decode.UntilReader.Sentinel;
import dev.unreel.transforms.decode.scalar.ValueReaders;
import dev.unreel.transforms.form.FormCodec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Chooses the reader of each field of a layout. */
final class ReaderCompiler {
  private final Layout layout;

  private final ValueReaders values;
  private final TermCompiler terms;
  private final FieldLinks links;

  /** The ids of the redefinitions that lie within their subjects, so their ends do not matter. */
  private final Set<Integer> covered = new HashSet<>();

  private BiFunction<Field, FieldReader, FieldReader> valueWrapper = (field, reader) -> reader;

  /** What a reader is for. Each does all that the one before it does. */
  private enum Purpose {
    /** To find the end, and the fields that expressions use. */
    LOCATE,
    /** To test each {@code expect}. */
    CHECK,
    OUTPUT
  }

  ReaderCompiler(Layout layout) {
    this(layout, new ValueReaders(layout.allowsFastPaths(), null));
  }

  ReaderCompiler(Layout layout, ValueReaders values) {
    this.layout = layout;
    this.values = values;
    this.terms = new TermCompiler(layout, values);
    this.links = new FieldLinks(layout);
  }

  /** A reader that writes nothing, but finds where the record ends and where these fields are. */
  FieldReader passing(List<Integer> wanted) {
    wanted.forEach(links::use);
    return group(layout.record(), Purpose.LOCATE);
  }

  /** A reader that finds where one occurrence of a field ends. */
  FieldReader locating(Field field) {
    return content(field, Purpose.LOCATE);
  }

  FieldReader record() {
    return group(layout.record(), Purpose.OUTPUT);
  }

  /** The reader of a whole field, which writes nothing unless its group and it are output. */
  private FieldReader field(Field field, Purpose outer) {
    Purpose purpose = outer == Purpose.OUTPUT && !field.isOutput() ? Purpose.CHECK : outer;
    if (canLeap(field, field.size(), purpose)) {
      return new SkipReader(field.size().least());
    }
    Occurs occurs = field.options().occurs();
    FieldReader reader = occurs == null ? element(field, purpose) : array(field, occurs, purpose);
    Formula when = field.options().when();
    if (when == null) {
      return reader;
    }
    boolean output = purpose == Purpose.OUTPUT;
    boolean isUnion = occurs == null && field.hasNullableElements();
    return new ConditionalReader(
        when,
        terms.compile(when, field),
        output && !isUnion ? new NonNullReader(reader) : reader,
        absence(field, output),
        field.size().least(),
        links.isShared(field));
  }

  private FieldReader array(Field field, Occurs occurs, Purpose purpose) {
    boolean output = purpose == Purpose.OUTPUT;
    ElementCount count = new ElementCount(field, occurs, terms.compile(occurs.count(), field));
    List<Field> shapes = field.shapes();
    FieldReader element =
        shapes.size() == 1
            ? element(field, purpose)
            : new CycledElementReader(shapes, shape -> element(shape, purpose));
    Until until = field.options().until();
    FieldReader array =
        until == null
            ? ArrayReader.of(field, count, element, output)
            : new UntilReader(field, count, element, sentinel(field, until), output);
    if (!field.options().reservesElements()) {
      return array;
    }
    long room = field.size().most();
    return (state, at) -> {
      array.read(state, at);
      return state.pass(at + room);
    };
  }

  private @Nullable Sentinel sentinel(Field field, Until until) {
    Formula test = until.sentinel();
    if (test == null) {
      return null;
    }
    FieldReader locating = locating(field);
    return new Sentinel(test.text(), locating, terms.compile(test, field), until.inclusive());
  }

  /** The reader of one occurrence, with the options that test it. */
  private FieldReader element(Field field, Purpose purpose) {
    boolean output = purpose == Purpose.OUTPUT;
    FieldReader reader = content(field, purpose);
    Formula expect = field.options().expect();
    if (expect != null && purpose != Purpose.LOCATE) {
      reader = new ExpectingReader(field, expect.text(), terms.compile(expect, field), reader);
    }
    Formula nullIf = field.options().nullIf();
    if (nullIf != null) {
      reader =
          new NullIfReader(
              locating(field), terms.compile(nullIf, field), reader, absence(field, output));
    }
    if (field.onError() != OnError.NULL || !(output || hasChecks(field, purpose))) {
      return reader;
    }
    FieldReader passing =
        covered.contains(field.id()) && field.options().occurs() == null
            ? new SkipReader(field.elementSize().least())
            : locating(field);
    return new LenientReader(field.id(), reader, passing, absence(field, output));
  }

  /** The reader of the value or the members of one occurrence. */
  private FieldReader content(Field field, Purpose purpose) {
    if (canLeap(field, field.elementSize(), purpose)) {
      return new SkipReader(field.elementSize().least());
    }
    Type type = field.type();
    boolean output = purpose == Purpose.OUTPUT;
    FieldReader reader;
    if (field.members().isEmpty() && type != null) {
      reader = output ? valueWrapper.apply(field, value(field, type)) : passing(field);
    } else if (type != null && output) {
      FieldReader members = group(field, Purpose.CHECK);
      FieldReader value = valueWrapper.apply(field, value(field, type));
      reader =
          (state, at) -> {
            members.read(state, at);
            return value.read(state, at);
          };
    } else {
      reader = group(field, purpose);
      reader = output && field.hasNullableElements() ? new NonNullReader(reader) : reader;
    }
    return links.isUsed(field) ? new MarkingReader(field.id(), reader) : reader;
  }

  /** Has the reader of each value that is output pass through {@code wrapper}. */
  ReaderCompiler wrapping(BiFunction<Field, FieldReader, FieldReader> wrapper) {
    valueWrapper = wrapper;
    return this;
  }

  private FieldReader value(Field field, Type type) {
    DeclaredOptions options = field.options();
    boolean nullable = field.hasNullableElements();
    if (options.form() == null && options.trim() == null && FieldBits.liesInPlace(field)) {
      return new ElementaryReader(
          field, values.scalar(type), field.elementSize().least(), nullable);
    }
    return new FormReader(terms.bits(field), FormCodec.of(field, values).reader(), nullable);
  }

  private FieldReader passing(Field field) {
    if (field.elementSize().isFixed()) {
      return new SkipReader(field.elementSize().least());
    }
    FieldBits source = terms.bits(field);
    return (state, at) -> state.pass(at + source.room(state, at));
  }

  private FieldReader group(Field group, Purpose purpose) {
    List<Field> members = group.members();
    if (members.stream().noneMatch(member -> isPlaced(member) || member.overlays() >= 0)) {
      return FieldRun.sequence(members.stream().map(member -> field(member, purpose)).toList());
    }
    Set<Integer> beforeGaps = new HashSet<>();
    for (Redefinitions alternatives : Redefinitions.in(group)) {
      List<Field> fields = alternatives.fields();

      if (purpose == Purpose.OUTPUT && alternatives.mayLeaveGap()) {
        beforeGaps.add(fields.get(fields.size() - 1).id());
      }
    }
    List<PositionedGroupReader.Member> placed = new ArrayList<>();
    for (Field member : members) {
      if (member.overlays() >= 0
          && member.size().most() <= members.get(member.overlays()).size().least()) {
        covered.add(member.id());
      }
      Formula at = member.options().at();
      IntegerTerm position = at == null ? null : terms.compile(at, member);
      placed.add(
          new PositionedGroupReader.Member(
              member, position, field(member, purpose), beforeGaps.contains(member.id())));
    }
    return PositionedGroupReader.of(placed, links);
  }

  /** Whether a field can be passed without looking at anything in it. */
  private boolean canLeap(Field field, Span size, Purpose purpose) {
    if (purpose == Purpose.OUTPUT || hasChecks(field, purpose) || links.usedIn(field).length > 0) {
      return false;
    }
    return covered.contains(field.id())
        || (size.isFixed()
            && (field.offset().isFixed()
                || field.flattened().skip(1).noneMatch(ReaderCompiler::isPlaced)));
  }

  private static boolean hasChecks(Field field, Purpose purpose) {
    return purpose != Purpose.LOCATE
        && field.flattened().anyMatch(f -> f.options().expect() != null);
  }

  private static boolean isPlaced(Field field) {
    return field.alignment() > 1 || field.options().at() != null;
  }

  private AbsentField absence(Field field, boolean output) {
    return new AbsentField(links.usedIn(field), output);
  }
}
