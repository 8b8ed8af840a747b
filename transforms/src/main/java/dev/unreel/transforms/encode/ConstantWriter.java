package dev.unreel.transforms.encode;

import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.StoredConstant;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.BitType;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.RecordProbe;
import dev.unreel.transforms.decode.StoredComparison;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** Writes constants into fields that the data lacks. Each method says whether it could. */
final class ConstantWriter {
  private final Layout layout;
  private final IntFunction<ElementaryStorage> leaves;

  /** The writers of the joined fields, by id. */
  final Map<Integer, JoinWriter> joins = new HashMap<>();

  ConstantWriter(Layout layout, IntFunction<ElementaryStorage> leaves) {
    this.layout = layout;
    this.leaves = leaves;
  }

  /** Whether the record has the field, and nothing has given it a value. */
  boolean isOpen(EncodeState draft, Expression.Reference reference) {
    Field field = layout.fields().get(reference.field());
    return isFiller(draft, field)
        && draft.probe.position(field, reference.inPlace()) != RecordProbe.ABSENT;
  }

  /** Keeps the value that an open field now has from being changed again. */
  void close(EncodeState draft, Expression.Reference reference) {
    if (isOpen(draft, reference)) {
      draft.origins[reference.field()] = EncodeState.Origin.DERIVED;
      draft.derived.set(reference.field());
    }
  }

  boolean set(EncodeState draft, Expression.Reference reference, Expression constant) {
    Field field = layout.fields().get(reference.field());
    Value value =
        constant instanceof Expression.Text text
            ? new Value.Text(text.value())
            : constant instanceof Expression.Numeral number ? valueOf(number.value(), field) : null;
    if (value == null
        || field.type() == null
        || field.options().length() != null
        || !isOpen(draft, reference)) {
      return false;
    }
    ElementaryStorage leaf = leaves.apply(field.id());
    JoinWriter join = joins.get(field.id());
    try {
      if (join == null) {
        long at = claim(draft, reference);
        leaf.store(value, draft.bits.array(), at);
      } else {
        join.distribute(draft, alone(leaf, value));
      }
      return true;
    } catch (ConditionException unfit) {
      return false;
    }
  }

  /** Writes a constant's codes, as {@link Expression.Stored} compares them. */
  boolean setCodes(EncodeState draft, Expression.Reference reference, StoredConstant image) {
    Field field = layout.fields().get(reference.field());
    CharacterSet charset = StoredComparison.charset(field).orElse(layout.machine().charset());
    int[] codes = StoredComparison.codes(image, charset);
    if (codes == null || !isOpen(draft, reference)) {
      return false;
    }
    long at = claim(draft, reference);
    boolean repeated = image.repeated() && codes.length > 0;
    for (int i = 0; i < charset.codesIn(field.elementSize().least()); i++) {
      int code = repeated || i < codes.length ? codes[i % codes.length] : charset.blank();
      Bits.put(draft.bits.array(), at + charset.offset(i), charset.bits(), code);
    }
    return true;
  }

  boolean setBits(EncodeState draft, Expression.Reference reference, BigInteger pattern) {
    Field field = layout.fields().get(reference.field());
    if (!isOpen(draft, reference) || (field.members().isEmpty() && !field.hasFixedBits())) {
      return false;
    }
    long at = claim(draft, reference);
    if (!field.members().isEmpty()) {
      Bits.putBig(draft.bits.array(), at, (int) field.elementSize().least(), pattern);
      return true;
    }
    ElementaryStorage leaf = leaves.apply(field.id());
    BitBuffer value = new BitBuffer();
    value.setSize(leaf.type.bits());
    Bits.putBig(value.array(), 0, (int) value.size(), pattern);
    if (joins.containsKey(field.id())) {
      joins.get(field.id()).distribute(draft, value);
    } else {
      leaf.scatter(value.array(), draft.bits.array(), at);
    }
    return true;
  }

  private long claim(EncodeState draft, Expression.Reference reference) {
    Field field = layout.fields().get(reference.field());
    long at = draft.probe.position(field, reference.inPlace());
    draft.extend(at + field.elementSize().least());
    draft.derived.set(field.id());
    return at;
  }

  private static BitBuffer alone(ElementaryStorage leaf, Value value) {
    BitBuffer bits = new BitBuffer();
    if (value instanceof Value.Text text && !leaf.field.hasFixedBits()) {
      byte[] utf8 = text.characters().getBytes(StandardCharsets.UTF_8);
      bits.append(utf8, 0, utf8.length * 8L);
    } else {
      bits.setSize(leaf.type.bits());
      leaf.store(value, bits.array(), 0);
    }
    return bits;
  }

  private static Value valueOf(BigDecimal number, Field field) {
    return field.type() instanceof BitType
        ? new Value.BitString(number.toPlainString())
        : Real.of(number);
  }

  private static boolean isFiller(EncodeState draft, Field field) {
    return draft.origins[field.id()] == EncodeState.Origin.FILLER
        && (field.members().isEmpty()
            || field.members().stream().allMatch(member -> isFiller(draft, member)));
  }
}
