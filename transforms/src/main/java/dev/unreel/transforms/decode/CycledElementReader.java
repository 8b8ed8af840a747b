package dev.unreel.transforms.decode;

import dev.unreel.schemas.layout.Field;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Reads an array's element in the {@linkplain Field#shapes shape} that its position gives it. */
final class CycledElementReader implements FieldReader {
  private final FieldReader[] byPhase;

  CycledElementReader(List<Field> shapes, Function<Field, FieldReader> reader) {
    byPhase = new FieldReader[Objects.requireNonNull(shapes.get(0).type()).period()];
    for (Field shape : shapes) {
      byPhase[Math.floorMod(shape.offset().least(), byPhase.length)] = reader.apply(shape);
    }
  }

  @Override
  public long read(DecodeState state, long at) {
    return byPhase[Math.floorMod(at - state.start, byPhase.length)].read(state, at);
  }
}
