package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.source.Location;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** An attribute as written: its keyword, and what follows it in parentheses or as an operand. */
record DeclaredAttribute(PliToken keyword, List<PliToken> arguments) {
  private static final Map<String, String> FULL_NAMES =
      Map.of(
          "char", "character",
          "def", "defined",
          "dim", "dimension",
          "pic", "picture",
          "pos", "position",
          "ptr", "pointer",
          "unal", "unaligned",
          "cell", "union",
          "var", "varying",
          "wchar", "widechar");

  /** The keyword in full, in lower case. */
  String name() {
    return FULL_NAMES.getOrDefault(keyword.lowerCase(), keyword.lowerCase());
  }

  boolean is(String... names) {
    return Arrays.asList(names).contains(name());
  }

  Location location() {
    return keyword.location();
  }
}
