package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.charset.CharacterSet;

/**
 * Text of a fixed number of codes. A character of UTF-8, of UTF-16 or of a set with shift codes may
 * take several.
 *
 * @param justified whether short text is written at the right, as under COBOL's JUSTIFIED
 */
@Internal
public record TextType(int length, CharacterSet charset, boolean justified) implements Type {
  public TextType(int length, CharacterSet charset) {
    this(length, charset, false);
  }

  @Override
  public long bits() {
    return charset.offset(length);
  }

  @Override
  public int period() {
    return charset.period();
  }

  @Override
  public Type startingAt(long offset) {
    return new TextType(length, charset.startingAt(offset), justified);
  }

  @Override
  public Representation representation() {
    return Representation.TEXT;
  }
}
