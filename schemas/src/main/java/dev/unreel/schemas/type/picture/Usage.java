package dev.unreel.schemas.type.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.source.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** COBOL's USAGE: the form in which an item is stored. */
public enum Usage {
  DISPLAY,
  DISPLAY_1,
  NATIONAL,
  UTF_8,
  BINARY,
  COMP,
  COMP_0,
  COMP_1("float-short"),
  COMP_2("float-long"),
  COMP_3("packed-decimal"),
  COMP_4,
  COMP_5,
  COMP_6,
  COMP_7,
  COMP_8,
  COMP_X,
  COMP_N,
  BINARY_CHAR,
  BINARY_SHORT,
  BINARY_LONG("binary-int"),
  BINARY_DOUBLE("binary-long-long"),
  INDEX,
  POINTER,
  POINTER_32,
  PROCEDURE_POINTER("program-pointer"),
  FUNCTION_POINTER,
  OBJECT_REFERENCE;

  private static final Map<String, Usage> BY_WORD =
      Arrays.stream(values())
          .flatMap(usage -> usage.words().stream().map(word -> Map.entry(word, usage)))
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private final String synonym;

  Usage() {
    this("");
  }

  Usage(String synonym) {
    this.synonym = synonym;
  }

  /** The usage that a word such as {@code COMPUTATIONAL-3} names. */
  public static Optional<Usage> named(String word) {
    return Optional.ofNullable(BY_WORD.get(Names.key(word)));
  }

  /** All its names, in lower case. */
  public List<String> words() {
    return Stream.of(word(), word().replace("comp", "computational"), synonym)
        .filter(word -> !word.isEmpty())
        .distinct()
        .toList();
  }

  /** Its name in lower case. */
  public String word() {
    return Names.key(name());
  }

  /** Whether an item of this usage is made of characters. */
  public boolean isCharacters() {
    return this == DISPLAY || this == DISPLAY_1 || this == NATIONAL || this == UTF_8;
  }
}
