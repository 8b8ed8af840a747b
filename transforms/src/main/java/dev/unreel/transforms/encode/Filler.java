package dev.unreel.transforms.encode;

import dev.unreel.schemas.declaration.NullAs;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.DecimalType;
import dev.unreel.schemas.type.EditedFloatType;
import dev.unreel.schemas.type.Representation;
import dev.unreel.schemas.type.Sign;
import dev.unreel.schemas.type.SkipType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.VaryingType;
import dev.unreel.schemas.type.ZonedType;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.decode.StoredComparison;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bits that stand where the data says nothing. */
final class Filler {
  private final CharacterSet charset;

  /** Whether the record is nothing but characters. */
  private final boolean allText;

  /** Whether room that no field uses is blank: in text, and in byte records that hold some. */
  private final boolean blankRoom;

  Filler(Layout layout) {
    List<Representation> types =
        layout.fields().stream()
            .filter(f -> f.members().isEmpty())
            .map(Field::type)
            .filter(Objects::nonNull)
            .map(Type::representation)
            .filter(t -> t != Representation.SKIP)
            .toList();
    charset = layout.machine().charset();
    allText = types.stream().allMatch(Representation::isCharacters);
    blankRoom =
        allText
            || (charset.bits() == Byte.SIZE
                && types.stream().anyMatch(Representation::isCharacters));
  }

  /** Fills room that no field uses, which holds zeros so far. */
  void room(byte[] data, long from, long to) {
    if (blankRoom && (charset.hasSpareBits() || from % charset.bits() == 0)) {
      blanks(charset.startingAt(from), data, from, to - from);
    }
  }

  /** The bits of a field that has no value: blank text, a number that is zero, or zero bits. */
  byte[] image(Field field, long bits) {
    byte[] image = new byte[Bits.bytesFor(bits)];
    Type type = field.type();
    if (type instanceof TextType text) {
      blanks(text.charset(), image, 0, bits);
    } else if (type instanceof SkipType) {
      if (allText || (blankRoom && field.spelling().equals("unused"))) {
        blanks(charset.startingAt(field.offset().least()), image, 0, bits);
      }
    } else if (type != null
        && (type.representation().isReal() || type instanceof ComplexType)
        && field.options().gather() == null) {
      try {
        Codec.of(type).write(Real.ZERO, Rounding.DEFAULT, image, 0);
      } catch (ConditionException noDigits) {
        Arrays.fill(image, (byte) 0);
      }
    }
    return image;
  }

  /** The bits of a null that is stored as {@code null-as} says; null for the usual filler. */
  byte @Nullable [] image(Field field, long bits, NullAs choice) {
    byte[] image = new byte[Bits.bytesFor(bits)];
    if (choice == NullAs.LOW_VALUES || field.type() instanceof VaryingType) {
      return image;
    }
    CharacterSet set = StoredComparison.charset(field).orElse(charset);
    if (choice == NullAs.SPACES) {
      blanks(set, image, 0, bits);
      return image;
    }
    boolean characters =
        field
            .flattened()
            .filter(part -> part.members().isEmpty())
            .allMatch(part -> part.type() instanceof TextType || isPlainDigits(part.type()));
    if (!characters) {
      return field.members().isEmpty() ? image(field, bits) : null;
    }
    repeat(set.code('0'), set, image, 0, bits);
    return image;
  }

  /** The patterns that may mark a field as never filled in, the likeliest first. */
  List<byte[]> unset(Type type, long bits) {
    Type part = type instanceof ComplexType complex ? complex.part() : type;
    byte[] blanks = new byte[Bits.bytesFor(bits)];
    byte[] ones = blanks.clone();
    Arrays.fill(ones, (byte) -1);
    CharacterSet set =
        part instanceof DecimalType decimal
            ? decimal.charset()
            : part instanceof TextType text
                ? text.charset()
                : part instanceof EditedFloatType edited ? edited.charset() : charset;
    blanks(set, blanks, 0, bits);
    return List.of(blanks, new byte[blanks.length], ones);
  }

  private static void blanks(CharacterSet set, byte[] data, long at, long bits) {
    repeat(set.blank(), set, data, at, bits);
  }

  private static void repeat(int code, CharacterSet set, byte[] data, long at, long bits) {
    if (code == CharacterSet.NONE) {
      return;
    }
    long count = set.codesIn(bits);
    if (set.bits() == Byte.SIZE && !set.hasSpareBits() && (at & 7) == 0) {
      Arrays.fill(data, (int) (at >>> 3), (int) ((at >>> 3) + count), (byte) code);
      return;
    }
    for (long i = 0; i < count; i++) {
      Bits.put(data, at + set.offset(i), set.bits(), code);
    }
  }

  private static boolean isPlainDigits(@Nullable Type type) {
    return type instanceof ZonedType zoned && zoned.sign() == Sign.UNSIGNED;
  }
}
