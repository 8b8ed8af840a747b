package dev.unreel.schemas.declaration;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.OldRule;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.SourceText;
import dev.unreel.schemas.source.Sources;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.source.yaml.Yaml;

/** The file that a descriptor gives to a {@link DeclarationLanguage}, and the keys beside it. */
@Experimental
public final class DeclarationFile {
  private final Node path;
  private final Mapping keys;
  private final Machine machine;
  private final Sources sources;

  @Internal
  public DeclarationFile(Node path, Mapping keys, Machine machine, Sources sources) {
    this.path = path;
    this.keys = keys;
    this.machine = machine;
    this.sources = sources;
  }

  /** The file's text, with line feeds for line ends, whatever its encoding was. */
  public String text() {
    return source().text();
  }

  /** The section of the descriptor that names the file, which holds the language's own keys. */
  public Mapping keys() {
    return keys;
  }

  /** A fault at a line of the file, from 1; line 0 stands for the whole file. */
  public DescriptorException error(int line, String problem, String hint) {
    return new DescriptorException(source().line(line), problem, hint);
  }

  /**
   * The record of these fields, which are YAML as under a descriptor's {@code fields}. A fault in a
   * line of them is reported at the same line of the file, so keep the two in step.
   */
  public DeclaredRecord record(String fields) {
    SourceText source = source();
    Node list = Yaml.parse(new SourceText(source.name(), fields));
    return new DeclaredRecord(
        Declaration.group("", source.line(0), new FieldListParser(keys).members(list, machine)));
  }

  @Internal
  public SourceText source() {
    return sources.imported(path.text(), path.location());
  }

  @Internal
  public Machine machine() {
    return machine;
  }

  /** Where its members are found: beside it, and in the folders that a key lists. */
  @Internal
  public IncludePath includePath(String key, IncludePath.Members members) {
    return new IncludePath(
        sources, keys.items(key), members, machine.follows(OldRule.BESIDE_FIRST));
  }
}
