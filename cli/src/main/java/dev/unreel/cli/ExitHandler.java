package dev.unreel.cli;

import dev.unreel.pipelines.job.JobMonitor;
import dev.unreel.pipelines.runner.TemplateWritten;
import dev.unreel.schemas.error.Diagnostic;
import java.io.IOException;

/** Tidies up after a command that fails or is interrupted, and tells what it leaves. */
final class ExitHandler {
  private final Terminal terminal;
  private final JobMonitor monitor;
  private volatile State state = State.RUNNING;

  private volatile boolean elsewhere;

  private enum State {
    RUNNING,
    FINISHED,
    FAILED,
    INTERRUPTED
  }

  ExitHandler(Terminal terminal, JobMonitor monitor) {
    this.terminal = terminal;
    this.monitor = monitor;
  }

  /** The job runs on a cluster, so an interruption here neither stops it nor may take its files. */
  void runsElsewhere() {
    elsewhere = true;
  }

  /** Tells of the command's failure, and gives its exit status. */
  int fail(Throwable failure, boolean debug) {
    if (failure instanceof TemplateWritten) {
      tidy(monitor::salvage);
      terminal.tell(String.valueOf(failure.getMessage()));
      return ExitStatus.CLEAN;
    }
    // Once the process is ending, a failure is only a consequence of that.
    if (!enter(State.FAILED)) {
      return ExitStatus.FAILED;
    }
    int status = FailureText.explain(failure, terminal, debug);
    tidy(monitor::salvage);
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
            JobMonitor.stopAllJobs();
          } finally {
            if (interrupted) {
              terminal.tell("unreel: interrupted; " + monitor.state());
            }
          }
          String kept = monitor.salvage();
          return interrupted ? kept : "";
        });
    tidy(this::release);
  }

  private String release() throws IOException {
    monitor.close();
    return "";
  }

  private synchronized boolean enter(State next) {
    boolean first = state == State.RUNNING;
    state = first ? next : state;
    return first;
  }

  private void tidy(JobMonitor.Sentence step) {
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
