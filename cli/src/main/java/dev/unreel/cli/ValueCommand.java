package dev.unreel.cli;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.convert.workbench.Workbench;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Rounding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code unreel value}. */
@Command(
    name = "value",
    description = "Convert one value, and show its bits field by field.",
    modelTransformer = CalcCommand.LeadingMinus.class)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ValueCommand implements Callable<Integer> {
  @ParentCommand Main main;
  @Spec CommandSpec command;

  @Parameters(
      paramLabel = "VALUE",
      description = "Characters, such as -1.5e3, or a typed literal, such as '\"-321\"ls4'.")
  List<String> values = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "TYPE",
      description = "The type of the value or the words.")
  @Nullable String from;

  @Option(
      names = "--words",
      paramLabel = "WORDS",
      description = "The source's bits, as the machine's words in octal or hexadecimal.")
  @Nullable String words;

  @Option(names = "--to", paramLabel = "TYPE", description = "The type to convert to.")
  @Nullable String to;

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description =
          "default, round, truncate, half-away, half-even, half-up, half-down, floor or toward-zero.")
  String mode = "default";

  @Option(
      names = "--machine",
      paramLabel = "NAME",
      description = "Default: multics if a type is one of its own, and else ibm.")
  @Nullable String machine;

  @Option(names = "--batch", description = "Answer lines of MODE, FROM, WORDS and TO, with tabs.")
  boolean batch;

  @Override
  public Integer call() throws IOException {
    CalcCommand.LeadingMinus.refuseUnknownOptions(values, command);
    Rounding rounding = Names.constant(Rounding.class, mode, "mode", new Location("--mode", 0));
    Workbench bench = new Workbench().withRounding(rounding);
    bench = machine == null ? bench : bench.withMachine(machine);
    bench = from == null ? bench : bench.from(from);
    bench = to == null ? bench : bench.to(to);
    List<String> shown = new ArrayList<>();
    try {
      if (values.size() + (words == null ? 0 : 1) + (batch ? 1 : 0) != 1) {
        throw new IllegalArgumentException("give one of a value, --words and --batch");
      }
      if (batch) {
        return answerLines(bench, rounding);
      }
      if (words != null) {
        bench.showWords(words, shown::add);
      } else {
        bench.show(values.get(0), shown::add);
      }
      return ExitStatus.CLEAN;
    } catch (ConditionException e) {
      print(shown);
      main.terminal().tell("unreel: " + Workbench.describe(e));
      return ExitStatus.FAILED;
    } catch (DescriptorException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    } finally {
      print(shown);
    }
  }

  private void print(List<String> pending) throws IOException {
    while (!pending.isEmpty()) {
      main.terminal().print(pending.remove(0));
    }
  }

  /** A condition does not change the status, but a line that is no question is a reject. */
  private int answerLines(Workbench bench, Rounding rounding) throws IOException {
    if (from != null || to != null || rounding != Rounding.DEFAULT) {
      throw new IllegalArgumentException("with --batch, each line gives its own mode and types");
    }
    InputLines lines = new InputLines(main.terminal().in());
    int status = ExitStatus.CLEAN;
    for (String line = lines.next(); line != null; line = lines.next()) {
      long number = lines.number();
      String answer = "error\t";
      try {
        answer = bench.answer(line);
      } catch (IllegalArgumentException e) {
        main.terminal().tell("unreel: line " + number + ": " + e.getMessage());
        status = ExitStatus.REJECTS;
      }
      main.terminal().printCells(List.of(answer.split("\t", -1)));
    }
    return status;
  }
}
