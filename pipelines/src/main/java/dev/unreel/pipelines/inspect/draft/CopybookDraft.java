package dev.unreel.pipelines.inspect.draft;

import dev.unreel.schemas.source.Location;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the items of a draft as a COBOL copybook. */
final class CopybookDraft {
  private static final Pattern PICTURE = Pattern.compile("pic\\((.*)\\)([^)]*)");
  private static final Pattern PLAIN =
      Pattern.compile("(char|packed|zoned|int|uint|bit)\\((\\d+)(?:, ?(\\d+))?\\)( unsigned)?");

  private final Location location;
  private final StringBuilder text = new StringBuilder();

  private CopybookDraft(Location location) {
    this.location = location;
  }

  static String of(String name, List<DraftField> items, Location location) {
    CopybookDraft draft = new CopybookDraft(location);
    draft.entry(1, name, "");
    draft.cobol(items, 5);
    return draft.text.toString().stripTrailing();
  }

  private void cobol(List<DraftField> members, int level) {
    for (DraftField item : members) {
      if (item.gap() % Byte.SIZE != 0) {
        throw DraftField.unsupported(item.name(), "does not start on a byte", location);
      }
      if (item.gap() > 0) {
        entry(level, "FILLER", "PIC X(" + item.gap() / Byte.SIZE + ")");
      }
      if (item.name().isEmpty()) {
        continue;
      }
      String clauses = item.redefines().isEmpty() ? "" : "REDEFINES " + cobolName(item.redefines());
      if (item.occurs() == DraftField.COUNTED) {
        entry(level, item.name() + "-COUNT", "PIC 9(4) COMP");
        clauses +=
            " OCCURS 0 TO "
                + DraftField.MOST_COUNTED
                + " DEPENDING ON "
                + cobolName(item.name())
                + "-COUNT";
      } else if (item.occurs() > 0) {
        clauses += " OCCURS " + item.occurs();
      }
      entry(level, item.name(), clauses + (item.type().isEmpty() ? "" : " " + picture(item)));
      cobol(item.members(), level + (level < 25 ? 5 : 1));
    }
  }

  private String picture(DraftField item) {
    Matcher picture = PICTURE.matcher(item.type());
    if (picture.matches()) {
      return ("PIC " + picture.group(1) + picture.group(2)).toUpperCase(Locale.ROOT);
    }
    if (item.type().matches("float\\(.*|comp-[12]")) {
      return item.type().matches(".*single\\)|comp-1") ? "COMP-1" : "COMP-2";
    }
    Matcher plain = PLAIN.matcher(item.type());
    if (plain.matches()) {
      int size = Integer.parseInt(plain.group(2));
      int scale = plain.group(3) == null ? 0 : Integer.parseInt(plain.group(3));
      String sign = plain.group(4) != null || plain.group(1).equals("uint") ? "PIC " : "PIC S";
      String digits =
          (size > scale ? "9(" + (size - scale) + ")" : "")
              + (scale > 0 ? "V9(" + scale + ")" : "");
      String clause =
          switch (plain.group(1)) {
            case "char" -> "PIC X(" + size + ")";
            case "packed" -> sign + digits + " COMP-3";
            case "zoned" -> sign + digits;
            case "bit" -> size == 1 ? "PIC 9" : "PIC X(" + (size + 3) / 4 + ")";
            default ->
                scale > 0 || size > Long.SIZE
                    ? ""
                    : sign + "9(" + (size <= 16 ? 4 : size <= 32 ? 9 : 18) + ") COMP-5";
          };
      if (!clause.isEmpty()) {
        return clause;
      }
    }
    throw DraftField.unsupported(item.name(), "is " + item.type() + ", with no picture", location);
  }

  /** Adds an entry, within columns 8 to 72. */
  private void entry(int level, String name, String clauses) {
    int column = level == 1 ? 7 : Math.min(27, 9 + level / 5 * 2);
    text.append(" ".repeat(column - 1));
    String entry =
        String.format(Locale.ROOT, "%02d %s %s", level, cobolName(name), clauses).strip() + ".";
    for (String word : entry.split(" +", -1)) {
      if (column + word.length() > 72) {
        column = 16;
        text.append('\n').append(" ".repeat(column - 1));
      }
      text.append(' ').append(word);
      column += word.length() + 1;
    }
    text.append('\n');
  }

  private static String cobolName(String name) {
    return name.toUpperCase(Locale.ROOT).replace('_', '-');
  }
}
