package dev.unreel.cli.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.cli.Main;
import dev.unreel.cli.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.RandomAccessFile;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;

/** A JVM that stays in a {@link Shell}'s folder, and runs each command that it is handed. */
final class Resident {
  /** Stands for a command, and runs the {@link Snippet} compiled into the folder that follows. */
  static final String SNIPPET = "snippet";

  private Resident() {}

  public static void main(String[] args) throws IOException {
    ProcessHandle.current().parent().orElseThrow().onExit().thenRun(() -> System.exit(0));
    // A pipe that is open for writing too has no end between one caller and the next.
    try (RandomAccessFile calls = new RandomAccessFile(args[0], "rw")) {
      while (true) {
        Path call = Path.of(calls.readLine());
        Files.writeString(call.resolve("status"), String.valueOf(answer(call)));
      }
    }
  }

  private static int answer(Path call) throws IOException {
    String[] arguments = Files.readString(call.resolve("arguments")).split("\0");
    try (InputStream in = Files.newInputStream(call.resolve("in"));
        PrintStream out = new PrintStream(call.resolve("out").toFile(), UTF_8);
        PrintStream err = new PrintStream(call.resolve("err").toFile(), UTF_8)) {
      try {
        return arguments[0].equals(SNIPPET)
            ? runSnippet(Path.of(arguments[1]), out)
            : Main.run(new Terminal(in, out, err, false, false), arguments);
      } catch (ReflectiveOperationException | RuntimeException e) {
        e.printStackTrace(err);
        return 1;
      }
    }
  }

  private static int runSnippet(Path classes, PrintStream out)
      throws IOException, ReflectiveOperationException {
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      Thread.currentThread().setContextClassLoader(loader);
      System.setOut(out);
      loader.loadClass(Snippet.CLASS).getMethod("run").invoke(null);
      return 0;
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }
}
