package dev.unreel.schemas.declaration;

import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Node;

/** The ends at which text loses its blanks and NULs. */
public enum Trim {
  NONE,
  LEFT,
  RIGHT,
  BOTH;

  public boolean cutsLeft() {
    return this == LEFT || this == BOTH;
  }

  public boolean cutsRight() {
    return this == RIGHT || this == BOTH;
  }

  static Trim read(Node node) {
    return switch (Names.key(node.text())) {
      case "true", "yes" -> RIGHT;
      case "false", "no" -> NONE;
      default -> node.choice(Trim.class, "kind of trimming");
    };
  }
}
