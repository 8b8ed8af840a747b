package dev.unreel.cli;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.transforms.arithmetic.Arithmetic;
import dev.unreel.transforms.arithmetic.Calculator;
import dev.unreel.transforms.arithmetic.NumberType;
import dev.unreel.transforms.value.ConditionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** {@code unreel calc}. */
@Command(
    name = "calc",
    description = "Compute with a machine's integers and floats.",
    modelTransformer = CalcCommand.LeadingMinus.class)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CalcCommand implements Callable<Integer> {
  @ParentCommand Main main;
  @Spec CommandSpec command;

  @Parameters(
      paramLabel = "EXPRESSION",
      description = "Numbers with + - * / rem mod ** abs, comparisons and attributes.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      description = "integer, short-float or long-float. By default the expression decides.")
  @Nullable String type;

  @Option(names = "--batch", description = "Answer lines of TYPE, a tab and EXPRESSION.")
  boolean batch;

  @Option(names = "--attributes", description = "List each type's limits.")
  boolean attributes;

  @Mixin ArithmeticOptions sizes;

  @Option(names = "--base", paramLabel = "N", description = "Write integers in a base, 2 to 16.")
  int base = 10;

  @Option(names = "--aft", paramLabel = "N", description = "The digits after a float's point.")
  @Nullable Integer aft;

  @Option(names = "--exp", paramLabel = "N", description = "The exponent's length; 0 for none.")
  @Nullable Integer exp;

  /** Lets an expression start with a minus sign. */
  static final class LeadingMinus implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      spec.parser().unmatchedOptionsArePositionalParams(true);
      return spec;
    }

    /** A misspelt option has then been taken for a value, and is refused here. */
    static void refuseUnknownOptions(List<String> values, CommandSpec command) {
      List<String> unknown =
          values.stream().filter(word -> word.matches("--\\p{Alpha}.*")).toList();
      if (!unknown.isEmpty()) {
        throw new UnmatchedArgumentException(command.commandLine(), unknown);
      }
    }
  }

  @Override
  public Integer call() throws IOException {
    LeadingMinus.refuseUnknownOptions(words, command);
    try {
      return run();
    } catch (ConditionException e) {
      main.terminal().tell("unreel: " + e.condition() + ": " + e.getMessage());
      return ExitStatus.FAILED;
    } catch (DescriptorException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  private int run() throws IOException {
    if (Stream.of(batch, attributes, !words.isEmpty()).filter(given -> given).count() != 1) {
      throw new IllegalArgumentException("give one of an expression, --batch and --attributes");
    }
    Arithmetic arithmetic = sizes.arithmetic();
    Calculator calculator = new Calculator(arithmetic).withBase(base);
    calculator = aft == null ? calculator : calculator.withAft(aft);
    calculator = exp == null ? calculator : calculator.withExp(exp);
    NumberType chosen = type == null ? null : NumberType.named(type);
    if (batch) {
      return answerLines(calculator, chosen);
    }
    if (attributes) {
      list(calculator, chosen == null ? arithmetic.types() : List.of(chosen));
    } else {
      main.terminal().print(answer(calculator, chosen, String.join(" ", words)));
    }
    return ExitStatus.CLEAN;
  }

  /** A condition does not change the status, but a line that is no expression is a reject. */
  private int answerLines(Calculator calculator, @Nullable NumberType chosen) throws IOException {
    InputLines lines = new InputLines(main.terminal().in());
    int status = ExitStatus.CLEAN;
    for (String line = lines.next(); line != null; line = lines.next()) {
      long number = lines.number();
      String answer = "error";
      try {
        String[] cells = line.split("\t", 2);
        NumberType own = cells.length == 2 ? NumberType.named(cells[0].strip()) : chosen;
        answer = answer(calculator, own, cells[cells.length - 1]);
      } catch (ConditionException e) {
        main.terminal()
            .tell("unreel: line " + number + ": " + e.condition() + ": " + e.getMessage());
      } catch (IllegalArgumentException e) {
        main.terminal().tell("unreel: line " + number + ": " + e.getMessage());
        status = ExitStatus.REJECTS;
      }
      main.terminal().print(answer);
    }
    return status;
  }

  private void list(Calculator calculator, List<NumberType> types) throws IOException {
    for (NumberType each : types) {
      for (Map.Entry<String, String> attribute : calculator.attributes(each).entrySet()) {
        main.terminal()
            .print("%-30s %s".formatted(each + "'" + attribute.getKey(), attribute.getValue()));
      }
    }
  }

  private static String answer(
      Calculator calculator, @Nullable NumberType type, String expression) {
    return type == null ? calculator.answer(expression) : calculator.answer(type, expression);
  }
}
