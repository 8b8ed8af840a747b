package dev.unreel.schemas.declaration;

import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.SourceText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** The files that one source has brought in so far, which must stay within the limits. */
public final class IncludedFiles {
  private final Deque<String> open = new ArrayDeque<>();
  private final Set<String> seen = new HashSet<>();
  private int count;
  private long characters;

  /** Starts on a file, which {@code from} asks for; the first is the source itself. */
  public void enter(SourceText file, Location from) {
    Limit.INCLUDE_DEPTH.check(open.size(), from);
    Limit.INCLUDES.check(count++, from);
    scan(file.text().length(), from);
    open.push(file.name());
    seen.add(file.name());
  }

  /** Counts characters that replacement has added, or that are about to be read again. */
  public void scan(int more, Location from) {
    characters += more;
    Limit.EXPANDED_CHARACTERS.check(characters, from);
  }

  /** Ends the innermost file. */
  public void leave() {
    open.pop();
  }

  /** Whether a file is still being read, so that to include it would never end. */
  public boolean isOpen(SourceText file) {
    return open.contains(file.name());
  }

  public boolean has(SourceText file) {
    return seen.contains(file.name());
  }
}
