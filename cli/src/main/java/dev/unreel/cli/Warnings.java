package dev.unreel.cli;

/** Prints a command's warnings about files and folders, which are not part of any job's result. */
final class Warnings {
  private static final int MOST_TOLD = 20;

  private final Terminal terminal;
  private int given;

  Warnings(Terminal terminal) {
    this.terminal = terminal;
  }

  void add(String warning) {
    if (given++ < MOST_TOLD) {
      terminal.tell("warning: " + warning);
    }
  }

  /** Counts those that were not told, and gives the status of a command that ended with this. */
  int close(int status, boolean strict) {
    if (given > MOST_TOLD) {
      terminal.tell("warning: and " + (given - MOST_TOLD) + " more files or folders");
    }
    return status == ExitStatus.CLEAN && strict && given > 0 ? ExitStatus.FAILED : status;
  }
}
