package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.declaration.Trim;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.VaryingType;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.value.Value;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Reads text of any length, trimmed at either end or neither. */
final class StringReader implements ValueReader {
  private final Type type;
  private final CharacterSet charset;
  private final Trim trim;
  private final @Nullable TextReader table;

  StringReader(Type type, Trim trim) {
    this.type = type;
    this.trim = trim;
    this.charset =
        type instanceof TextType text
            ? text.charset()
            : Objects.requireNonNull(((VaryingType) type).charset());
    this.table =
        type instanceof TextType && charset.code(' ') != CharacterSet.NONE
            ? new TextReader(charset, trim.cutsRight())
            : null;
  }

  @Override
  public boolean read(byte[] data, long at, long bits, AvroBuffer out, RemarkListener remarks) {
    int length = (int) charset.codesIn(bits);
    int mark = out.size();
    if (table != null && table.read(data, at, length, out, remarks)) {
      if (trim.cutsLeft()) {
        cutLeft(out, mark);
      }
      return true;
    }
    Codec codec = Codec.of(type instanceof TextType ? new TextType(length, charset) : type);
    write((Value.Text) codec.read(data, at), trim, charset::isPadding, out, remarks);
    return true;
  }

  /** Moves the string at {@code mark} over its own leading blanks and NULs. */
  private static void cutLeft(AvroBuffer out, int mark) {
    byte[] bytes = out.array();
    int from = out.endOfLongAt(mark);
    int end = out.size();
    while (from < end && (bytes[from] == ' ' || bytes[from] == 0)) {
      from++;
    }
    out.setSize(mark);
    out.writeBytes(bytes, from, end - from);
  }

  /** Appends text that a codec has read, less its padding, and makes the remarks on it. */
  static void write(
      Value.Text value, Trim trim, IntPredicate padding, AvroBuffer out, RemarkListener remarks) {
    String text = value.characters();
    int from = 0;
    int end = text.length();
    while (trim.cutsRight() && end > 0 && padding.test(text.charAt(end - 1))) {
      end--;
    }
    while (trim.cutsLeft() && from < end && padding.test(text.charAt(from))) {
      from++;
    }
    value.untranslatable().forEach(remarks::untranslatable);
    byte[] utf8 = text.substring(from, end).getBytes(StandardCharsets.UTF_8);
    PrintableText.check(utf8, utf8.length, remarks);
    out.writeBytes(utf8);
  }
}
