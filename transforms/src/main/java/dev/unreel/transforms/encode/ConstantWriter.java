package dev.unreel.transforms.encode;

import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.StoredConstant;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.BitType;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.ConstantCodes;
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
import org.jspecify.annotations.Nullable;

/** Writes constants into fields that the data lacks. Each method says whether it could. */
final class ConstantWriter {
  private final Layout layout;
  private final IntFunction<ElementaryStorage> storages;

  /** The writers of the joined fields, by id. */
  final Map<Integer, JoinWriter> joins = new HashMap<>();

  ConstantWriter(Layout layout, IntFunction<ElementaryStorage> storages) {
    this.layout = layout;
    this.storages = storages;
  }

  /** Whether the record has the field, and nothing has given it a value. */
  boolean isOpen(EncodeState state, Expression.Reference reference) {
    Field field = layout.fields().get(reference.field());
    return isFiller(state, field)
        && state.probe.position(field, reference.inPlace()) != RecordProbe.ABSENT;
  }

  /** Keeps the value that an open field now has from being changed again. */
  void close(EncodeState state, Expression.Reference reference) {
    if (isOpen(state, reference)) {
      state.origins[reference.field()] = EncodeState.Origin.DERIVED;
      state.derived.set(reference.field());
    }
  }

  boolean set(EncodeState state, Expression.Reference reference, Expression constant) {
    Field field = layout.fields().get(reference.field());
    Value value = valueOf(constant, field);
    if (value == null
        || field.type() == null
        || field.options().length() != null
        || !isOpen(state, reference)) {
      return false;
    }
    ElementaryStorage storage = storages.apply(field.id());
    JoinWriter join = joins.get(field.id());
    try {
      if (join == null) {
        long at = claim(state, reference);
        storage.store(value, state.bits.array(), at);
      } else {
        join.distribute(state, alone(storage, value));
      }
      return true;
    } catch (ConditionException unfit) {
      return false;
    }
  }

  /** Writes a constant's codes, as {@link Expression.Stored} compares them. */
  boolean setCodes(EncodeState state, Expression.Reference reference, StoredConstant image) {
    Field field = layout.fields().get(reference.field());
    CharacterSet charset = StoredComparison.charset(field).orElse(layout.machine().charset());
    ConstantCodes codes = ConstantCodes.of(image, charset);
    if (codes == null || !isOpen(state, reference)) {
      return false;
    }
    long at = claim(state, reference);
    codes.put(0, state.bits.array(), at, field.elementSize().least());
    return true;
  }

  boolean setBits(EncodeState state, Expression.Reference reference, BigInteger pattern) {
    Field field = layout.fields().get(reference.field());
    if (!isOpen(state, reference) || (field.members().isEmpty() && !field.hasFixedBits())) {
      return false;
    }
    long at = claim(state, reference);
    if (!field.members().isEmpty()) {
      Bits.putBig(state.bits.array(), at, (int) field.elementSize().least(), pattern);
      return true;
    }
    ElementaryStorage storage = storages.apply(field.id());
    BitBuffer value = new BitBuffer();
    value.setSize(storage.type.bits());
    Bits.putBig(value.array(), 0, (int) value.size(), pattern);
    if (joins.containsKey(field.id())) {
      joins.get(field.id()).distribute(state, value);
    } else {
      storage.scatter(value.array(), state.bits.array(), at);
    }
    return true;
  }

  private long claim(EncodeState state, Expression.Reference reference) {
    Field field = layout.fields().get(reference.field());
    long at = state.probe.position(field, reference.inPlace());
    state.extend(at + field.elementSize().least());
    state.derived.set(field.id());
    return at;
  }

  private static BitBuffer alone(ElementaryStorage storage, Value value) {
    BitBuffer bits = new BitBuffer();
    if (value instanceof Value.Text text && !storage.field.hasFixedBits()) {
      byte[] utf8 = text.characters().getBytes(StandardCharsets.UTF_8);
      bits.append(utf8, 0, utf8.length * 8L);
    } else {
      bits.setSize(storage.type.bits());
      storage.store(value, bits.array(), 0);
    }
    return bits;
  }

  private static @Nullable Value valueOf(Expression constant, Field field) {
    if (constant instanceof Expression.Numeral numeral) {
      BigDecimal number = numeral.value();
      return field.type() instanceof BitType
          ? new Value.BitString(number.toPlainString())
          : Real.of(number);
    }
    return constant instanceof Expression.Text text ? new Value.Text(text.value()) : null;
  }

  private static boolean isFiller(EncodeState state, Field field) {
    return state.origins[field.id()] == EncodeState.Origin.FILLER
        && (field.members().isEmpty()
            || field.members().stream().allMatch(member -> isFiller(state, member)));
  }
}
