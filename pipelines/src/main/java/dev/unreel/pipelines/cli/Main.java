package dev.unreel.pipelines.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.source.SourceText;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code unreel} command. A subcommand finds its streams through {@code @ParentCommand}. */
@Command(
    name = "unreel",
    description = "Moves records out of old machines and back.",
    synopsisSubcommandLabel = "COMMAND",
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:clean",
      "1:failed",
      "2:wrong usage or descriptor",
      "3:finished with rejects"
    })
public final class Main {
  private final Terminal terminal;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of a failure.")
  boolean debug;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] args) {
    HeadStart.give(args);
    System.exit(run(args));
  }

  /** Runs the command on this process's streams, and gives its exit status. */
  public static int run(String... args) {
    Terminal terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
            Boolean.getBoolean("unreel.interactive"),
            Boolean.getBoolean("unreel.showsOutput"));
    return run(terminal, args);
  }

  /** Runs the command, and gives its exit status. */
  public static int run(Terminal terminal, String... args) {
    Main main = new Main(terminal);
    CommandLine line =
        Subcommands.addTo(new CommandLine(main), args)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setOut(new PrintWriter(terminal.out(), true, UTF_8))
            .setErr(new PrintWriter(terminal.err(), true, UTF_8))
            .setParameterExceptionHandler((e, unused) -> Failure.usage(e, terminal))
            .setExecutionExceptionHandler(
                (e, command, parsed) -> Failure.explain(e, terminal, main.debug));
    line.getCommandSpec()
        .version("unreel " + SourceText.builtIn("pipelines/version").text().strip());
    if (args.length == 0) {
      line.usage(line.getErr());
      return Status.WRONG_USAGE;
    }
    if (args[0].equals("help")) {
      return args.length == 1 ? line.execute("--help") : line.execute(args[1], "--help");
    }
    return line.execute(args);
  }

  Terminal terminal() {
    return terminal;
  }
}
