package dev.unreel.cli;

import dev.unreel.connector.input.Input;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.SourceText;
import dev.unreel.schemas.source.Sources;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.source.yaml.Yaml;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The file of {@code read --manifest}: sets of inputs, each with its descriptor. */
final class OldManifest {
  private static final int FORMAT_VERSION = 1;
  private static final Pattern NAME = Pattern.compile("\\w[-\\w]*");
  private static final List<String> DECLARATIONS = List.of("descriptor", "copybook", "pli");

  /**
   * Inputs that fill one output. {@code name} is its subfolder's, or empty for the folder itself.
   */
  record Item(
      String name,
      Descriptor descriptor,
      boolean byKind,
      List<Input> inputs,
      List<String> passedOver) {}

  private OldManifest() {}

  /** Each entry finds its files afresh, since two may read one tape in different ways. */
  static List<Item> load(Path file, Supplier<Inputs> finders) throws IOException {
    SourceText text = new Sources().read(file.toString(), new Location(file.toString(), 0));
    Mapping root = Yaml.parse(text).mapping().allow("unreel", "inputs");
    root.get("unreel").ifPresent(version -> version.integer(1, FORMAT_VERSION));
    Node inputs = root.require("inputs", "[{name: pay, files: pay.dat, descriptor: pay.yaml}]");
    if (inputs.items().isEmpty()) {
      throw inputs.error("the manifest lists no input", "add one");
    }
    Set<String> names = new HashSet<>();
    List<Item> items = new ArrayList<>();
    for (Node node : inputs.items()) {
      Mapping keys =
          node.mapping().allow("name", "files", "descriptor", "copybook", "pli", "set", "by-kind");
      Node name = keys.require("name", "payroll");
      if (!NAME.matcher(name.text()).matches()
          || !names.add(name.text().toLowerCase(Locale.ROOT))) {
        throw name.error(
            "'" + name.text() + "' cannot name this entry's subfolder",
            "use letters, digits, '-' and '_', and give each entry its own name");
      }
      boolean byKind = keys.get("by-kind").map(Node::flag).orElse(false);
      Descriptor descriptor = descriptor(keys, file);
      Inputs finder = finders.get();
      items.add(
          new Item(
              name.text(),
              byKind ? descriptor.withKinds() : descriptor,
              byKind,
              files(keys, file, finder),
              finder.passedOver()));
    }
    return items;
  }

  private static Descriptor descriptor(Mapping keys, Path manifest) {
    List<String> given = DECLARATIONS.stream().filter(keys::has).toList();
    if (given.size() != 1) {
      throw keys.error(
          "an entry needs one of 'descriptor', 'copybook' and 'pli'",
          "name the file that describes its records");
    }
    Path path = manifest.resolveSibling(keys.require(given.get(0), "FILE").text());
    Map<String, String> settings = new HashMap<>();
    keys.section("set").entries().forEach(set -> settings.put(set.key(), set.value().text()));
    return switch (given.get(0)) {
      case "copybook" -> Descriptor.ofCopybook(path, settings);
      case "pli" -> Descriptor.ofPli(path, settings);
      default -> Descriptor.load(path, settings);
    };
  }

  private static List<Input> files(Mapping keys, Path manifest, Inputs finder) throws IOException {
    Node files = keys.require("files", "'tapes/*.tap'");
    if (files.items().isEmpty()) {
      throw files.error("'files' names no file", "list names or globs");
    }
    List<Input> inputs = new ArrayList<>();
    for (Node file : files.items()) {
      String name = file.text();
      try {
        inputs.addAll(
            finder.named(
                List.of(name.contains("://") ? name : manifest.resolveSibling(name).toString())));
      } catch (IOException e) {
        throw new IOException(file.location() + ": " + e.getMessage(), e);
      }
    }
    return inputs;
  }
}
