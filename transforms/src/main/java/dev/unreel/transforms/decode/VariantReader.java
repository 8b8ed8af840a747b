package dev.unreel.transforms.decode;

import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.bits.Bits;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads records that have a few fixed variants, as those with a type code do. The first record of
 * each kind and code goes through all the conditions, and later ones through one {@link FieldRun}.
 */
final class VariantReader implements FieldReader {
  private static final int SLOT_BITS = 9;
  private static final int MOST_KINDS = 250;

  /** The most steps of all runs. Each is charged a minimum, to keep the table half empty. */
  private static final int BUDGET = 1 << 17;

  private static final int LEAST_COST = BUDGET >> (SLOT_BITS - 1);

  private final FieldReader whole;
  private final @Nullable Field code;
  private final long codeOffset;
  private final int codeBits;
  private final long codeEnd;
  private final long[] keys = new long[1 << SLOT_BITS];
  private final @Nullable FieldReader[] variants = new FieldReader[1 << SLOT_BITS];
  private int budget = BUDGET;

  private VariantReader(FieldReader whole, @Nullable Field code) {
    this.whole = whole;
    this.code = code;
    codeOffset = code == null ? 0 : code.offset().least();
    codeBits = code == null ? 0 : (int) Objects.requireNonNull(code.type()).bits();
    codeEnd = code == null ? 0 : codeOffset + code.elementSize().least();
  }

  /** A reader with the same result as {@code whole}, which reads an entire record. */
  static FieldReader of(FieldReader whole, Layout layout) {
    if (whole instanceof RunReader) {
      return whole;
    }
    Field code =
        layout.fields().stream()
            .map(field -> field.options().when())
            .filter(when -> when != null && KindCondition.kind(when) == KindCondition.NONE)
            .flatMap(when -> when.expression().references())
            .map(reference -> layout.fields().get(reference.field()))
            .filter(field -> field.offset().isFixed() && MemoizedTerm.isShort(field))
            .findFirst()
            .orElse(null);
    return new VariantReader(whole, code);
  }

  @Override
  public long read(DecodeState state, long at) {
    if (at + codeEnd > state.limit || state.kind > MOST_KINDS) {
      return whole.read(state, at);
    }
    long pattern = codeBits == 0 ? 0 : Bits.get(state.data, at + codeOffset, codeBits);
    long key = pattern << Byte.SIZE | (state.kind & 0xFF);
    int slot = MemoizedTerm.slot(key, SLOT_BITS);
    for (FieldReader variant;
        (variant = variants[slot]) != null;
        slot = (slot + 1) & (keys.length - 1)) {
      if (keys[slot] == key) {
        return variant.read(state, at);
      }
    }
    return learn(state, at, key, slot);
  }

  private long learn(DecodeState state, long at, long key, int slot) {
    long end = whole.read(state, at);
    if (budget > 0) {
      FieldRun run = VariantRecorder.of(whole, state, code);
      budget -= Math.max(LEAST_COST, run == null ? 0 : run.steps().size());
      keys[slot] = key;
      variants[slot] = run == null ? whole : new RunReader(run, whole);
    }
    return end;
  }
}
