package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.FloatType;
import dev.unreel.schemas.type.PackedType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.ZonedType;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.specialize.Specializer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes the usual values of one type at the end of a record that is growing, with no allocation.
 * Nothing lies after them yet, so whole longs are stored with no care for what they cover. It is a
 * class, not an interface, because a call through a class costs less.
 */
public abstract class QuickWriter {
  /** The answer for any other value. A {@link ValueWriter} then decides what becomes of it. */
  public static final int UNUSUAL = -1;

  /** How many bits after a field may be spoilt, and so must be in the array. */
  public static final int SPOILT = 128;

  /** What its type fixes, for {@link Specializer}; null in a class that gains nothing by that. */
  final @Nullable Record settings;

  QuickWriter() {
    this(null);
  }

  QuickWriter(@Nullable Record settings) {
    this.settings = settings;
  }

  /**
   * Stores the value at index {@code from} at bit {@code at}.
   *
   * @return the index after the value, which the caller must hold against the end of its data; or
   *     {@link #UNUSUAL}
   */
  public abstract int write(byte[] avro, int from, byte[] data, long at);

  /** A writer that does the same, and is quicker once it has been compiled for its type alone. */
  public final QuickWriter specialized() {
    return Specializer.copy(this, settings);
  }

  /** The writer for a field, if it has one. */
  public static @Nullable QuickWriter of(Field field) {
    Type type = field.type();
    if (type == null || field.options().form() != null || !field.hasFixedBits()) {
      return null;
    }
    return switch (type.representation()) {
      case TEXT -> made(AsciiWriter.Settings.of((TextType) type), AsciiWriter::new);
      case FLOAT -> made(FloatWriter.Settings.of((FloatType) type), FloatWriter::new);
      case BITS -> type.bits() == 1 ? new FlagWriter() : null;
      case BINARY, PACKED, ZONED -> ofNumber((FixedPoint) type);
      default -> null;
    };
  }

  /** A writer of the same bits each time, which takes no value. */
  public static QuickWriter filling(byte[] image, long bits) {
    return new QuickWriter() {
      @Override
      public int write(byte[] avro, int from, byte[] data, long at) {
        Bits.copy(image, 0, data, at, bits);
        return from;
      }
    };
  }

  /** Puts zeros in a field that lies at the end of a record, over whatever was spoilt there. */
  public static void wipe(byte[] data, long at, int bits) {
    for (int done = 0; done < bits; done += Long.SIZE) {
      ByteLanes.append(data, at + done, Long.SIZE, 0);
    }
  }

  private static @Nullable QuickWriter ofNumber(FixedPoint type) {
    if (type instanceof BinaryType binary && binary.width() > Long.SIZE) {
      return made(WideIntegerWriter.Settings.of(binary), WideIntegerWriter::new);
    }
    UnscaledInteger number = UnscaledInteger.of(type);
    if (number == null) {
      return null;
    }
    if (type instanceof PackedType packed) {
      PackedWriter.Settings bytes = PackedWriter.Settings.of(packed, number);
      return bytes != null ? new PackedWriter(bytes) : new DigitWriter(packed, number);
    }
    if (type instanceof ZonedType zoned) {
      ZonedWriter.Settings bytes = ZonedWriter.Settings.of(zoned, number);
      if (bytes != null) {
        return new ZonedWriter(bytes);
      }
      DigitWriter digits = new DigitWriter(zoned, number);
      return digits.hasAllCodes() ? digits : null;
    }
    return new BinaryWriter(BinaryWriter.Settings.of((BinaryType) type, number));
  }

  private static <S> @Nullable QuickWriter made(
      @Nullable S settings, Function<S, QuickWriter> maker) {
    return settings == null ? null : maker.apply(settings);
  }

  private static final class FlagWriter extends QuickWriter {
    @Override
    public int write(byte[] avro, int from, byte[] data, long at) {
      ByteLanes.append(data, at, 1, (byte) ByteLanes.lowFirst(avro, from) == 0 ? 0 : 1);
      return from + 1;
    }
  }
}
