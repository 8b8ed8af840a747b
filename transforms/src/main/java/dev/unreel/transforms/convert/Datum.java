package dev.unreel.transforms.convert;

import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.value.Value;

/** One value in the bits of its type. It starts at bit 0, and is immutable. */
public final class Datum {
  private final Type type;
  private final byte[] data;

  private Datum(Type type, byte[] data) {
    this.type = type;
    this.data = data;
  }

  /** A copy of the field that starts at bit {@code at}. */
  public static Datum of(Type type, byte[] data, long at) {
    requireRoom(type, data, at);
    return new Datum(type, Bits.slice(data, at, type.bits()));
  }

  private static void requireRoom(Type type, byte[] data, long at) {
    if (at < 0 || at > data.length * 8L - type.bits()) {
      throw new IllegalArgumentException(
          "the type takes %d bits from bit %d, but there are only %d"
              .formatted(type.bits(), at, data.length * 8L));
    }
  }

  /** Stores the bits in {@code target} from bit {@code at}, and changes no others. */
  public void copyTo(byte[] target, long at) {
    requireRoom(type, target, at);
    Bits.copy(data, 0, target, at, type.bits());
  }

  public Type type() {
    return type;
  }

  /** The bits, filled out to a byte with zeros. */
  public byte[] bytes() {
    return data.clone();
  }

  /**
   * The exact value.
   *
   * @throws ConditionException {@code error}, if the bits are no value of the type
   */
  public Value value() {
    return Codec.of(type).read(data, 0);
  }
}
