package dev.unreel.schemas.type.picture;

import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.picture.EditPosition.Kind;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a PL/I picture specification. Unlike COBOL's, its S takes a position, its point is only
 * punctuation unless V stands beside it, and a repetition factor comes before its symbol.
 */
public final class PliPicture {
  private static final Pattern SCALED = Pattern.compile("(.*)F\\(([-+]?\\d{1,4})\\)");
  private static final Pattern FLOATING = Pattern.compile("([^EK]+)([EK])([^EKV]+)");
  private static final int MOST_EXPONENT_DIGITS = 4;

  private final PictureText picture;

  private PliPicture(PictureText picture) {
    this.picture = picture;
  }

  /** What a specification such as {@code (5)ZV.99CR} describes; it has no quotes around it. */
  public static Picture parse(String text, Location location) {
    return new PliPicture(new PictureText(text, location)).parse();
  }

  private Picture parse() {
    String text = picture.text().toUpperCase(Locale.ROOT).replaceAll("\\s", "");
    Matcher scaled = SCALED.matcher(text);
    if (scaled.matches()) {
      return new Picture.Edited(
          mask(expanded(scaled.group(1)), -Integer.parseInt(scaled.group(2))));
    }
    String symbols = expanded(text);
    if (symbols.contains("A") || symbols.contains("X")) {
      if (!symbols.chars().allMatch(symbol -> "AX9".indexOf(symbol) >= 0)) {
        throw picture.error("mixes text with editing", "keep to A, X and 9 in a character picture");
      }
      return new Picture.Characters(symbols.length(), Usage.DISPLAY);
    }
    Matcher floating = FLOATING.matcher(symbols);
    if (!floating.matches()) {
      return new Picture.Edited(mask(symbols, 0));
    }
    EditMask exponent = mask(floating.group(3), 0);
    if (exponent.digits() > MOST_EXPONENT_DIGITS) {
      throw picture.error("has too long an exponent", "give it at most four digits");
    }
    return new Picture.Floating(
        mask(floating.group(1), 0), floating.group(2).equals("E") ? "E" : "", exponent);
  }

  private String expanded(String text) {
    StringBuilder symbols = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      String count = "1";
      int close = text.charAt(i) == '(' ? text.indexOf(')', i) : -1;
      if (close > 0 && close + 1 < text.length()) {
        count = text.substring(i + 1, close);
        i = close + 1;
      }
      char symbol = text.charAt(i);
      if (text.startsWith("CR", i) || text.startsWith("DB", i)) {
        symbol = symbol == 'C' ? EditMaskBuilder.CREDIT : EditMaskBuilder.DEBIT;
        i++;
      }
      if (!count.equals("0")) {
        picture.repeat(symbols, symbol, count);
      }
    }
    return symbols.toString();
  }

  private EditMask mask(String symbols, int shift) {
    picture.checkNumeric(symbols);
    EditMaskBuilder mask = new EditMaskBuilder(picture, symbols);
    for (int i = 0; i < symbols.length(); i++) {
      char symbol = symbols.charAt(i);
      switch (symbol) {
        case 'V' -> mask.markPoint();
        case 'Y' -> mask.add(Kind.BLANK_IF_ZERO, " ");
        case 'T' -> mask.add(Kind.PUNCHED, "0");
        case 'I' -> mask.add(Kind.PUNCHED_IF_PLUS, "0");
        case 'R' -> mask.add(Kind.PUNCHED_IF_MINUS, "0");
        case 'S' -> mask.addSymbol(symbol, "+", "-");
        case '+' -> mask.addSymbol(symbol, "+", " ");
        case '$', '£' -> mask.addSymbol(symbol, String.valueOf(symbol), String.valueOf(symbol));
        case 'B' -> mask.add(symbols.contains("*") ? Kind.STATIC : Kind.INSERTED, " ");
        default -> mask.addCommon(symbol, "(5)9V99T or $$,$$9V.99");
      }
    }
    return mask.build(shift, false);
  }
}
