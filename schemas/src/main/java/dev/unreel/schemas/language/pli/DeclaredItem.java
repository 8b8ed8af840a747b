package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.declaration.OutputNames;
import dev.unreel.schemas.declaration.UniqueNames;
import dev.unreel.schemas.source.DescriptorException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A declared name as it was written, with the attributes that were factored out of it. */
record DeclaredItem(PliToken name, List<DeclaredAttribute> attributes, List<DeclaredItem> members) {
  Optional<DeclaredAttribute> find(String... names) {
    return attributes.stream().filter(attribute -> attribute.is(names)).findFirst();
  }

  boolean has(String... names) {
    return find(names).isPresent();
  }

  boolean isStructure() {
    return !members.isEmpty() || has("like");
  }

  /** Whether the item has no name to be known by. */
  boolean isFiller() {
    return name.is("*", "", "filler");
  }

  /** The value of a named constant. */
  Optional<DeclaredAttribute> value() {
    boolean constant =
        has("nonassignable", "nonasgn")
            || attributes.stream()
                .filter(attribute -> attribute.is("options"))
                .anyMatch(options -> options.arguments().stream().anyMatch(t -> t.is("constant")));
    return constant ? find("value", "init", "initial") : find("value");
  }

  /** What a {@code defined} or {@code based(addr())} item lies over. */
  Optional<List<PliToken>> base() {
    Optional<List<PliToken>> based =
        find("based")
            .map(DeclaredAttribute::arguments)
            .filter(pointer -> pointer.size() > 3 && pointer.get(0).is("addr"))
            .map(pointer -> pointer.subList(2, pointer.size() - 1));
    return find("defined").map(DeclaredAttribute::arguments).or(() -> based);
  }

  /** This item and all inside it. */
  Stream<DeclaredItem> flattened() {
    return Stream.concat(Stream.of(this), members.stream().flatMap(DeclaredItem::flattened));
  }

  DescriptorException error(String problem, String hint) {
    return name.error(name.text() + " " + problem, hint);
  }

  DescriptorException error(DeclaredAttribute attribute, String problem, String hint) {
    return attribute.keyword().error(name.text() + " " + problem, hint);
  }

  /** The members' names. Filler has none unless it holds one, and a repeated name is numbered. */
  static List<String> uniqueNames(List<DeclaredItem> members) {
    UniqueNames numbering = new UniqueNames(members.stream().map(member -> member.name().text()));
    Set<String> taken = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (DeclaredItem member : members) {
      String name = member.name().text();
      if (member.flattened().allMatch(DeclaredItem::isFiller) && !member.has("like")) {
        name = "";
      } else if (member.isFiller()) {
        name = numbering.next("FILLER_", 1);
      } else if (!taken.add(OutputNames.key(name))) {
        name = numbering.next(name + "_", 2);
      }
      names.add(name);
    }
    return names;
  }
}
