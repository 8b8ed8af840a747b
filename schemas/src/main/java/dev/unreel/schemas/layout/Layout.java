package dev.unreel.schemas.layout;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.DeclarationLimits;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.type.PackedType;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;

/** The fields of a record, resolved. */
public final class Layout {
  /** The most bits that a record may have: 64 MiB. */
  public static final long LARGEST_RECORD = (long) Limit.RECORD_BYTES.most() * Byte.SIZE;

  private final Machine machine;
  private final Field record;
  private final List<Field> fields;

  private final Scope scope = new Scope();
  private final BooleanSupplier rearranged;
  private final boolean fastPaths;

  /**
   * As {@link #resolve}, with the answers to {@link #isRearranged} and {@link #allowsFastPaths}.
   */
  public Layout(
      Declaration declared, Machine machine, BooleanSupplier rearranged, boolean fastPaths) {
    this.machine = machine;
    this.rearranged = rearranged;
    this.fastPaths = fastPaths;
    this.record = new LayoutResolver(scope).record(DeclarationLimits.checked(declared));
    this.fields = record.flattened().toList();
    LayoutLimits.check(fields);
  }

  /** Gives positions to a group and all inside it. */
  public static Layout resolve(Declaration record, Machine machine) {
    return new Layout(record, machine, () -> false, true);
  }

  /** Binds the names of a formula that stands just after a field, which may be the record. */
  public Formula bind(Formula formula, Field after, Expression.Kind wanted) {
    return scope.bindAfter(formula, after, wanted);
  }

  /**
   * Whether the old rules would put its values in other bits, or its records in another framing.
   */
  public boolean isRearranged() {
    return rearranged.getAsBoolean();
  }

  /** Each field's offset and sizes, for comparing two layouts. Names play no part. */
  public long[] arrangement() {
    return fields.stream()
        .flatMapToLong(
            field ->
                LongStream.of(
                    field.members().size(),
                    field.offset().least(),
                    field.elementSize().least(),
                    field.size().least(),
                    field.type() instanceof PackedType packed ? packed.firstDigitPlace() : 0))
        .toArray();
  }

  /** False under {@code record.fast-paths: false}: then every value goes the generic way. */
  public boolean allowsFastPaths() {
    return fastPaths;
  }

  public Machine machine() {
    return machine;
  }

  /** The group that is the whole record. */
  public Field record() {
    return record;
  }

  /** Every field, the record first, each at the index of its {@link Field#id}. */
  public List<Field> fields() {
    return fields;
  }

  public Span size() {
    return record.size();
  }
}
