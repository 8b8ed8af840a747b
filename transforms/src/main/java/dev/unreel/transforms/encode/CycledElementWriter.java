package dev.unreel.transforms.encode;

import dev.unreel.schemas.layout.Field;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Writes an array's element in the {@linkplain Field#shapes shape} that its position gives it. */
final class CycledElementWriter implements OccurrenceWriter {
  private final OccurrenceWriter[] byPhase;

  CycledElementWriter(List<Field> shapes, Function<Field, OccurrenceWriter> content) {
    byPhase = new OccurrenceWriter[Objects.requireNonNull(shapes.get(0).type()).period()];
    for (Field shape : shapes) {
      byPhase[Math.floorMod(shape.offset().least(), byPhase.length)] = content.apply(shape);
    }
  }

  @Override
  public long write(EncodeState state, long at, int tag) {
    return startingAt(at).write(state, at, tag);
  }

  @Override
  public long fill(EncodeState state, long at) {
    return startingAt(at).fill(state, at);
  }

  @Override
  public boolean isUnset(EncodeState state, long at, long end) {
    return startingAt(at).isUnset(state, at, end);
  }

  @Override
  public boolean unset(EncodeState state, long at, long end) {
    return startingAt(at).unset(state, at, end);
  }

  private OccurrenceWriter startingAt(long at) {
    return byPhase[Math.floorMod(at, byPhase.length)];
  }
}
