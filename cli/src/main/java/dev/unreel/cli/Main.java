package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.pipelines.job.JobMonitor;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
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
  private final ExitHandler ending;
  private final Warnings warnings;
  private final JobMonitor monitor;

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

  /** The launcher has read this already. */
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      scope = ScopeType.INHERIT,
      description = "Load a plug-in's jar, or a folder of jars. May be repeated.")
  List<String> plugins = new ArrayList<>();

  Main(Terminal terminal) {
    this.terminal = terminal.named();
    this.warnings = new Warnings(this.terminal);
    this.monitor = new JobMonitor(warnings::add, this.terminal::tell);
    this.ending = new ExitHandler(this.terminal, monitor);
  }

  public static void main(String[] args) {
    Main main = new Main(ownStreams());
    if (!List.of(args).contains("--debug")) {
      // Some libraries print the trace of a failure that they go on to throw.
      System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    }
    Runtime.getRuntime().addShutdownHook(new Thread(main.ending::atExit, "ending"));
    System.exit(main.execute(args));
  }

  /** Runs the command on this process's streams, and gives its exit status. */
  public static int run(String... args) {
    return run(ownStreams(), args);
  }

  private static Terminal ownStreams() {
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        isScreen("unreel.interactive"),
        isScreen("unreel.showsOutput"));
  }

  /** Java cannot ask this of one stream, so {@code bin/unreel} says it in a property. */
  private static boolean isScreen(String property) {
    return System.getProperty(property) != null ? Boolean.getBoolean(property) : hasConsole();
  }

  /** From Java 22 on there may be a console that is no terminal, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  /** Runs the command, and gives its exit status. */
  public static int run(Terminal terminal, String... args) {
    return new Main(terminal).execute(args);
  }

  private int execute(String... args) {
    // Picocli's writers would hide a failure, so its help is gathered here.
    StringWriter said = new StringWriter();
    try {
      int status = parseAndRun(new PrintWriter(said), args);
      if (!said.getBuffer().isEmpty()) {
        terminal.out().write(said.toString().getBytes(UTF_8));
      }
      return status;
    } catch (IOException | RuntimeException | Error e) {
      return ending.fail(e, debug);
    } finally {
      ending.finish();
    }
  }

  private static String version() throws IOException {
    try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    }
  }

  /** A parser for these arguments; with none, one that knows every command. */
  CommandLine parser(String... args) {
    return Subcommands.addTo(new CommandLine(this), args)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false);
  }

  private int parseAndRun(PrintWriter out, String... args) throws IOException {
    CommandLine line =
        parser(args)
            .setOut(out)
            .setErr(new PrintWriter(terminal.err(), true, UTF_8))
            .setParameterExceptionHandler((e, unused) -> FailureText.usage(e, terminal))
            .setExecutionExceptionHandler((e, command, parsed) -> ending.fail(e, debug));
    line.getCommandSpec().version("unreel " + version());
    if (args.length == 0) {
      line.usage(line.getErr());
      return ExitStatus.WRONG_USAGE;
    }
    if (args[0].equals("help")) {
      return args.length == 1 ? line.execute("--help") : line.execute(args[1], "--help");
    }
    int status = line.execute(args);
    ParseResult parsed = line.getParseResult();
    boolean strict =
        parsed != null
            && parsed.hasSubcommand()
            && parsed.subcommand().matchedOptionValue("--strict", false);
    return warnings.close(status, strict);
  }

  Warnings warnings() {
    return warnings;
  }

  /** What a command gives to its job. */
  JobMonitor monitor() {
    return monitor;
  }

  ExitHandler ending() {
    return ending;
  }

  Terminal terminal() {
    return terminal;
  }
}
