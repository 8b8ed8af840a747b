package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.IncludePath;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.PliRules;
import dev.unreel.schemas.source.SourceText;
import dev.unreel.schemas.source.Sources;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** Reads the record that a PL/I include file or program declares. */
public final class PliSource {
  /** The keys of a descriptor's {@code record} section that are about its PL/I source. */
  public static final List<String> KEYS =
      List.of("pli", "pick", "include-path", "constants", "margins", "alignment", "packed-decimal");

  private static final IncludePath.Members MEMBERS =
      new IncludePath.Members(
          List.of(".incl.pl1", ".inc", ".pli", ".pl1", ".cpy", ".dcl", ".txt", ""),
          List.of(".incl.pl1", ".inc", ".cpy", ".dcl"));

  private PliSource() {}

  /** The record of the file that the {@code pli} key of a {@code record} section names. */
  public static Declaration read(Mapping keys, Machine machine, Sources sources) {
    Node path = keys.require("pli", "record.pl1");
    if (machine.pli() == PliRules.NONE) {
      throw path.error(
          "the machine " + machine.name() + " has no PL/I compiler to lay this out",
          "use the machine ibm or multics, or add 'pli: ibm' or 'pli: multics' to this one");
    }
    if (keys.has("packed-decimal") && machine.pli() != PliRules.MULTICS) {
      throw keys.require("packed-decimal", "")
          .error("'packed-decimal' is an option of the Multics compiler", "remove it");
    }
    SourceText source = sources.imported(path.text(), path.location());
    IncludePath library =
        new IncludePath(
            sources, keys.get("include-path").map(Node::items).orElse(List.of()), MEMBERS, machine);
    CompilerOptions options = new CompilerOptions(keys);
    // Letter case tells names apart on Multics, and only there.
    UnaryOperator<String> key =
        machine.pli() == PliRules.MULTICS ? name -> name : name -> name.toLowerCase(Locale.ROOT);
    List<PliToken> tokens = new Preprocessor(library, options, key).run(source);
    PliProgram program = new PliProgram(tokens, options, key);
    List<Node> names = keys.get("pick").map(Node::items).orElse(List.of());
    List<DeclaredItem> picked =
        names.isEmpty()
            ? RecordPicker.usual(program, source.line(0))
            : RecordPicker.named(program, names);
    return new RecordBuilder(program, picked, machine, options).build();
  }
}
