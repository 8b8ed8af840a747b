package dev.unreel.pipelines.format;

/**
 * Keeps a spreadsheet from running a text cell as a formula, by a leading apostrophe. Text that
 * looks guarded already gets another, so that removing one always gives back the original.
 */
public final class FormulaGuard {
  private static final String STARTS = "=+-@\t\r\n\uFF1D\uFF0B\uFF0D\uFF20";

  private FormulaGuard() {}

  static String add(String text) {
    return needs(text) ? "'" + text : text;
  }

  public static String remove(String cell) {
    return cell.startsWith("'") && needs(cell) ? cell.substring(1) : cell;
  }

  private static boolean needs(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) == '\'') {
      at++;
    }
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at < text.length() && STARTS.indexOf(text.charAt(at)) >= 0;
  }
}
