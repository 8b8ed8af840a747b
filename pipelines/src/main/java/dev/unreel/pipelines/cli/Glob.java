package dev.unreel.pipelines.cli;

import dev.unreel.pipelines.output.Folders;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.EnumSet;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Matches local files as Beam does. Beam asks the file system about each file many times, and walks
 * every folder below, however deep the pattern is.
 */
final class Glob extends SimpleFileVisitor<Path> {
  private final PathMatcher matcher;
  private final SortedMap<String, BasicFileAttributes> found = new TreeMap<>();

  private Glob(PathMatcher matcher) {
    this.matcher = matcher;
  }

  /**
   * The plain files that match, by their absolute names.
   *
   * @throws java.util.regex.PatternSyntaxException if the pattern is not well formed
   */
  static SortedMap<String, BasicFileAttributes> match(Path pattern) throws IOException {
    Path fixed = pattern;
    while (fixed != null && Folders.isGlob(fixed.toString())) {
      fixed = fixed.getParent();
    }
    if (pattern.equals(fixed)) {
      return new TreeMap<>();
    }
    Path start = (fixed == null ? Path.of("") : fixed).toAbsolutePath();
    Path rest = pattern.subpath(fixed == null ? 0 : fixed.getNameCount(), pattern.getNameCount());
    // The working folder's own name may look like a pattern.
    String literal =
        start.resolve("-").toString().replaceFirst("-$", "").replaceAll("[*?\\[{\\\\]", "\\\\$0");
    Glob glob = new Glob(start.getFileSystem().getPathMatcher("glob:" + literal + rest));
    if (Files.isDirectory(start)) {
      int depth = rest.toString().contains("**") ? Integer.MAX_VALUE : rest.getNameCount();
      Files.walkFileTree(start, EnumSet.of(FileVisitOption.FOLLOW_LINKS), depth, glob);
    }
    return glob.found;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (attributes.isRegularFile() && matcher.matches(file)) {
      found.put(file.normalize().toString(), attributes);
    }
    return FileVisitResult.CONTINUE;
  }

  /** As in a shell, a folder that cannot be searched holds no match. */
  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) {
    return FileVisitResult.CONTINUE;
  }
}
