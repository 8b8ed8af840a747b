package dev.unreel.schemas.type.picture;

import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.picture.EditPosition.Kind;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the character string of COBOL's PICTURE clause. */
public final class CobolPicture {
  /** The currency symbol becomes a character that no picture has. */
  private static final char CURRENCY = 'm';

  private static final String CURRENCY_SIGNS = "$£¥€¤";
  private static final Pattern NUMERIC = Pattern.compile("S?(?:V?P+9+|9*V9*|9+P*V?)");
  private static final Pattern FLOATING = Pattern.compile("([-+][9V.,]+)E([-+]9{1,4})");

  private final PictureText picture;
  private final PictureSymbols special;
  private String currency;

  private CobolPicture(PictureText picture, PictureSymbols special) {
    this.picture = picture;
    this.special = special;
    this.currency = special.currencyText();
  }

  /** What a picture such as {@code S9(5)V99} or {@code $$,$$9.99CR} describes. */
  public static Picture parse(String text, PictureSymbols special, Location location) {
    return new CobolPicture(new PictureText(text, location), special).parse();
  }

  private Picture parse() {
    String symbols = expanded();
    if (consistsOf(symbols, "AX9B0/") && (symbols.contains("A") || symbols.contains("X"))) {
      return new Picture.Characters(symbols.length(), Usage.DISPLAY);
    }
    if (consistsOf(symbols, "NB0/") && symbols.contains("N")) {
      return new Picture.Characters(symbols.length(), Usage.NATIONAL);
    }
    if (consistsOf(symbols, "GB") && symbols.contains("G")) {
      return new Picture.Characters(symbols.length(), Usage.DISPLAY_1);
    }
    if (consistsOf(symbols, "U") && !symbols.isEmpty()) {
      return new Picture.Characters(symbols.length(), Usage.UTF_8);
    }
    picture.checkNumeric(symbols);
    if (NUMERIC.matcher(symbols).matches()) {
      EditMask mask = mask(symbols.replace("S", ""));
      return new Picture.Digits(mask.digits(), mask.scale(), symbols.startsWith("S"));
    }
    Matcher floating = FLOATING.matcher(symbols);
    if (floating.matches()) {
      return new Picture.Floating(mask(floating.group(1)), "E", mask(floating.group(2)));
    }
    return new Picture.Edited(
        symbols.startsWith("S") ? punched(mask(symbols.substring(1))) : mask(symbols));
  }

  /** The symbols in upper case, one for each position. */
  private String expanded() {
    String text = picture.text().toUpperCase(Locale.ROOT).replaceAll("\\s", "");
    StringBuilder symbols = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char symbol = text.charAt(i);
      if (text.startsWith("CR", i) || text.startsWith("DB", i)) {
        symbol = symbol == 'C' ? EditMaskBuilder.CREDIT : EditMaskBuilder.DEBIT;
        i++;
      } else if (symbol == special.currency()) {
        symbol = CURRENCY;
      } else if (CURRENCY_SIGNS.indexOf(symbol) >= 0) {
        currency = String.valueOf(symbol);
        symbol = CURRENCY;
      }
      int close = text.startsWith("(", i + 1) ? text.indexOf(')', i + 1) : -1;
      picture.repeat(symbols, symbol, close < 0 ? "1" : text.substring(i + 2, close));
      i = Math.max(i, close);
    }
    return symbols.toString();
  }

  private EditMask mask(String symbols) {
    EditMaskBuilder mask = new EditMaskBuilder(picture, symbols);
    char point = special.decimalComma() ? ',' : '.';
    int shift = shift(symbols);
    if (shift > 0 && !symbols.contains("V")) {
      mask.markPoint();
    }
    for (char symbol : symbols.replace("P", "").toCharArray()) {
      if (symbol == point || symbol == 'V') {
        mask.markPoint();
      }
      switch (symbol) {
        case 'V' -> {}
        case '+' -> mask.addSymbol(symbol, "+", "-");
        case CURRENCY -> mask.addSymbol(symbol, currency, currency);
        case 'B' -> mask.add(Kind.INSERTED, " ");
        case '0' -> mask.add(Kind.INSERTED, "0");
        default -> mask.addCommon(symbol, "X(10), S9(5)V99 or -ZZ,ZZ9.99");
      }
    }
    return mask.build(shift, true);
  }

  /** How far P moves the point: to the left if it leads the digits, to the right if it trails. */
  private int shift(String symbols) {
    int first = symbols.indexOf('P');
    if (first < 0) {
      return 0;
    }
    int end = symbols.lastIndexOf('P') + 1;
    String before = symbols.substring(0, first);
    String after = symbols.substring(end);
    if (consistsOf(symbols.substring(first, end), "P")) {
      if (after.matches("V?[-+cd]?") && !before.contains("V") && !before.contains(".")) {
        return first - end;
      }
      if (before.matches("[-+]?m?V?") && !after.contains("V")) {
        return end - first;
      }
    }
    throw picture.error(
        "has P among its digits", "put every P at one end, as in SVPP9(5) or 9(3)PPP");
  }

  /** S with a stored point, which some compilers allow, punches the sign over the last digit. */
  private EditMask punched(EditMask plain) {
    if (!plain.isPlain()) {
      throw picture.error("has both S and editing", "show the sign with + or - in place of S");
    }
    return plain.withSign(false, false);
  }

  private static boolean consistsOf(String symbols, String allowed) {
    return symbols.chars().allMatch(symbol -> allowed.indexOf(symbol) >= 0);
  }
}
