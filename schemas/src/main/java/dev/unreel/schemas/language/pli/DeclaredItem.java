package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.source.DescriptorException;
import java.util.List;
import java.util.Optional;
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

  DescriptorException error(DeclaredAttribute attribute, String problem, String hint) {
    return attribute.keyword().error(name.text() + " " + problem, hint);
  }
}
