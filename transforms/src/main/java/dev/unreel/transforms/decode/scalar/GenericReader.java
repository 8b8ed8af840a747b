package dev.unreel.transforms.decode.scalar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.declaration.Trim;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.EditedType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.Sign;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.ZonedType;
import dev.unreel.schemas.type.picture.EditPosition;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.codec.CharacterCodes;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Numerals;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;
import java.util.function.IntPredicate;
import org.apache.avro.Schema;

/** Reads any type by way of its generic value. */
final class GenericReader implements ScalarReader {

  private final Type type;
  private final Codec codec;
  private final Schema.Type avro;
  private final Output output;

  /** Appends a generic value as Avro binary. */
  private interface Output {
    void write(Value value, AvroBuffer out, RemarkListener remarks);
  }

  GenericReader(Type type) {
    this.type = type;
    this.codec = Codec.of(type);
    this.avro = AvroTypes.of(type).getType();
    this.output = chooseOutput();
  }

  @Override
  public boolean read(byte[] data, long at, AvroBuffer out, RemarkListener remarks) {
    Value value;
    try {
      value = codec.read(data, at);
    } catch (InvalidValueException e) {
      if (UnsetDecimals.matches(type, data, at)) {
        remarks.note(Remark.UNSET);
        return false;
      }
      throw e;
    }
    if ((type instanceof ZonedType zoned && startsWithBlank(zoned, data, at))
        || (type instanceof EditedType edited && hasBlankForDigit(edited, data, at))) {
      remarks.note(Remark.LEADING_BLANKS);
    }
    if (type instanceof ZonedType zoned && hasPunchWithoutSign(zoned, data, at)) {
      remarks.note(Remark.SIGN_IN_UNSIGNED);
    }
    if (type instanceof BinaryType
        && value instanceof Real real
        && real.negative()
        && real.isZero()) {
      remarks.note(Remark.MINUS_ZERO);
    }
    output.write(value, out, remarks);
    return true;
  }

  private Output chooseOutput() {
    return switch (type.representation()) {
      case BINARY, PACKED, ZONED, EDITED -> this::writeFixedPoint;
      case FLOAT, GENERIC_FLOAT -> GenericReader::writeDouble;
      case DECIMAL_FLOAT, EDITED_FLOAT ->
          (value, out, remarks) -> out.writeBytes(Numerals.asStored((Real) value).getBytes(UTF_8));
      case TEXT, VARYING, BITS, SKIP -> this::writeString;
      case COMPLEX -> throw new IllegalArgumentException("a complex number is read part by part");
    };
  }

  private void writeString(Value value, AvroBuffer out, RemarkListener remarks) {
    if (value instanceof Value.Text text) {
      IntPredicate padding =
          type instanceof TextType fixed ? fixed.charset()::isPadding : c -> c == ' ' || c == 0;
      StringReader.write(text, Trim.RIGHT, padding, out, remarks);
    } else if (avro == Schema.Type.BOOLEAN) {
      out.writeBoolean(((Value.BitString) value).digits().equals("1"));
    } else {
      out.writeBytes(((Value.BitString) value).digits().getBytes(UTF_8));
    }
  }

  private void writeFixedPoint(Value value, AvroBuffer out, RemarkListener remarks) {
    int scale = ((FixedPoint) type).decimalScale();
    BigInteger unscaled = ((Real) value).toBigDecimal().movePointRight(scale).toBigIntegerExact();
    if (avro == Schema.Type.BYTES) {
      out.writeBytes(unscaled.toByteArray());
    } else {
      out.writeLong(unscaled.longValueExact());
    }
  }

  private static void writeDouble(Value value, AvroBuffer out, RemarkListener remarks) {
    out.writeDouble(
        value instanceof Value.Special special
            ? special.toDouble()
            : DoubleRounding.nearest((Real) value, remarks));
  }

  /** Whether a place that the picture always gives a digit is blank, in a field that is not. */
  private static boolean hasBlankForDigit(EditedType edited, byte[] data, long at) {
    CharacterSet charset = edited.charset();
    boolean blankDigit = false;
    boolean allBlank = true;
    int place = 0;
    for (EditPosition cell : edited.mask().cells()) {
      boolean blank = charset.character(CharacterCodes.get(data, at, charset, place)) == ' ';
      blankDigit |= blank && cell.kind() == EditPosition.Kind.DIGIT;
      allBlank &= blank;
      place += cell.width();
    }
    return blankDigit && !allBlank;
  }

  private static boolean hasPunchWithoutSign(ZonedType zoned, byte[] data, long at) {
    CharacterSet charset = zoned.charset();
    return zoned.sign() == Sign.UNSIGNED
        && !ZonedSource.isDigit(charset, CharacterCodes.get(data, at, charset, zoned.signPlace()));
  }

  static boolean startsWithBlank(ZonedType zoned, byte[] data, long at) {
    int first = zoned.separate() && zoned.sign() == Sign.LEADING ? 1 : 0;
    return zoned.charset().character(CharacterCodes.get(data, at, zoned.charset(), first)) == ' ';
  }
}
