package dev.unreel.schemas.expression;

import dev.unreel.schemas.source.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The constants that fill whatever field they are compared with, under their COBOL names. */
public enum Figurative {
  SPACES("spaces?|blanks?", new StoredConstant("", List.of(), false)),
  ZEROS("zero(e?s)?", new StoredConstant("0", List.of(), true)),
  LOW_VALUES("low-values?", new StoredConstant("", List.of(0), true)),
  HIGH_VALUES("high-values?", new StoredConstant("", List.of(StoredConstant.HIGHEST), true));

  private final String spellings;

  @SuppressWarnings("ImmutableEnumChecker") // Its list cannot be changed.
  private final StoredConstant image;

  Figurative(String spellings, StoredConstant image) {
    this.spellings = spellings;
    this.image = image;
  }

  public static Optional<Figurative> named(String name) {
    return Stream.of(values()).filter(f -> Names.key(name).matches(f.spellings)).findFirst();
  }

  public StoredConstant image() {
    return image;
  }
}
