package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.type.DecimalType;
import dev.unreel.schemas.type.Sign;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.ZonedType;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the decimals that are not clean, and yet are common: those never filled in, and those that
 * start with blanks. The generic reader would build a message for each of the first.
 */
final class IrregularDecimalReader implements ScalarReader {
  private static final int WORD = 56;

  private final ScalarReader generic;
  private final QuickReader quick;
  private final @Nullable DecimalPlan plan;
  private final @Nullable ZonedType zoned;
  private final Type type;
  private final int bits;
  private final long[] image;
  private final byte[] filled;

  /** The images that the generic reader has called unset: a few at most. */
  private final List<long[]> unset = new ArrayList<>();

  IrregularDecimalReader(DecimalType type, QuickReader quick, ScalarReader generic) {
    this.type = type;
    this.generic = generic;
    this.quick = quick;
    plan = DecimalPlan.of(type);
    zoned = plan != null && type instanceof ZonedType digits ? digits : null;
    bits = (int) type.bits();
    image = new long[(bits + WORD - 1) / WORD];
    filled = new byte[Bits.bytesFor(bits) + Long.BYTES];
  }

  @Override
  public boolean read(byte[] data, long at, AvroBuffer out, RemarkListener remarks) {
    if (isKnownUnset(data, at)) {
      remarks.note(Remark.UNSET);
      return false;
    }
    if (zoned != null && fillBlanks(zoned, data, at)) {
      int end = quick.read(filled, 0, out.reserve(quick.room()), out.size(), remarks);
      if (end != QuickReader.UNUSUAL) {
        remarks.note(Remark.LEADING_BLANKS);
        out.setSize(end);
        return true;
      }
    }
    boolean present = generic.read(data, at, out, remarks);
    if (!present && unset.size() < 3) {
      unset.add(image.clone());
    }
    return present;
  }

  @Override
  public boolean isSurelyInvalid(byte[] data, long at) {
    return plan != null
        && !plan.accepts(data, at)
        && (zoned == null || !GenericReader.startsWithBlank(zoned, data, at))
        && !isKnownUnset(data, at)
        && !UnsetDecimals.matches(type, data, at);
  }

  private boolean isKnownUnset(byte[] data, long at) {
    for (int i = 0; i < image.length; i++) {
      image[i] = Bits.get(data, at + (long) i * WORD, Math.min(WORD, bits - i * WORD));
    }
    for (int i = 0; i < unset.size(); i++) {
      if (Arrays.equals(unset.get(i), image)) {
        return true;
      }
    }
    return false;
  }

  /** Copies the field with zeros for its leading blanks, if it has some and then something else. */
  private boolean fillBlanks(ZonedType digits, byte[] data, long at) {
    CharacterSet charset = digits.charset();
    int size = charset.bits();
    int first = digits.separate() && digits.sign() == Sign.LEADING ? 1 : 0;
    int end = first;
    while (end < first + digits.digits()
        && Bits.get(data, at + (long) end * size, size) == charset.blank()) {
      end++;
    }
    if (end == first
        || end == first + digits.digits()
        || !GenericReader.startsWithBlank(digits, data, at)) {
      return false;
    }
    Bits.copy(data, at, filled, 0, bits);
    int zero = charset.code('0');
    for (int i = first; i < end; i++) {
      Bits.put(filled, (long) i * size, size, zero);
    }
    return true;
  }
}
