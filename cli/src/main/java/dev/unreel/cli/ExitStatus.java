package dev.unreel.cli;

/** The command's exit statuses. */
final class ExitStatus {
  static final int CLEAN = 0;
  static final int FAILED = 1;
  static final int WRONG_USAGE = 2;

  /** It finished, but records were rejected or data is known to be missing. */
  static final int REJECTS = 3;

  private ExitStatus() {}
}
