package dev.unreel.transforms.decode;

import dev.unreel.schemas.declaration.DeclaredOptions;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.kind.Kind;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.avro.AvroBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a record's length from its first bits. It decodes only the fields that the length depends
 * on. An instance serves one thread.
 */
public final class LayoutLength implements RecordLength {
  private final DecodeState state;
  private final AvroBuffer scratch = new AvroBuffer();
  private final FieldReader fields;
  private final @Nullable IntegerTerm length;

  private LayoutLength(Layout layout, FieldReader fields, @Nullable IntegerTerm length, int kind) {
    this.state = new DecodeState(layout);
    this.state.kind = kind;
    this.fields = fields;
    this.length = length;
  }

  /** Measures records that end where their fields do. */
  public static LayoutLength of(Layout layout) {
    return new LayoutLength(
        layout, new ReaderCompiler(layout).passing(List.of()), null, KindCondition.OPEN);
  }

  /** Measures records of one kind, which end where their own fields do. */
  public static LayoutLength of(Layout layout, Kind kind) {
    ReaderCompiler compiler = new ReaderCompiler(layout);
    int id = kind.group().id();
    FieldReader all = compiler.passing(List.of(id));
    FieldReader own = compiler.locating(kind.group());
    FieldReader toItsEnd =
        (state, at) -> {
          all.read(state, at);
          return own.read(state, state.positions[id]);
        };
    return new LayoutLength(layout, kind.last() ? toItsEnd : all, null, kind.index());
  }

  /** Measures records by a formula that is bound to the layout's fields. */
  public static LayoutLength of(Layout layout, Formula length) {
    return of(layout, length, KindCondition.OPEN);
  }

  /** Works out any bound formula on records of the kind with this index. True is 1. */
  public static LayoutLength of(Layout layout, Formula length, int kind) {
    Stream<Expression.Reference> references = length.expression().references();
    List<Integer> used =
        references.filter(r -> !r.inPlace()).map(Expression.Reference::field).toList();
    FieldReader fields =
        used.stream().allMatch(id -> isAlwaysInPlace(layout, id, kind))
            ? marking(used.stream().map(layout.fields()::get).toArray(Field[]::new))
            : new ReaderCompiler(layout).passing(used);
    IntegerTerm term = new TermCompiler(layout).compile(length, layout.record());
    return new LayoutLength(layout, fields, term, kind);
  }

  /**
   * The length in bits of the record that starts these bits. It may be more than they are; a
   * formula may make it negative, and does if it uses a null.
   *
   * @throws InvalidRecordException if a field that it needs is invalid, or lies beyond the bits
   */
  @Override
  public long measure(byte[] data, long at, long bits) {
    scratch.setSize(0);
    state.begin(data, at, bits, scratch);
    long end = fields.read(state, at);
    return length == null ? end - at : length.evaluate(state);
  }

  private static boolean isAlwaysInPlace(Layout layout, int id, int kind) {
    Field used = layout.fields().get(id);
    return used.offset().isFixed()
        && used.options().join() == null
        && used.options().length() == null
        && layout.fields().stream()
            .filter(field -> mayBeAbsent(field.options(), kind))
            .flatMap(Field::flattened)
            .noneMatch(field -> field.id() == id);
  }

  private static boolean mayBeAbsent(DeclaredOptions options, int kind) {
    return options.nullIf() != null
        || (options.when() != null && (kind < 0 || KindCondition.kind(options.when()) != kind));
  }

  private static FieldReader marking(Field[] used) {
    return (state, at) -> {
      for (Field field : used) {
        state.positions[field.id()] = at + field.offset().least();
      }
      return at;
    };
  }
}
