package dev.unreel.cli;

import java.util.List;
import java.util.Locale;
import picocli.CommandLine;

/** The subcommands. Picocli takes a sixth of a second to describe them all to itself. */
final class Subcommands {
  private static final List<Class<?>> ALL =
      List.of(
          ReadCommand.class,
          WriteCommand.class,
          ConvertCommand.class,
          InspectCommand.class,
          DumpCommand.class,
          VerifyCommand.class,
          LayoutCommand.class,
          ValueCommand.class,
          CalcCommand.class,
          ScriptCommand.class,
          BundleCommand.class,
          ExpansionCommand.class,
          CompletionCommand.class);

  private Subcommands() {}

  /** Adds the one that the arguments start with, if that will do, and else all of them. */
  static CommandLine addTo(CommandLine main, String... args) {
    List<Class<?>> needed = ALL;
    for (Class<?> command : ALL) {
      if (args.length > 0
          && command.getSimpleName().toLowerCase(Locale.ROOT).equals(args[0] + "command")
          && command.getAnnotation(CommandLine.Command.class).name().equals(args[0])
          && command != CompletionCommand.class) {
        needed = List.of(command);
      }
    }
    for (Class<?> command : needed) {
      CommandLine subcommand = new CommandLine(command);
      main.addSubcommand(subcommand);
      // Joining its parent has replaced what the transformer set in its parser.
      CommandLine.Model.CommandSpec spec = subcommand.getCommandSpec();
      if (spec.modelTransformer() != null) {
        spec.modelTransformer().transform(spec);
      }
    }
    return main;
  }
}
