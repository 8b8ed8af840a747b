package dev.unreel.schemas.storage;

import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Node;

/**
 * A file of a tape, as a descriptor asks for it.
 *
 * @param position among the data files, from 1; 0 if it is asked for by name
 */
public record FileChoice(int position, String name) {
  /** A standard label keeps the end of a longer name. */
  private static final int LABEL_NAME_LENGTH = 17;

  /** A number is a position, and anything else a name. */
  public static FileChoice read(Node node) {
    String text = node.text().strip();
    if (text.isEmpty()) {
      throw node.error("no file is named", "give positions or names, as in '[2, PAYROLL.Y78]'");
    }
    return new FileChoice(text.matches("-?\\d+") ? node.integer(1, Integer.MAX_VALUE) : 0, text);
  }

  /** Whether this is the file that has this position and this name in its label. */
  public boolean matches(int number, String labelled) {
    String kept = name.substring(Math.max(0, name.length() - LABEL_NAME_LENGTH));
    return position > 0 ? position == number : Names.match(kept, labelled);
  }
}
