package dev.unreel.schemas.type;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.OldRule;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.machine.charset.CharacterSets;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.type.picture.Dialect;
import dev.unreel.schemas.type.picture.EditMask;
import dev.unreel.schemas.type.picture.Picture;
import dev.unreel.schemas.type.picture.Usage;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Chooses the type of one COBOL item, as its compiler would. Its usage may be only implied. */
record CobolTypes(
    CobolItem item, Usage usage, Machine machine, Dialect dialect, Location location) {
  private static final int LONGEST_UTF8_CHARACTER = 4;

  Type of(@Nullable Picture picture) {

    if (item.justified() && !(picture instanceof Picture.Characters)) {
      throw error("is JUSTIFIED but is not text", "remove the clause");
    }
    if (item.byteLength() > 0 && usage != Usage.UTF_8) {
      throw error("has BYTE-LENGTH but is not UTF-8", "remove the clause, or write PIC U");
    }
    if ((item.sign() != null || item.blankWhenZero())
        && (!usage.isCharacters() || picture instanceof Picture.Characters)) {
      throw error(
          "has a SIGN or BLANK WHEN ZERO clause, but is not a number made of characters",
          "remove the clause, or the usage");
    }
    if (!usage.isCharacters()) {
      return dialect == Dialect.MULTICS ? multics(picture) : inBytes(picture);
    }
    if (picture == null) {
      throw error("has no PICTURE", "give it one, or give it members with higher level numbers");
    }
    if (picture instanceof Picture.Characters text) {
      return text(text);
    }
    if (usage != Usage.DISPLAY && usage != Usage.NATIONAL) {
      throw error("is a number, which " + usage.word() + " cannot hold", "remove the usage");
    }
    return number(picture, charset());
  }

  private Type text(Picture.Characters text) {
    if (usage != text.usage() && !(usage == Usage.DISPLAY_1 && text.usage() == Usage.NATIONAL)) {
      throw error(
          "has a picture that does not go with its usage",
          "X goes with DISPLAY, N with NATIONAL, G with DISPLAY-1 and U with UTF-8");
    }
    int length = usage == Usage.UTF_8 ? text.length() * LONGEST_UTF8_CHARACTER : text.length();
    Limit.STRING_LENGTH.check(item.byteLength(), location);
    return new TextType(
        item.byteLength() > 0 ? item.byteLength() : length, charset(), item.justified());
  }

  private Type number(Picture picture, CharacterSet charset) {
    if (picture instanceof Picture.Digits digits && !item.blankWhenZero()) {
      Sign sign = digits.signed() ? Sign.TRAILING : Sign.UNSIGNED;
      return new ZonedType(
          digits.digits(),
          digits.scale(),
          Objects.requireNonNullElse(item.sign(), sign),
          item.separate(),
          charset,
          dialect == Dialect.MICRO_FOCUS || dialect == Dialect.GNUCOBOL);
    }
    if (picture instanceof Picture.Floating floating) {
      if (item.sign() != null || item.blankWhenZero()) {
        throw error("is a float, and cannot have SIGN or BLANK WHEN ZERO", "remove the clause");
      }
      return PictureTypes.floating(floating, charset);
    }
    EditMask mask =
        signed(
            picture instanceof Picture.Digits digits
                ? digits.mask()
                : ((Picture.Edited) picture).mask());
    return new EditedType(item.blankWhenZero() ? mask.withBlankWhenZero() : mask, charset);
  }

  /** The mask with its operational sign where a SIGN clause puts it. */
  private EditMask signed(EditMask mask) {
    if (item.sign() == null) {
      return mask;
    }
    if (!mask.isPlain()) {
      throw error("has a SIGN clause and an edited picture", "show the sign with + or - alone");
    }
    return mask.withSign(item.sign() == Sign.LEADING, item.separate());
  }

  private CharacterSet charset() {
    if (usage == Usage.DISPLAY) {
      return machine.charset();
    }
    if (usage == Usage.DISPLAY_1) {
      return machine
          .charset()
          .doubleByte()
          .orElseThrow(
              () ->
                  error(
                      "is double-byte text, but " + machine.charset() + " has no double bytes",
                      "give the descriptor a 'charset' such as cp930, cp933, cp935 or cp937"));
    }
    boolean little = dialect == Dialect.MICRO_FOCUS && machine.byteOrder() == Endian.LITTLE;
    String name = usage == Usage.UTF_8 ? "utf-8" : little ? "utf-16le" : "utf-16be";
    return machine.withCharset(CharacterSets.named(name, location)).charset();
  }

  private Type inBytes(@Nullable Picture picture) {
    return switch (usage) {
      case COMP_1, COMP_2 -> {
        requireNo(picture);
        yield FloatType.of(machine, usage == Usage.COMP_1 ? "single" : "double", location);
      }
      case COMP_3 -> packed(digits(picture), Sign.TRAILING, Sign.UNSIGNED);
      case COMP_6 -> packed(digits(picture), Sign.TRAILING, Sign.SIGNLESS);
      case BINARY, COMP, COMP_0, COMP_4, COMP_5, COMP_X, COMP_N -> binary(picture);
      case BINARY_CHAR -> whole(picture, 1, !item.unsigned());
      case BINARY_SHORT -> whole(picture, 2, !item.unsigned());
      case BINARY_LONG -> whole(picture, 4, !item.unsigned());
      case BINARY_DOUBLE -> whole(picture, 8, !item.unsigned());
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
        throw error("is longer than 16 bytes", "declare it as text");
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
      throw error(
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
    throw error(
        "needs a PICTURE of 9, S, V and P alone", "write one such as S9(7)V99, or drop the usage");
  }

  private void requireNo(@Nullable Picture picture) {
    if (picture != null) {
      throw error(
          "has a PICTURE, but " + usage.word() + " has a size of its own",
          "remove the PICTURE if that usage is meant");
    }
  }

  private DescriptorException unknown() {
    return error(
        "has a usage that the " + Names.key(dialect.name()) + " dialect lacks",
        "check 'machine', and the record's 'dialect'");
  }

  private DescriptorException error(String problem, String hint) {
    String spelling = item.spelling();
    return new DescriptorException(
        location, (spelling.isEmpty() ? "this item " : "'" + spelling + "' ") + problem, hint);
  }
}
