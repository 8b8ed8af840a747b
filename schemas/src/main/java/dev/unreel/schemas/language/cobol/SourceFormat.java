package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reduces source in fixed or free form to its code. Margins and comments go, and a continuation
 * joins the line that it continues; every line keeps its number.
 */
final class SourceFormat {
  private static final int TAB_STOP = 8;
  private static final Pattern FORMAT_DIRECTIVE =
      Pattern.compile("(?i)(?:>> *SOURCE\\b.*|\\$ *SET +SOURCE-?FORMAT *\\S+|>> *(?:D|PAGE)\\b.*)");
  private static final Pattern LISTING_CONTROL =
      Pattern.compile("(?i)(?:EJECT|SKIP[123]|TITLE +['\"].*['\"]) *\\.?");
  private static final Pattern BEFORE_PICTURE = Pattern.compile("(?i).*\\bPIC(?:TURE)?(?: +IS)? *");

  private final SourceText source;
  private final List<String> lines;
  private final LeftMargin left;
  private final RightMargin right;
  private final List<String> code = new ArrayList<>();

  /** The index of the last line that had code, or -1. */
  private int last = -1;

  /** Where in that code the right margin of its latest part falls. */
  private int lastMargin;

  private SourceFormat(SourceText source) {
    this.source = source;
    lines = LeftMargin.normalized(source.text().lines().map(SourceFormat::spaced).toList());
    left = new LeftMargin(lines);
    right = new RightMargin(lines);
  }

  static SourceText code(SourceText source) {
    SourceFormat form = new SourceFormat(source);
    form.lines.forEach(form::add);
    return new SourceText(source.name(), String.join("\n", form.code));
  }

  /** The quote of the literal that is still open at the end of this code, or 0. */
  static char openQuote(String text) {
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == quote) {
        quote = 0;
      } else if (quote == 0 && (c == '\'' || c == '"')) {
        quote = c;
      }
    }
    return quote;
  }

  private void add(String written) {
    String before = last < 0 ? "." : code.get(last).stripTrailing();
    code.add("");
    String line = written;
    char indicator = ' ';
    if (left.isSequenceArea(line, !before.endsWith("."))) {
      int width = Math.min(LeftMargin.WIDTH, line.length());
      line = " ".repeat(width) + line.substring(width);
      indicator = line.length() > width ? line.charAt(width) : ' ';
    }
    String text = line.strip();
    boolean picture =
        text.matches("\\*[*(,.9$]\\S*(?: .*)?")
            && line.indexOf('*') > LeftMargin.WIDTH
            && BEFORE_PICTURE.matcher(before).matches();
    if ((text.startsWith("*") && !picture)
        || text.startsWith("/")
        || isDebugging(indicator, text)) {
      return;
    }
    if (last >= 0 && (indicator == '-' || text.matches("- *['\"].*"))) {
      continueLast(line.replaceFirst("-", " "), before);
      Limit.CONTINUED_CHARACTERS.check(code.get(last).length(), source.line(last + 1));
      return;
    }
    String kept = right.cut(withoutComment(line));
    if (!kept.isBlank()
        && !FORMAT_DIRECTIVE.matcher(kept.strip()).matches()
        && !LISTING_CONTROL.matcher(kept.strip()).matches()) {
      last = code.size() - 1;
      lastMargin = right.margin(line);
      code.set(last, kept);
    }
  }

  private boolean isDebugging(char indicator, String text) {
    return (indicator == 'D' || indicator == 'd')
        && !left.isFree()
        && text.matches(".(?: .*|\\d\\d .*)?");
  }

  private void continueLast(String line, String before) {
    String kept = right.cut(withoutComment(line));
    String rest = kept.stripLeading();
    String head = before;
    if (rest.startsWith("'") || rest.startsWith("\"")) {
      // An open literal runs to the margin, blanks and all, and resumes after the next quote.
      String padded = (before + " ".repeat(lastMargin)).substring(0, lastMargin);
      String quote = rest.substring(0, 1);
      boolean resumes =
          openQuote(padded) != 0 || (padded.endsWith(quote) && rest.startsWith(quote + quote));
      head = resumes ? padded : before + " ";
      rest = resumes ? rest.substring(1) : rest;
    }
    code.set(last, head + rest);
    lastMargin = Math.max(0, head.length() + rest.length() - kept.length() + right.margin(line));
  }

  private static String withoutComment(String line) {
    for (int at = line.indexOf("*>"); at >= 0; at = line.indexOf("*>", at + 1)) {
      if (openQuote(line.substring(0, at)) == 0) {
        return line.substring(0, at);
      }
    }
    return line;
  }

  /** Tabs become blanks, as do the controls and no-break spaces that transfers leave. */
  private static String spaced(String line) {
    StringBuilder spaced = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '\t') {
        spaced.append(" ".repeat(TAB_STOP - spaced.length() % TAB_STOP));
      } else {
        spaced.append(c == '\u00A0' || c == '\f' || c == 0 ? ' ' : c);
      }
    }
    return spaced.toString().stripTrailing();
  }
}
