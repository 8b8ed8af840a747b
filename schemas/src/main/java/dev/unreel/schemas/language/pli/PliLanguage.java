package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.declaration.DeclarationFile;
import dev.unreel.schemas.declaration.DeclarationLanguage;
import dev.unreel.schemas.declaration.DeclaredRecord;
import dev.unreel.schemas.declaration.IncludePath;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.PliRules;
import dev.unreel.schemas.source.SourceText;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** PL/I include files and programs. */
public final class PliLanguage implements DeclarationLanguage {

  private static final IncludePath.Members MEMBERS =
      new IncludePath.Members(
          List.of(".incl.pl1", ".inc", ".pli", ".pl1", ".cpy", ".dcl", ".txt", ""),
          List.of(".incl.pl1", ".inc", ".cpy", ".dcl"));

  @Override
  public String name() {
    return "pli";
  }

  @Override
  public List<String> keys() {
    return List.of("pick", "include-path", "constants", "margins", "alignment", "packed-decimal");
  }

  @Override
  public String description() {
    return "A PL/I declaration";
  }

  @Override
  public List<String> extensions() {
    return List.of(".pli", ".pl1", ".inc");
  }

  @Override
  public DeclaredRecord declare(DeclarationFile file) {
    Mapping keys = file.keys();
    Machine machine = file.machine();
    if (machine.pli() == PliRules.NONE) {
      throw keys.require("pli", "")
          .error(
              "the machine " + machine.name() + " has no PL/I compiler to lay this out",
              "use the machine ibm or multics, or add 'pli: ibm' or 'pli: multics' to this one");
    }
    if (keys.has("packed-decimal") && machine.pli() != PliRules.MULTICS) {
      throw keys.require("packed-decimal", "")
          .error("'packed-decimal' is an option of the Multics compiler", "remove it");
    }
    SourceText source = file.source();
    IncludePath library = file.includePath("include-path", MEMBERS);
    CompilerOptions options = new CompilerOptions(keys);
    // Letter case tells names apart on Multics, and only there.
    UnaryOperator<String> key =
        machine.pli() == PliRules.MULTICS ? name -> name : name -> name.toLowerCase(Locale.ROOT);
    List<PliToken> tokens = new Preprocessor(library, options, key).run(source);
    PliProgram program = new PliProgram(tokens, options, key);
    List<Node> names = keys.items("pick");
    List<DeclaredItem> picked =
        names.isEmpty() ? program.pickUsual(source.line(0)) : program.pick(names);
    return new DeclaredRecord(new RecordBuilder(program, picked, machine, options).build());
  }
}
