package dev.unreel.schemas;

import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.source.yaml.Yaml;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** One change to a descriptor's YAML: a key, with dots between its levels, and a value in YAML. */
record Setting(String key, String value) implements Serializable {
  Mapping applyTo(Mapping root) {
    Location location = new Location("the setting " + key + "=" + value, 0);
    List<String> path = List.of(key.split("\\.", -1));
    Limit.YAML_DEPTH.check(path.size(), location);
    return set(root, path, Yaml.parse(value, location));
  }

  private static Mapping set(Mapping keys, List<String> path, Node value) {
    String first = path.get(0);
    if (path.size() == 1) {
      return keys.with(first, value);
    }
    Mapping inner = new Mapping(List.of(), value.location());
    Optional<Node> present = keys.get(first);
    if (Names.match(first, "machine") && !(present.orElse(inner) instanceof Mapping)) {
      inner = inner.with("like", present.get());
    } else if (present.isPresent()) {
      inner = present.get().mapping();
    } else if (Names.match(first, "machine")) {
      inner = inner.with("like", new Node.Scalar(Descriptor.DEFAULT_MACHINE, value.location()));
    }
    return keys.with(first, set(inner, path.subList(1, path.size()), value));
  }
}
