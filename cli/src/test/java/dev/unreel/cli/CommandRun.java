package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;

/** One run of the command in this process. */
public record CommandRun(int status, String out, String err) {
  public static CommandRun unreel(Object... arguments) {
    return withInput("", arguments);
  }

  public static CommandRun withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    Terminal terminal = new Terminal(in, out, new PrintStream(err, true, UTF_8), false, false);
    int status =
        Main.run(terminal, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new CommandRun(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The command's parser, which runs nothing. */
  public static CommandLine parser() {
    return new Main(new Terminal(System.in, System.out, System.err, false, false)).parser();
  }

  public List<String> lines() {
    return out.lines().toList();
  }
}
