package dev.unreel.connector.input;

import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.PatternSyntaxException;

/**
 * A pattern for local files, in Beam's syntax. Beam's own matching says nothing of what it cannot
 * reach, asks about each file many times, and walks every folder below, however deep the pattern.
 */
public final class Glob {
  private final Path start;
  private final Path rest;
  private final PathMatcher matcher;

  /**
   * A folder that exists is taken by its name, even if that looks like a pattern.
   *
   * @throws IOException if the pattern is not well formed
   */
  public Glob(Path pattern) throws IOException {
    Path whole = pattern.toAbsolutePath();
    Path folder = whole.getParent();
    while (folder != null && isGlob(folder.toString()) && !Files.isDirectory(folder)) {
      folder = folder.getParent();
    }
    start = folder == null ? whole : folder;
    rest = whole.subpath(start.getNameCount(), whole.getNameCount());
    try {
      matcher = matcher(rest);
    } catch (PatternSyntaxException e) {
      throw new UnreelException(
          Diagnostic.of(
              pattern + " is neither a file nor a glob: " + e.getDescription(), "check the path"),
          e);
    }
  }

  public static boolean isGlob(String name) {
    return name.chars().anyMatch(c -> "*?[{".indexOf(c) >= 0);
  }

  /** Whether a file of this absolute name would match. */
  public boolean matches(Path file) {
    return file.startsWith(start) && matcher.matches(start.relativize(file));
  }

  /** The plain files that match, in the order of their absolute names. */
  public SortedMap<Path, BasicFileAttributes> find(Consumer<PassedOver> passedOver)
      throws IOException {
    Walk walk = new Walk(passedOver);
    if (isGlob(rest.toString())) {
      int depth = isDeep(rest) ? Integer.MAX_VALUE : rest.getNameCount();
      Files.walkFileTree(start, EnumSet.of(FileVisitOption.FOLLOW_LINKS), depth, walk);
    }
    return walk.found;
  }

  /** Whether this could be a folder with a match in it. */
  private boolean mayLeadToMatch(Path folder) {
    if (folder.equals(start)) {
      return true;
    }
    Path steps = start.relativize(folder);
    for (int count = 1; count <= steps.getNameCount(); count++) {
      Path prefix = rest.subpath(0, count);
      // A choice in braces may hold a slash, and then no prefix of the pattern is well formed.
      if (isDeep(prefix) || prefix.toString().matches("(?s).*(\\{[^}]*|\\[[^\\]]*|\\\\)")) {
        return true;
      }
      if (count == rest.getNameCount() || !matcher(prefix).matches(steps.subpath(0, count))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isDeep(Path pattern) {
    return pattern.toString().contains("**");
  }

  private static PathMatcher matcher(Path pattern) {
    return pattern.getFileSystem().getPathMatcher("glob:" + pattern);
  }

  private final class Walk extends SimpleFileVisitor<Path> {
    private final SortedMap<Path, BasicFileAttributes> found =
        new TreeMap<>(Comparator.comparing(Path::toString));
    private final Consumer<PassedOver> passedOver;

    Walk(Consumer<PassedOver> passedOver) {
      this.passedOver = passedOver;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return mayLeadToMatch(folder) ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
    }

    /** The walk gives a link's own attributes only if it cannot be followed. */
    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (attributes.isSymbolicLink()) {
        unreachable(file, "it is a link that leads to nothing that can be read");
      } else if (matches(file) && attributes.isRegularFile()) {
        found.put(file, attributes);
      } else if (matches(file)) {
        String why =
            attributes.isDirectory()
                ? "it is a folder; ** also matches the files in folders"
                : "it is a pipe or a device; name it to have it read";
        passedOver.accept(new PassedOver(name(file), PassedOver.Kind.NOT_A_FILE, why));
      }
      return FileVisitResult.CONTINUE;
    }

    /** What has gone since its folder was listed, as a renamed copy has, is simply not there. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      if (failure instanceof FileSystemLoopException) {
        String why = "it is a link to a folder above it";
        if (mayLeadToMatch(file)) {
          passedOver.accept(new PassedOver(name(file), PassedOver.Kind.REPEATED, why));
        }
      } else if (failure instanceof AccessDeniedException) {
        unreachable(file, "permission to look into it is denied");
      } else if (!(failure instanceof NoSuchFileException)) {
        unreachable(file, "it cannot be looked into: " + failure.getMessage());
      }
      return FileVisitResult.CONTINUE;
    }

    private void unreachable(Path file, String why) {
      if (matches(file) || mayLeadToMatch(file)) {
        passedOver.accept(new PassedOver(name(file), PassedOver.Kind.UNREACHABLE, why));
      }
    }

    private static String name(Path file) {
      return file.normalize().toString();
    }
  }
}
