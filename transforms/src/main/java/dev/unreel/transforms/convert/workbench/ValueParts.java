package dev.unreel.transforms.convert.workbench;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.FloatFormat;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.DecimalFloatType;
import dev.unreel.schemas.type.EditedFloatType;
import dev.unreel.schemas.type.EditedType;
import dev.unreel.schemas.type.FloatType;
import dev.unreel.schemas.type.GenericFloatType;
import dev.unreel.schemas.type.PackedType;
import dev.unreel.schemas.type.Sign;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.VaryingType;
import dev.unreel.schemas.type.ZonedType;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.convert.Datum;
import dev.unreel.transforms.value.Numerals;
import dev.unreel.transforms.value.Real;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Takes a value's bits apart: sign, exponent, digits and so on. */
final class ValueParts {
  private final byte[] data;
  private final List<Piece> pieces = new ArrayList<>();

  /** A run of bits from bit {@code at}, as 0s and 1s, and its meaning where that is not obvious. */
  record Piece(String name, long at, String bits, String meaning) {}

  private ValueParts(byte[] data) {
    this.data = data;
  }

  /** The pieces in the order of their bits. The ninth bits of 4-bit decimals are left out. */
  static List<Piece> of(Datum datum) {
    ValueParts parts = new ValueParts(datum.bytes());
    Type content = datum.type().content();
    parts.value("", content, 0);
    parts.add("padding", content.bits(), datum.type().bits() - content.bits(), "");
    parts.pieces.sort(Comparator.comparingLong(Piece::at));
    return List.copyOf(parts.pieces);
  }

  private void value(String prefix, Type type, long at) {
    Type content = type.content();
    // An expression, so that the compiler asks for the parts of any new type.
    Runnable addParts =
        switch (type.representation()) {
          case BINARY -> () -> binary(prefix, (BinaryType) content, at);
          case PACKED -> () -> packed(prefix, (PackedType) content, at);
          case ZONED -> () -> zoned(prefix, (ZonedType) content, at);
          case FLOAT -> () -> floating(prefix, ((FloatType) content).format(), at);
          case GENERIC_FLOAT -> () -> genericFloat(prefix, at);
          case DECIMAL_FLOAT -> () -> decimalFloat(prefix, (DecimalFloatType) content, at);
          case COMPLEX -> () -> complex(((ComplexType) content).part(), at);
          case VARYING -> () -> varying(prefix, (VaryingType) content, at);
          case TEXT -> () -> characters(((TextType) content).charset(), at, content.bits());
          case EDITED -> () -> characters(((EditedType) content).charset(), at, content.bits());
          case EDITED_FLOAT ->
              () -> characters(((EditedFloatType) content).charset(), at, content.bits());
          case BITS, SKIP -> () -> add(prefix + "bits", at, content.bits(), "");
        };
    addParts.run();
  }

  private void complex(Type part, long at) {
    value("re ", part, at);
    value("im ", part, at + part.bits());
  }

  private void genericFloat(String prefix, long at) {
    add(prefix + "spare", at, 8, "");
    sign(prefix, at + 8);
    add(prefix + "fraction", at + 9, GenericFloatType.PRECISION, "");
    add(prefix + "exponent", at + 72, 36, "2^" + (Bits.get(data, at + 72, 36) << -36 >> -36));
    add(prefix + "spare", at + 108, 36, "");
  }

  private void varying(String prefix, VaryingType type, long at) {
    Real count = (Real) Codec.of(type.count()).read(data, at);
    add("length", at, type.count().bits(), Numerals.show(count));
    BigInteger used = count.integer().max(BigInteger.ZERO).min(BigInteger.valueOf(type.capacity()));
    value(prefix, type.string(used.intValue()), at + type.count().bits());
  }

  private void binary(String prefix, BinaryType type, long at) {
    inOrder(type.order(), type.byteBits(), at, type.width());
    int signs = type.negatives() == null ? 0 : 1;
    if (signs == 1) {
      sign(prefix, at);
    }
    int after = type.radix() == 2 ? Math.max(0, Math.min(type.scale(), type.width() - signs)) : 0;
    add(prefix + "integer", at + signs, type.width() - signs - after, "");
    add(prefix + "fraction", at + type.width() - after, after, "");
  }

  private void floating(String prefix, FloatFormat format, long start) {
    inOrder(format.order(), format.byteBits(), start, format.bits());
    boolean plain =
        format.negation() == FloatFormat.Negation.FRACTION
            || Bits.get(data, start + format.offset(FloatFormat.Role.SIGN), 1) == 0;
    long at = start;
    for (FloatFormat.Part part : format.parts()) {
      if (part.role() == FloatFormat.Role.SIGN) {
        sign(prefix, at);
      } else if (part.role() == FloatFormat.Role.EXPONENT && plain) {
        int exponent = format.exponent((int) Bits.get(data, at, part.bits()));
        add(prefix + "exponent", at, part.bits(), format.base() + "^" + exponent);
      } else {
        add(prefix + Names.key(part.role().name()), at, part.bits(), "");
      }
      at += part.bits();
    }
  }

  private void decimalFloat(String prefix, DecimalFloatType type, long at) {
    value(prefix, type.coefficient(), at + type.coefficientOffset());
    StringBuilder bits = new StringBuilder();
    for (int bit = 0; bit < type.exponent().bits(); bit++) {
      bits.append(Bits.get(data, at + type.exponentOffset(bit), 1));
    }
    long exponent = Long.parseLong(bits.toString(), 2) << -bits.length() >> -bits.length();
    pieces.add(
        new Piece(
            prefix + "exponent", at + type.exponentOffset(0), bits.toString(), "10^" + exponent));
  }

  private void packed(String prefix, PackedType type, long at) {
    if (type.sign() != Sign.SIGNLESS) {
      long place = at + type.offset(type.signPlace());
      int code = (int) Bits.get(data, place, 4);
      String plus = type.rules().plus().contains(code) ? "plus" : "no sign";
      add(prefix + "sign", place, 4, type.rules().minus().contains(code) ? "minus" : plus);
    }
    for (int i = 0; i < type.digits(); i++) {
      long place = at + type.offset(type.firstDigitPlace() + i);
      add(prefix + "digit " + (i + 1), place, 4, "%X".formatted(Bits.get(data, place, 4)));
    }
  }

  private void zoned(String prefix, ZonedType type, long at) {
    int digit = 0;
    for (int i = 0; i < type.characters(); i++) {
      boolean signed = i == type.signPlace() && type.sign().canBeMinus();
      boolean separate = signed && type.separate();
      digit += separate ? 0 : 1;
      String name = separate ? "sign" : "digit " + digit + (signed ? ", sign" : "");
      character(prefix + name, type.charset(), at + type.charset().offset(i));
    }
  }

  private void characters(CharacterSet charset, long at, long bits) {
    for (int i = 0; charset.offset(i) < bits; i++) {
      character("character " + (i + 1), charset, at + charset.offset(i));
    }
  }

  private void character(String name, CharacterSet charset, long at) {
    int character = charset.character((int) Bits.get(data, at, charset.bits()));
    boolean printable = character >= 0 && !Character.isISOControl(character);
    add(name, at, charset.bits(), printable ? "'" + Character.toString(character) + "'" : "");
  }

  /** Puts a number's most significant byte first, so that its pieces are whole. */
  private void inOrder(Endian order, int byteBits, long at, int bits) {
    if (order != Endian.BIG) {
      byte[] stored = Bits.slice(data, at, bits);
      for (int i = 0; i < bits / byteBits; i++) {
        long from = (long) order.place(i, bits / byteBits) * byteBits;
        Bits.copy(stored, from, data, at + (long) i * byteBits, byteBits);
      }
    }
  }

  private void sign(String prefix, long at) {
    add(prefix + "sign", at, 1, Bits.get(data, at, 1) == 0 ? "plus" : "minus");
  }

  private void add(String name, long at, long count, String meaning) {
    if (count > 0) {
      String bits = Bits.getBig(data, at, (int) count).setBit((int) count).toString(2);
      pieces.add(new Piece(name, at, bits.substring(1), meaning));
    }
  }
}
