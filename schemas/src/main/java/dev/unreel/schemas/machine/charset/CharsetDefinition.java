package dev.unreel.schemas.machine.charset;

import dev.unreel.schemas.machine.charset.CharacterSet.Form;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a character set from its keys: a set to start from, if any, and changes to its table. */
final class CharsetDefinition {
  private static final Pattern NUMBER =
      Pattern.compile("0[xX](\\p{XDigit}{1,6})|0[oO]([0-7]{1,8})|(0|[1-9]\\d{0,7})");
  private static final int BYTE_CODES = 256;
  private static final CodeTable EMPTY = new CodeTable(new int[0]);

  private final Repertoire base;
  private final int bits;

  /** By code. Where there are shift codes, the pairs follow the single bytes. */
  private final int[] characters;

  private CharsetDefinition(Repertoire base, int bits) {
    this.base = base;
    CodeTable pairs = base.pairs();
    this.bits = pairs == null ? bits : 16;
    characters = new int[1 << this.bits];
    for (int code = 0; code < characters.length; code++) {
      characters[code] =
          (pairs == null || code < BYTE_CODES ? base.table() : pairs).character(code);
    }
  }

  /**
   * The set that {@code keys} make of {@code base}, which their {@code like} or {@code java} names.
   */
  static CharacterSet build(String name, Mapping keys, @Nullable CharacterSet base) {
    int bits =
        base == null || keys.has("bits") ? keys.require("bits", "6").integer(1, 16) : base.bits();
    int usualWord = base != null && base.bits() == bits ? base.wordBits() : bits;
    int word = keys.get("word").map(node -> node.integer(bits, 128)).orElse(usualWord);
    if (base == null && !keys.has("codes")) {
      keys.require("table", "0123456789...");
    }
    if (base != null
        && (base.form() == Form.TABLE
            ? base.repertoire().table().size() > 1 << bits
            : bits < base.bits())) {
      throw keys.error(
          "the codes of " + base + " do not fit " + bits + " bits", "raise 'bits', or remove it");
    }
    Repertoire start = base == null ? new Repertoire(Form.TABLE, EMPTY, null) : base.repertoire();
    boolean changes = Stream.of("table", "codes", "undefined", "signed-zeros").anyMatch(keys::has);
    Repertoire repertoire = changes ? new CharsetDefinition(start, bits).changed(keys) : start;
    return new CharacterSet(name, repertoire, bits, word % bits == 0 ? bits : word);
  }

  private Repertoire changed(Mapping keys) {
    keys.get("table").ifPresent(this::enterTable);
    keys.get("undefined").ifPresent(codes -> codes.items().forEach(this::undefine));
    for (Mapping.Entry entry : keys.section("codes").entries()) {
      enter(code(entry.key(), entry.value()), entry.value());
    }
    String zeros = keys.get("signed-zeros").map(this::signedZeros).orElse(base.signedZeros());
    CodeTable pairs = base.pairs();
    if (pairs == null) {
      return new Repertoire(base.form(), table(characters, base.table()), null, zeros);
    }
    CodeTable singles = table(Arrays.copyOf(characters, BYTE_CODES), base.table());
    Arrays.fill(characters, 0, BYTE_CODES, CharacterSet.NONE);
    return new Repertoire(base.form(), singles, table(characters, pairs), zeros);
  }

  /** A character that now has two codes is still written as it was before. */
  private static CodeTable table(int[] characters, CodeTable before) {
    return new CodeTable(characters, code -> before.code(characters[code]) == code);
  }

  private String signedZeros(Node node) {
    int[] zeros = node.text().codePoints().toArray();
    if (zeros.length != 2
        || zeros[0] == zeros[1]
        || !Arrays.stream(zeros)
            .allMatch(zero -> Arrays.stream(characters).anyMatch(c -> c == zero))) {
      throw node.error(
          "'" + node.text() + "' is not two characters of this set",
          "give the one for plus zero and the one for minus zero, as in '?!'");
    }
    return node.text();
  }

  /** A table is one run of characters, or a list of runs. */
  private void enterTable(Node table) {
    int code = 0;
    for (Node run : table instanceof Node.Sequence ? table.items() : List.of(table)) {
      enter(code, run);
      code += (int) run.text().codePoints().count();
    }
  }

  private void enter(int first, Node run) {
    int[] entered = run.text().codePoints().toArray();
    if (entered.length == 0) {
      throw run.error("there is no character here", "put it in quotes, as in ' ' or '#'");
    }
    if (first + entered.length > characters.length) {
      throw run.error(
          "%d characters from code %d are too many for %d bits"
              .formatted(entered.length, first, bits),
          "list one character a code; write 'table: |-' so that no line end is added");
    }
    for (int i = 0; i < entered.length; i++) {
      characters[first + i] = entered[i] == 0xFFFD ? CharacterSet.NONE : entered[i];
    }
  }

  private void undefine(Node range) {
    String[] ends = range.text().split("\\s*-\\s*", 2);
    int first = code(ends[0], range);
    int last = code(ends[ends.length - 1], range);
    if (first > last) {
      throw range.error("the range " + range.text() + " is empty", "give its lower code first");
    }
    Arrays.fill(characters, first, last + 1, CharacterSet.NONE);
  }

  private int code(String text, Node place) {
    Matcher number = NUMBER.matcher(text);
    if (number.matches()) {
      int radix = number.group(1) != null ? 16 : number.group(2) != null ? 8 : 10;
      int code = Integer.parseInt(radix == 10 ? text : text.substring(2), radix);
      if (code < characters.length) {
        return code;
      }
    }
    throw place.error(
        "'" + text + "' is not a code of " + bits + " bits",
        "give a number below " + characters.length + ", written as in 26, 0o32 or 0x1A");
  }
}
