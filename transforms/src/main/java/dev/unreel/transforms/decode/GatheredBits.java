package dev.unreel.transforms.decode;

import dev.unreel.schemas.declaration.GatheredRuns;
import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.bits.Bits;

/** A value that is put together from runs of its field's bits. */
final class GatheredBits extends FieldBits {
  private final GatheredRuns.Range[] ranges;

  GatheredBits(Field field, GatheredRuns gather) {
    super(field);
    ranges = gather.ranges().toArray(GatheredRuns.Range[]::new);
    bits = gather.bits();
    data = new byte[Bits.bytesFor(bits)];
  }

  @Override
  boolean find(DecodeState state, long start, long room) {
    long next = 0;
    for (GatheredRuns.Range range : ranges) {
      if (range.first() <= range.last()) {
        Bits.copy(state.data, start + range.first(), data, next, range.bits());
      } else {
        for (int i = 0; i < range.bits(); i++) {
          Bits.put(data, next + i, 1, Bits.get(state.data, start + range.first() - i, 1));
        }
      }
      next += range.bits();
    }
    return true;
  }
}
