package dev.unreel.pipelines;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.declaration.DeclarationLanguage;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.SourceText;
import dev.unreel.schemas.source.Sources;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.source.yaml.Yaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a manifest: a YAML list of data sets, each with its inputs and its descriptor. */
final class ManifestFile {
  private static final int FORMAT_VERSION = 1;

  private static final List<String> DECLARATIONS =
      Stream.concat(
              Stream.of("descriptor"), Providers.of(DeclarationLanguage.class).names().stream())
          .toList();
  private static final String[] KEYS =
      Stream.of(List.of("name", "files"), DECLARATIONS, List.of("set", "by-kind"))
          .flatMap(List::stream)
          .toArray(String[]::new);

  private ManifestFile() {}

  static List<DataSet> load(Path file) {
    SourceText text = new Sources().read(file.toString(), new Location(file.toString(), 0));
    Mapping root = Yaml.parse(text).mapping().allow("unreel", "inputs");
    root.get("unreel").ifPresent(version -> version.integer(1, FORMAT_VERSION));
    Node inputs = root.require("inputs", "[{name: pay, files: pay.dat, descriptor: pay.yaml}]");
    if (inputs.items().isEmpty()) {
      throw inputs.error("the manifest lists no input", "add one");
    }
    Set<String> names = new HashSet<>();
    List<DataSet> sets = new ArrayList<>();
    for (Node node : inputs.items()) {
      Mapping keys = node.mapping().allow(KEYS);
      Node name = keys.require("name", "payroll");
      if (!DataSet.isName(name.text()) || !names.add(name.text().toLowerCase(Locale.ROOT))) {
        throw name.error(
            "'" + name.text() + "' cannot name this entry's subfolder",
            "use letters, digits, '-' and '_', and give each entry its own name");
      }
      boolean byKind = keys.get("by-kind").map(Node::flag).orElse(false);
      Descriptor descriptor = descriptor(keys, file);
      List<Node> files = files(keys);
      List<String> places = files.stream().map(one -> one.location().toString()).toList();
      DataSet set =
          new DataSet(
              name.text(),
              descriptor,
              files.stream().map(one -> resolve(one.text(), file)).toList(),
              false,
              new DataSet.Listed(file.toString(), places));
      sets.add(byKind ? set.byKind() : set);
    }
    return sets;
  }

  private static Descriptor descriptor(Mapping keys, Path manifest) {
    List<String> given = DECLARATIONS.stream().filter(keys::has).toList();
    if (given.size() != 1) {
      throw keys.error(
          "an entry needs one of '"
              + String.join("', '", DECLARATIONS).replaceFirst("(.*),", "$1 and")
              + "'",
          "name the file that describes its records");
    }
    Path path = manifest.resolveSibling(keys.require(given.get(0), "FILE").text());
    Map<String, String> settings = new HashMap<>();
    keys.section("set").entries().forEach(set -> settings.put(set.key(), set.value().text()));
    return keys.has("descriptor")
        ? Descriptor.load(path, settings)
        : Descriptor.ofDeclaration(given.get(0), path, settings);
  }

  private static List<Node> files(Mapping keys) {
    Node files = keys.require("files", "'tapes/*.tap'");
    if (files.items().isEmpty()) {
      throw files.error("'files' names no file", "list names or globs");
    }
    return files.items();
  }

  /** Names are relative to the manifest. */
  private static String resolve(String name, Path manifest) {
    return name.contains("://") ? name : manifest.resolveSibling(name).toString();
  }
}
