package dev.unreel.schemas.error;

import dev.unreel.schemas.api.Experimental;
import java.io.Serializable;

/**
 * A fault in words. Any part but {@code what} may be empty. {@link #toString} lays it out:
 *
 * <pre>
 * payroll.tap, file 2, record 1,204: salary is packed(9,2), but digit 4 is 0xE
 *   found   001 043 116 000 014
 *   hint    check the record length
 * </pre>
 *
 * @param where a file, and any place in it
 * @param found the data at fault
 * @param hint what to try
 */
public record Diagnostic(String where, String what, String found, String hint)
    implements Serializable {

  /** A fault that has no place, or whose sentence names it. */
  public static Diagnostic of(String what, String hint) {
    return new Diagnostic("", what, "", hint);
  }

  public static Diagnostic at(String where, String what, String hint) {
    return new Diagnostic(where, what, "", hint);
  }

  @Override
  public String toString() {
    return (where.isEmpty() ? what : where + ": " + what)
        + line("found", found)
        + line("hint", hint);
  }

  /** A further line of a message, in the same columns as the hint; empty if the text is. */
  @Experimental
  public static String line(String label, String text) {
    return text.isEmpty() ? "" : "\n  %-8s%s".formatted(label, text);
  }
}
