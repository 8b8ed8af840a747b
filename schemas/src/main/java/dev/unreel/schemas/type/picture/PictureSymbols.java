package dev.unreel.schemas.type.picture;

/**
 * The characters that a COBOL program's SPECIAL-NAMES paragraph may change.
 *
 * @param currency the symbol in a picture
 * @param currencyText what it puts in the data
 */
public record PictureSymbols(boolean decimalComma, char currency, String currencyText) {
  public static final PictureSymbols USUAL = new PictureSymbols(false, '$', "$");

  public PictureSymbols withDecimalComma() {
    return new PictureSymbols(true, currency, currencyText);
  }

  public PictureSymbols withCurrency(char symbol, String text) {
    return new PictureSymbols(decimalComma, Character.toUpperCase(symbol), text);
  }
}
