package dev.unreel.connector;

import dev.unreel.connector.input.Glob;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.EmptyMatchTreatment;
import org.apache.beam.sdk.io.fs.MatchResult.Metadata;
import org.jspecify.annotations.Nullable;

/**
 * Finds objects on Beam's file systems. Those take every name for a glob, and share no way to
 * escape a character. So a literal name is matched with {@code ?} for each special character, and
 * the matches are then compared with it.
 */
final class ObjectNames {
  private ObjectNames() {}

  /** The object of exactly this name; null if there is none. */
  static @Nullable Metadata lookUp(String name) throws IOException {
    return match(loosened(name)).stream()
        .filter(file -> !Glob.isGlob(name) || name(file).equals(name))
        .findFirst()
        .orElse(null);
  }

  /** Whether a name is that of a folder. A store has one wherever it has objects. */
  static boolean isFolder(String name) throws IOException {
    return name.endsWith("/")
        || (!hasWildcard(name)
            && (name.matches("[^/]*//[^/]*")
                || (lookUp(name) == null && !in(name + "/", "**").isEmpty())));
  }

  /** What a pattern matches. An object or folder that exists is taken by its name. */
  static List<Metadata> find(String pattern) throws IOException {
    Metadata exact = hasWildcard(pattern) || !Glob.isGlob(pattern) ? null : lookUp(pattern);
    if (exact != null) {
      return List.of(exact);
    }
    String folder = pattern.replaceFirst("(?s)[^/]*([*?].*)?$", "");
    for (; Glob.isGlob(folder); folder = folder.replaceFirst("[^/]*/$", "")) {
      if (!in(folder, "**").isEmpty()) {
        return in(folder, pattern.substring(folder.length()));
      }
    }
    return match(pattern);
  }

  /** What a pattern matches in the folder of exactly this name, which ends in a slash. */
  static List<Metadata> in(String folder, String pattern) throws IOException {
    return match(loosened(folder) + pattern).stream()
        .filter(file -> !Glob.isGlob(folder) || name(file).startsWith(folder))
        .toList();
  }

  private static boolean hasWildcard(String name) {
    return name.contains("*") || name.contains("?");
  }

  private static String loosened(String name) {
    return Glob.isGlob(name) ? name.replaceAll("[*\\[\\]{}\\\\]", "?") : name;
  }

  private static List<Metadata> match(String pattern) throws IOException {
    return FileSystems.match(pattern, EmptyMatchTreatment.ALLOW).metadata().stream()
        .filter(file -> !file.resourceId().isDirectory())
        .sorted(Comparator.comparing(ObjectNames::name))
        .toList();
  }

  private static String name(Metadata file) {
    return file.resourceId().toString();
  }
}
