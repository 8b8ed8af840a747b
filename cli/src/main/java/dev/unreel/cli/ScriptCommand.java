package dev.unreel.cli;

import dev.unreel.pipelines.files.WholeFile;
import dev.unreel.transforms.convert.script.Script;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code unreel script}. */
@Command(name = "script", description = "Run conversions in the language of Multics' test_a.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ScriptCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The script. By default it is standard input, where 'help' lists the requests.")
  @Nullable Path file;

  @Override
  public Integer call() throws IOException {
    Terminal terminal = main.terminal();
    Script script = new Script(this::print);
    if (file == null || file.toString().equals("-")) {
      converse(script, terminal.interactive() && isTyped());
    } else {
      script.run(WholeFile.readable(file));
    }
    script.finish();
    if (script.mistakes() > 0) {
      return ExitStatus.WRONG_USAGE;
    }
    return script.failures() > 0 ? ExitStatus.FAILED : ExitStatus.CLEAN;
  }

  private void print(String line) {
    try {
      main.terminal().print(line);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether standard input is a keyboard. Java 22 to 24 always say so, at the cost of prompts. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTyped() {
    return System.console() != null;
  }

  private void converse(Script script, boolean prompts) throws IOException {
    InputLines lines = new InputLines(main.terminal().in());
    while (true) {
      if (prompts) {
        main.terminal().err().print("test_a: ");
        main.terminal().err().flush();
      }
      String line = lines.next();
      if (line == null || !script.run(line, "line " + lines.number())) {
        return;
      }
    }
  }
}
