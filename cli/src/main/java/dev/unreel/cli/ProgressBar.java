package dev.unreel.cli;

import dev.unreel.pipelines.job.JobMonitor;
import java.util.Timer;
import java.util.TimerTask;

/** Shows a job's progress on one line of a terminal until it is closed. Elsewhere it is silent. */
final class ProgressBar implements AutoCloseable {
  static final String ERASE = "\r\033[K";

  private static final int WIDTH = 30;
  private static final long INTERVAL_MILLIS = 250;

  private final Terminal terminal;
  private final Timer timer = new Timer("progress", true);
  private boolean closed;

  ProgressBar(Terminal terminal, JobMonitor job) {
    this(terminal, job, true);
  }

  ProgressBar(Terminal terminal, JobMonitor job, boolean shown) {
    this.terminal = terminal;
    if (shown && terminal.interactive()) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              long all = job.totalBytes();
              if (all > 0) {
                draw(line(job.doneBytes(), all));
              }
            }
          },
          INTERVAL_MILLIS,
          INTERVAL_MILLIS);
    }
  }

  static String line(long done, long total) {
    double share = Math.max(0, Math.min(1, (double) done / total));
    int filled = (int) (share * WIDTH);
    return "[%s%s] %d%% of %s"
        .formatted(
            "#".repeat(filled),
            ".".repeat(WIDTH - filled),
            (int) (share * 100),
            ByteSize.show(total));
  }

  private synchronized void draw(String line) {
    if (!closed && terminal.interactive()) {
      terminal.err().print(ERASE + line);
      terminal.err().flush();
    }
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    draw("");
    closed = true;
  }
}
