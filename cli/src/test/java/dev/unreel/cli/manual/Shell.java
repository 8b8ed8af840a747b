package dev.unreel.cli.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/**
 * A folder with the examples in it, and bash. There {@code unreel} and {@code bin/unreel} hand
 * their arguments to one {@link Resident}, so that a command does not cost the start of a JVM.
 */
final class Shell implements AutoCloseable {
  private static final String LAUNCHER =
      """
      #!/usr/bin/env bash
      call=$(mktemp -d "$CALLS/call.XXXXXX")
      printf '%s\\0' "$@" >"$call/arguments"
      cat >"$call/in"
      mkfifo "$call/status"
      echo "$call" >"$CALLS/calls"
      status=$(<"$call/status")
      cat "$call/out"
      cat "$call/err" >&2
      exit "$status"
      """;

  private final Path home;
  private final Path folder;
  private final Process resident;

  /** What a script gave: standard output and standard error together. */
  record Outcome(int status, String output) {}

  Shell(Path home) throws IOException, InterruptedException {
    this.home = home;
    folder = Files.createDirectory(home.resolve("work"));
    Files.writeString(home.resolve("unreel"), LAUNCHER);
    prepare("chmod +x \"$CALLS/unreel\"; mkfifo \"$CALLS/calls\"");
    resident =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Resident.class.getName(),
                home.resolve("calls").toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("log").toFile())
            .start();
  }

  /** Leaves only the examples and the launcher in the folder. */
  void clear() throws IOException, InterruptedException {
    prepare(
        "find . -mindepth 1 -delete; cp -R \"$PROJECT/examples\" .; mkdir bin; cp ../unreel bin");
  }

  Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  Outcome run(String script) throws IOException, InterruptedException {
    Path output = home.resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder("bash", Files.writeString(home.resolve("script"), script).toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().put("CALLS", home.toString());
    builder.environment().put("PROJECT", Outside.root().toString());
    builder.environment().merge("PATH", home.toString(), (path, own) -> own + ":" + path);
    Process bash = builder.start();
    bash.getOutputStream().close();
    if (!bash.waitFor(2, TimeUnit.MINUTES)) {
      bash.descendants().forEach(ProcessHandle::destroyForcibly);
      bash.destroyForcibly();
      throw new AssertionError(
          "this did not end:\n" + script + Files.readString(home.resolve("log")));
    }
    return new Outcome(bash.exitValue(), new String(Files.readAllBytes(output), UTF_8));
  }

  private void prepare(String script) throws IOException, InterruptedException {
    assertThat(run("set -e; " + script), is(new Outcome(0, "")));
  }

  @Override
  public void close() {
    resident.destroyForcibly().onExit().join();
  }
}
