package dev.unreel.connector;

import dev.unreel.connector.input.Glob;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.connector.input.PassedOver;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.beam.sdk.io.fs.MatchResult;

/**
 * Finds the files that names and globs stand for, on any file system, for the command and the
 * library alike. One listing gives each file once, and reports all that it passes over.
 */
@Internal
public final class FileListing {
  private final Map<Object, String> taken = new HashMap<>();
  private final Consumer<PassedOver> reporter;
  private final SortedSet<PassedOver> unreported =
      new TreeSet<>(Comparator.comparing(PassedOver::name));

  /** A file, with a key that is the same under all of its names, such as links. */
  private record Match(Input file, Object identity) {}

  public FileListing(Consumer<PassedOver> passedOver) {
    this.reporter = passedOver;
  }

  /**
   * The file of a name, or the matches of a glob in the order of their names, less any that this
   * listing has given before.
   *
   * @throws IOException if it is a folder, or matches no file
   */
  public List<Input> add(String pattern) throws IOException {
    List<Match> matches = isFolder(pattern) ? List.of() : matches(pattern);
    if (matches.isEmpty()) {
      throw noMatch(pattern);
    }
    return take(matches);
  }

  /**
   * The files that a watch sees now: those in each folder, and the matches of each glob. Of a
   * file's several names it keeps one that is {@code known}, so that a new link is no new file.
   */
  public List<Input> poll(List<String> patterns, Set<String> known) throws IOException {
    List<Match> matches = new ArrayList<>();
    for (String pattern : patterns) {
      matches.addAll(isFolder(pattern) ? filesIn(pattern) : matches(pattern));
    }
    matches.sort(Comparator.comparing(match -> !known.contains(match.file().name())));
    return take(matches);
  }

  private List<Input> take(List<Match> matches) {
    List<Input> files = new ArrayList<>();
    for (Match match : matches) {
      String name = match.file().name();
      String first = taken.putIfAbsent(match.identity(), name);
      if (first == null) {
        files.add(match.file());
      } else {
        String why = first.equals(name) ? "it is named again" : "it is the same file as " + first;
        unreported.add(new PassedOver(name, PassedOver.Kind.REPEATED, why + ", and is read once"));
      }
    }
    unreported.forEach(reporter);
    unreported.clear();
    return files;
  }

  private static boolean isFolder(String name) throws IOException {
    Path path = LocalInput.path(name);
    return path == null ? ObjectNames.isFolder(name) : Files.isDirectory(path);
  }

  private List<Match> filesIn(String folder) throws IOException {
    Path path = LocalInput.path(folder);
    return path == null
        ? objects(ObjectNames.in(folder.replaceFirst("/*$", "/"), "*"), folder)
        : globbed(path.resolve("*"));
  }

  private List<Match> matches(String pattern) throws IOException {
    Path path = LocalInput.path(pattern);
    if (path == null) {
      return objects(ObjectNames.find(pattern), pattern);
    }
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS)
        ? List.of(
            local(path.toString(), path, Files.readAttributes(path, BasicFileAttributes.class)))
        : globbed(path);
  }

  private List<Match> globbed(Path pattern) throws IOException {
    String whole = pattern.toAbsolutePath().toString();
    Consumer<PassedOver> passedOver =
        other ->
            unreported.add(
                Objects.requireNonNullElse(PassedOver.byName(other.name(), whole), other));
    List<Match> matches = new ArrayList<>();
    for (Map.Entry<Path, BasicFileAttributes> file :
        new Glob(pattern).find(passedOver).entrySet()) {
      String name = file.getKey().normalize().toString();
      if (isWanted(name, whole)) {
        matches.add(local(name, file.getKey(), file.getValue()));
      }
    }
    return matches;
  }

  private static Match local(String name, Path path, BasicFileAttributes found) throws IOException {
    Object key = found.fileKey();
    return new Match(LocalInput.of(name, path, found), key != null ? key : path.toRealPath());
  }

  private List<Match> objects(List<MatchResult.Metadata> found, String pattern) {
    return found.stream()
        .map(FileSystemInput::of)
        .filter(file -> isWanted(file.name(), pattern))
        .map(file -> new Match(file, file.name()))
        .toList();
  }

  private boolean isWanted(String name, String pattern) {
    PassedOver reason = PassedOver.byName(name, pattern);
    if (reason != null) {
      unreported.add(reason);
    }
    return reason == null;
  }

  private IOException noMatch(String pattern) throws IOException {
    if (isFolder(pattern)) {
      return new UnreelException(
          pattern + " is a folder",
          "to read its files, give '%s*'".formatted(pattern.replaceFirst("/*$", "/")));
    }
    // A folder that may not be searched hides its files.
    Path above = LocalInput.path(pattern);
    while (above != null && !Files.exists(above)) {
      above = above.getParent();
    }
    if (above != null && Files.isDirectory(above)) {
      above.getFileSystem().provider().checkAccess(above, AccessMode.READ, AccessMode.EXECUTE);
    }
    return new FileNotFoundException(
        "no file matches "
            + pattern
            + unreported.stream()
                .limit(3)
                .map(other -> Diagnostic.line("but", other.message()))
                .collect(Collectors.joining())
            + Diagnostic.line("hint", "check the path, and its letter case"));
  }
}
