package dev.unreel.transforms.decode;

import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.type.SkipType;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.scalar.ValueReaders;
import java.util.Arrays;
import java.util.List;

/**
 * A formula over one short field, such as the test of a record's type. It is worked out once for
 * each pattern of that field's bits, and then looked up.
 */
final class MemoizedTerm implements IntegerTerm {
  private static final int LONGEST_FIELD = 56;
  private static final int SLOT_BITS = 7;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final IntegerTerm term;
  private final Field field;
  private final boolean inPlace;
  private final int bits;
  private final long room;
  private final long[] patterns = new long[1 << SLOT_BITS];
  private final long[] values = new long[1 << SLOT_BITS];

  /** Whether evaluating the formula marks the field's bits as read, as decoding them does. */
  private final boolean[] passes = new boolean[1 << SLOT_BITS];

  private MemoizedTerm(IntegerTerm term, Field field, boolean inPlace, long bits) {
    this.term = term;
    this.field = field;
    this.inPlace = inPlace;
    this.bits = (int) bits;
    room = field.elementSize().least();
    Arrays.fill(patterns, -1);
  }

  /** The term of an expression, remembered if it depends on the bits of one short field alone. */
  static IntegerTerm of(
      IntegerTerm term, Expression expression, Layout layout, ValueReaders values) {
    List<Expression.Reference> references = expression.references().distinct().toList();
    if (references.size() != 1
        || expression.operands().anyMatch(Expression.Chosen.class::isInstance)) {
      return term;
    }
    Field field = layout.fields().get(references.get(0).field());
    Type type = field.type();
    return type != null && isShort(field) && values.scalar(type).quick() != null
        ? new MemoizedTerm(term, field, references.get(0).inPlace(), type.bits())
        : term;
  }

  /** Whether a field's value depends on its first few bits alone. */
  static boolean isShort(Field field) {
    Type type = field.type();

    return type != null
        && field.members().isEmpty()
        && FieldBits.liesInPlace(field)
        && !(type instanceof SkipType)
        && type.bits() > 0
        && type.bits() <= LONGEST_FIELD;
  }

  /** Spreads patterns over the slots of a table. */
  static int slot(long pattern, int slotBits) {
    return (int) ((pattern * GOLDEN_RATIO) >>> -slotBits);
  }

  @Override
  public long evaluate(DecodeState state) {
    long at = state.position(field, inPlace);
    if (at == DecodeState.ABSENT || at + room > state.limit) {
      return term.evaluate(state);
    }
    long pattern = Bits.get(state.data, at, bits);
    int slot = slot(pattern, SLOT_BITS);
    if (patterns[slot] != pattern) {
      learn(state, pattern, slot);
    } else if (passes[slot]) {
      state.pass(at + room);
    }
    return values[slot];
  }

  private void learn(DecodeState state, long pattern, int slot) {
    long before = state.exchangeReach(0);
    long reached;
    try {
      values[slot] = term.evaluate(state);
    } finally {
      reached = state.exchangeReach(before);
      state.pass(reached);
    }
    patterns[slot] = pattern;
    passes[slot] = reached > 0;
  }
}
