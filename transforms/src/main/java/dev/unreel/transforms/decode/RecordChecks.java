package dev.unreel.transforms.decode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.type.EditedType;
import dev.unreel.schemas.type.Representation;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.ZonedType;
import dev.unreel.transforms.account.RemarkCounts;
import dev.unreel.transforms.bits.Bits;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the remarks that concern a whole record, once its fields have been decoded. */
final class RecordChecks {
  /** A record of a binary number or two may well be zero. */
  private static final int FEWEST_ZERO_BITS = 72;

  private static final Set<Representation> BINARY =
      EnumSet.of(Representation.BINARY, Representation.FLOAT, Representation.BITS);
  private static final long HIGH_BITS = 0x8080808080808080L;

  private final long fewestZeroBits;
  private final boolean utf8;

  /** How far into a record a wide character would move a field, or 0 if it cannot have one. */
  private final long columnBits;

  private final List<Redefinitions> unruled;
  private final CharsetDecoder strictUtf8 = StandardCharsets.UTF_8.newDecoder();

  RecordChecks(Layout layout) {
    Field record = layout.record();
    CharacterSet charset = layout.machine().charset();
    boolean binary = values(record).map(Type::representation).allMatch(BINARY::contains);
    fewestZeroBits = binary ? FEWEST_ZERO_BITS : 1;
    utf8 = charset.form() == CharacterSet.Form.UTF_8;
    boolean bytesOfText =
        charset.wordBits() == Byte.SIZE && charset.blank() == ' ' && isCharacters(record);
    columnBits = bytesOfText ? lastColumn(layout, utf8) : 0;
    unruled = Redefinitions.in(layout).stream().filter(Redefinitions::lackRule).toList();
  }

  /** In UTF-8, a wide character in the last field moves no other, unless that field repeats. */
  private static long lastColumn(Layout layout, boolean utf8) {
    return layout.fields().stream()
        .filter(field -> field.members().isEmpty())
        .mapToLong(f -> utf8 && f.options().occurs() == null ? f.offset().most() : Long.MAX_VALUE)
        .max()
        .orElse(0);
  }

  /** The types of the values that a field or group gives. */
  static Stream<Type> values(Field field) {
    if (!field.isOutput() && field.id() != 0) {
      return Stream.empty();
    }
    return field.type() != null
        ? Stream.of(field.type().content())
        : field.members().stream().flatMap(RecordChecks::values);
  }

  static boolean isCharacters(Field field) {
    return values(field)
        .allMatch(type -> type.isText() || type instanceof ZonedType || type instanceof EditedType);
  }

  /** {@code storedBits} is the record's length before any blanks filled it out. */
  void check(DecodeState state, long storedBits) {
    long bits = state.limit - state.start;
    if (bits >= fewestZeroBits && isZero(state.data, state.start, state.limit)) {
      state.remarks.note(0, Remark.ZERO_RECORD);
    }
    // If a UTF-8 record has exactly the layout's length, its writer counted bytes, so nothing is
    // shifted.
    if (columnBits > 0
        && state.start % Byte.SIZE == 0
        && !(utf8 && storedBits == state.reached())
        && hasWideCharacter(
            state.data, (int) (state.start / Byte.SIZE), (int) (bits / Byte.SIZE))) {
      state.remarks.note(0, Remark.SHIFTED_COLUMNS);
    }
  }

  /** Adds the remarks that hold for each of so many records. */
  void addTo(RemarkCounts counted, long records) {
    for (Redefinitions alternatives : unruled) {
      List<Field> decoded = alternatives.unconditional();
      String names = decoded.stream().limit(3).map(Field::name).collect(Collectors.joining(" / "));
      counted.add(Remark.OVERLAID, decoded.size() > 3 ? names + " / ..." : names, records);
    }
  }

  private static boolean isZero(byte[] data, long from, long to) {
    for (long at = from; at < to; at += Bits.QUICK) {
      if (Bits.get(data, at, (int) Math.min(Bits.QUICK, to - at)) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Accented letters of a single-byte set are almost never well-formed UTF-8. */
  private boolean hasWideCharacter(byte[] data, int from, int length) {
    int end = from + (int) Math.min(length, columnBits / Byte.SIZE);
    int first = from;
    while (first + Long.BYTES <= end && (Bits.longAt(data, first) & HIGH_BITS) == 0) {
      first += Long.BYTES;
    }
    while (first < end && data[first] >= 0) {
      first++;
    }
    int rest = from + length - first;
    return first < end
        && !strictUtf8
            .reset()
            .decode(ByteBuffer.wrap(data, first, rest), CharBuffer.allocate(rest), true)
            .isError();
  }
}
