package dev.unreel.schemas.declaration;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.plugin.Provider;
import java.util.List;

/**
 * A language in which records are declared, such as COBOL. Its name is the key of {@code record}
 * that names a file, and is an option of the command. Its other keys stand beside that one.
 *
 * <pre>{@code
 * public DeclaredRecord declare(DeclarationFile file) {
 *   // A line such as "name 20" declares text of that width.
 *   return file.record(file.text().replaceAll("(?m)^(\\w+) +(\\d+)$", "- $1: char($2)"))
 *       .withStorage("framing", "lines");
 * }
 * }</pre>
 */
@Experimental
public interface DeclarationLanguage extends Provider {
  /** What one of its files is, for help: "A COBOL copybook". */
  default String description() {
    return "A declaration in " + name();
  }

  /** How the names of its files usually end, in small letters and with the dot. */
  default List<String> extensions() {
    return List.of();
  }

  /** Reads a file, and throws {@link DeclarationFile#error} for a fault in it. */
  DeclaredRecord declare(DeclarationFile file);
}
