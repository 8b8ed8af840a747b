package dev.unreel.cli;

import dev.unreel.pipelines.files.Shutdown;
import dev.unreel.pipelines.runner.TemplateWritten;
import dev.unreel.schemas.error.Diagnostic;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.BooleanSupplier;

/** Tidies up after a command that fails or is interrupted, and tells what it leaves. */
final class ExitHandler {
  private final Terminal terminal;
  private volatile Words output = () -> "any output is incomplete";
  private volatile Words salvage = () -> "";
  private volatile Closeable claim = () -> {};
  private volatile State state = State.RUNNING;

  private volatile boolean elsewhere;

  private enum State {
    RUNNING,
    FINISHED,
    FAILED,
    INTERRUPTED
  }

  /** What to say, once the time has come. */
  interface Words {
    String get() throws IOException;
  }

  ExitHandler(Terminal terminal) {
    this.terminal = terminal;
  }

  /** From now on an interruption says this of the output. */
  void describe(Words words) {
    output = words;
  }

  /** The same, for an output that is either whole or absent. */
  void describe(String name, BooleanSupplier isWhole) {
    describe(() -> name + (isWhole.getAsBoolean() ? " is complete" : " was not written"));
  }

  /** The job runs on a cluster, so an interruption here neither stops it nor may take its files. */
  void runsElsewhere() {
    elsewhere = true;
  }

  /** From now on a failure or interruption calls this, which tidies up and says what it kept. */
  void salvage(Words how) {
    salvage = how;
  }

  /** Keeps a claim on the output until all tidying is done, and gives it back. */
  <T extends Closeable> T hold(T held) {
    claim = held;
    return held;
  }

  /** Tells of the command's failure, and gives its exit status. */
  int fail(Throwable failure, boolean debug) {
    if (failure instanceof TemplateWritten) {
      tidy(salvage);
      terminal.tell(String.valueOf(failure.getMessage()));
      return ExitStatus.CLEAN;
    }
    // Once the process is ending, a failure is only a consequence of that.
    if (!enter(State.FAILED)) {
      return ExitStatus.FAILED;
    }
    int status = FailureText.explain(failure, terminal, debug);
    tidy(salvage);
    return status;
  }

  /** The command has returned. */
  void finish() {
    enter(State.FINISHED);
    if (state != State.INTERRUPTED) {
      tidy(this::release);
    }
  }

  /** Runs as the process ends, whether the command has returned or a signal has come. */
  void atExit() {
    boolean interrupted = enter(State.INTERRUPTED);
    if (state == State.FINISHED) {
      return;
    }
    if (interrupted && elsewhere) {
      terminal.tell(
          Diagnostic.at(
                  "unreel", "interrupted; the job may still be running", "cancel it on its cluster")
              .toString());
      return;
    }
    // After a failure too, threads that were still at work may have made more files.
    tidy(
        () -> {
          try {
            Shutdown.begin();
          } finally {
            if (interrupted) {
              terminal.tell("unreel: interrupted; " + output.get());
            }
          }
          String kept = salvage.get();
          return interrupted ? kept : "";
        });
    tidy(this::release);
  }

  private String release() throws IOException {
    claim.close();
    return "";
  }

  private synchronized boolean enter(State next) {
    boolean first = state == State.RUNNING;
    state = first ? next : state;
    return first;
  }

  private void tidy(Words step) {
    try {
      String kept = step.get();
      if (!kept.isEmpty()) {
        terminal.tell("  kept    " + kept);
      }
    } catch (IOException e) {
      terminal.tell("warning: a hidden folder .unreel-* may be left: " + e.getMessage());
    }
  }
}
