package dev.unreel.schemas.declaration;

import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.SourceText;
import dev.unreel.schemas.source.Sources;
import dev.unreel.schemas.source.yaml.Node;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The folders in which COBOL's COPY and PL/I's %include find their members.
 *
 * @param besideFirst whether any file beside the caller comes first, even a whole program
 */
public record IncludePath(
    Sources sources, List<Node> folders, Members members, boolean besideFirst) {
  /**
   * How a language names the files of members.
   *
   * @param suffixes all that a member may have, in the order in which a folder is searched
   * @param own those among them that no program has
   */
  public record Members(List<String> suffixes, List<String> own) {}

  /**
   * The first file of a member that is {@code wanted}; {@code library} may be empty. A compiler
   * does not look beside the caller, where a program often has the member's name. So only a file
   * with a member's own suffix is taken from there before the folders are searched.
   */
  public Optional<SourceText> find(
      String member, String library, Location from, Predicate<SourceText> wanted) {
    List<Node> named =
        library.isEmpty()
            ? List.of()
            : spellings(library).<Node>map(folder -> new Node.Scalar(folder, from)).toList();
    List<Node> beside = List.of(new Node.Scalar("", from));
    List<String> all = members.suffixes();
    // A name that is written with such a suffix, as in COPY "item.cpy", needs no other.
    boolean suffixed = members.own().stream().anyMatch(member.toLowerCase(Locale.ROOT)::endsWith);
    return first(named, member, all, wanted)
        .or(() -> first(beside, member, besideFirst || suffixed ? all : members.own(), wanted))
        .or(() -> first(folders, member, all, wanted))
        .or(() -> first(beside, member, all, wanted));
  }

  private Optional<SourceText> first(
      List<Node> places, String member, List<String> suffixes, Predicate<SourceText> wanted) {
    List<String> names =
        suffixes.stream()
            .flatMap(suffix -> spellings(member).flatMap(m -> spellings(suffix).map(m::concat)))
            .toList();
    for (Node place : places) {
      for (String name : names) {
        String path = place.text().isEmpty() ? name : place.text() + "/" + name;
        Optional<SourceText> found = sources.find(path, place.location()).filter(wanted);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static Stream<String> spellings(String name) {
    return Stream.of(name, name.toUpperCase(Locale.ROOT), name.toLowerCase(Locale.ROOT)).distinct();
  }
}
