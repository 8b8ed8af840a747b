package dev.unreel.schemas.type;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.OldRule;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.type.picture.Dialect;
import dev.unreel.schemas.type.picture.Picture;
import dev.unreel.schemas.type.picture.Usage;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Chooses the type of a COBOL item that is not made of characters. */
final class ComputationalTypes {
  private final CobolTypes item;
  private final Usage usage;
  private final Machine machine;
  private final Dialect dialect;

  ComputationalTypes(CobolTypes item, Usage usage) {
    this.item = item;
    this.usage = usage;
    this.machine = item.machine();
    this.dialect = item.dialect();
  }

  Type of(@Nullable Picture picture) {
    return dialect == Dialect.MULTICS ? multics(picture) : inBytes(picture);
  }

  private Type inBytes(@Nullable Picture picture) {
    return switch (usage) {
      case COMP_1, COMP_2 -> {
        requireNo(picture);
        yield FloatType.of(machine, usage == Usage.COMP_1 ? "single" : "double", item.location());
      }
      case COMP_3 -> packed(digits(picture), Sign.TRAILING, Sign.UNSIGNED);
      case COMP_6 -> packed(digits(picture), Sign.TRAILING, Sign.SIGNLESS);
      case BINARY, COMP, COMP_0, COMP_4, COMP_5, COMP_X, COMP_N -> binary(picture);
      case BINARY_CHAR -> whole(picture, 1, !item.item().unsigned());
      case BINARY_SHORT -> whole(picture, 2, !item.item().unsigned());
      case BINARY_LONG -> whole(picture, 4, !item.item().unsigned());
      case BINARY_DOUBLE -> whole(picture, 8, !item.item().unsigned());
      case INDEX -> whole(picture, 4, true);
      case POINTER_32 -> whole(picture, 4, false);
      case POINTER, FUNCTION_POINTER, OBJECT_REFERENCE -> whole(picture, pointerBytes(), false);
      case PROCEDURE_POINTER -> whole(picture, dialect == Dialect.IBM ? 8 : pointerBytes(), false);
      default -> throw unknown();
    };
  }

  private Type multics(@Nullable Picture picture) {
    return switch (usage) {
      case COMP, COMP_3, COMP_5 -> {
        // The machine's own rule is that of PL/I, which puts the spare digit last.
        PackedType packed = packed(digits(picture), Sign.TRAILING, Sign.SIGNLESS);
        yield machine.follows(OldRule.SPARE_DIGIT_LAST) ? packed : packed.rightJustified();
      }
      case COMP_8 -> packed(digits(picture), Sign.LEADING, Sign.SIGNLESS).onDigits();
      case COMP_6, COMP_7 -> {
        int width = usage == Usage.COMP_6 ? machine.wordBits() : machine.wordBits() / 2;
        yield BinaryType.of(
            machine, width, true, 10, picture == null ? 0 : digits(picture).scale());
      }
      default -> throw unknown();
    };
  }

  private PackedType packed(Picture.Digits digits, Sign signed, Sign unsigned) {
    return PackedType.of(
        machine, digits.digits(), digits.scale(), digits.signed() ? signed : unsigned);
  }

  private Type binary(@Nullable Picture picture) {
    boolean inMachineOrder = usage == Usage.COMP_5 || usage == Usage.COMP_N;
    boolean fewest = usage == Usage.COMP_X || usage == Usage.COMP_N;
    if (picture instanceof Picture.Characters text && (fewest || inMachineOrder)) {
      if (text.length() > 16) {
        throw item.error("is longer than 16 bytes", "declare it as text");
      }
      return binary(text.length(), false, 0, inMachineOrder);
    }
    if (picture == null && usage == Usage.COMP_0) {
      return binary(2, true, 0, inMachineOrder);
    }
    Picture.Digits digits = digits(picture);
    int bytes =
        fewest || dialect == Dialect.MICRO_FOCUS
            ? fewestBytes(digits.digits(), digits.signed())
            : usualBytes(digits.digits());
    return binary(bytes, digits.signed(), digits.scale(), inMachineOrder);
  }

  /** Compilers for little-endian PCs keep the mainframe's byte order, but for native usages. */
  private Type binary(int bytes, boolean signed, int scale, boolean inMachineOrder) {
    if (machine.byteBits() != 8) {
      throw item.error(
          "has no known size on a machine with " + machine.byteBits() + "-bit bytes",
          "describe the field as int(n)");
    }
    boolean portable = dialect != Dialect.IBM || Dialect.of(machine) != Dialect.IBM;
    Endian order = portable && !inMachineOrder ? Endian.BIG : machine.byteOrder();
    return new BinaryType(bytes * 8, 10, scale, signed ? machine.integers() : null, order, 8);
  }

  private Type whole(@Nullable Picture picture, int bytes, boolean signed) {
    requireNo(picture);
    return binary(bytes, signed, 0, true);
  }

  private int usualBytes(int digits) {
    if (digits > 18) {
      return fewestBytes(digits, true);
    }
    if (digits <= 2 && dialect == Dialect.GNUCOBOL) {
      return 1;
    }
    return digits <= 4 ? 2 : digits <= 9 ? 4 : 8;
  }

  private static int fewestBytes(int digits, boolean signed) {
    int bits = BigInteger.TEN.pow(digits).subtract(BigInteger.ONE).bitLength();
    return (bits + (signed ? 1 : 0) + 7) / 8;
  }

  private int pointerBytes() {
    return dialect == Dialect.GNUCOBOL ? 8 : 4;
  }

  private Picture.Digits digits(@Nullable Picture picture) {
    if (picture instanceof Picture.Digits digits) {
      return digits;
    }
    throw item.error(
        "needs a PICTURE of 9, S, V and P alone", "write one such as S9(7)V99, or drop the usage");
  }

  private void requireNo(@Nullable Picture picture) {
    if (picture != null) {
      throw item.error(
          "has a PICTURE, but " + usage.word() + " has a size of its own",
          "remove the PICTURE if that usage is meant");
    }
  }

  private DescriptorException unknown() {
    return item.error(
        "has a usage that the " + Names.key(dialect.name()) + " dialect lacks",
        "check 'machine', and the record's 'dialect'");
  }
}
