package dev.unreel.pipelines.job;

import dev.unreel.connector.input.ChangedInputException;
import dev.unreel.pipelines.files.InputFinder;
import dev.unreel.pipelines.files.Shutdown;
import dev.unreel.pipelines.files.WriteFailure;
import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.transforms.account.BadRecordException;
import java.io.Closeable;
import java.io.IOException;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Follows one job for a program with a user: its warnings, its progress, and what it leaves if it
 * fails or the process is stopped. Every job has a {@code run} that takes one. Whoever gives it
 * must call {@link #salvage} after a failure, and {@link #close} in any case:
 *
 * <pre>{@code
 * try (JobMonitor monitor = new JobMonitor(System.err::println, System.err::println)) {
 *   try {
 *     transfer.run(options, monitor);
 *   } catch (IOException e) {
 *     System.err.println(e.getMessage() + "; kept: " + monitor.salvage());
 *   }
 * }
 * }</pre>
 */
@Experimental
public final class JobMonitor implements Closeable {
  private static final int MOST_CAUSES = 50;

  private final Consumer<String> warnings;
  private final Consumer<String> notes;
  private final Deque<Closeable> held = new ConcurrentLinkedDeque<>();
  private volatile Sentence state = () -> "any output is incomplete";
  private volatile Sentence salvage = () -> "";
  private volatile LongSupplier doneBytes = () -> 0;
  private volatile long totalBytes;

  /** Text that is worked out only when it is needed. */
  public interface Sentence {
    String get() throws IOException;
  }

  /** A job that runs under a monitor. */
  @Internal
  public interface Call<T> {
    T run(JobMonitor monitor) throws IOException;
  }

  /**
   * Makes a monitor.
   *
   * @param warnings takes those that are about no input's content, such as of a file passed over
   * @param notes takes news that is no warning, such as that a job is being resumed
   */
  public JobMonitor(Consumer<String> warnings, Consumer<String> notes) {
    this.warnings = warnings;
    this.notes = notes;
  }

  /** How much input the job has; 0 until that is known. */
  public long totalBytes() {
    return totalBytes;
  }

  /** About how much of it is done. Any thread may ask. */
  public long doneBytes() {
    return doneBytes.getAsLong();
  }

  /** What has become of the output so far, as in "out has no new report.json". */
  public String state() throws IOException {
    return state.get();
  }

  /**
   * Removes what a job that failed or was stopped has left, but for what a resumed job can use.
   *
   * @return what was kept, in words; empty if nothing was
   */
  public String salvage() throws IOException {
    return salvage.get();
  }

  /**
   * For a shutdown hook: waits for any commit, and then keeps every job of this process from ever
   * changing another file.
   */
  public static void stopAllJobs() throws IOException {
    Shutdown.begin();
  }

  /** Frees all that the job holds, such as its claim on the output, the latest first. */
  @Override
  public void close() throws IOException {
    try (Closeable first = held.pollFirst()) {
      if (first != null) {
        close();
      }
    }
  }

  /**
   * The failure that explains another: an input that changed or output that could not be written,
   * if one lies behind it, and else the failure itself.
   */
  public static Throwable reasonFor(Throwable failure) {
    Throwable reason = ChangedInputException.behind(failure).orElse(failure);
    return causes(reason).filter(WriteFailure.class::isInstance).findFirst().orElse(reason);
  }

  /** A failure, and its causes in turn. */
  public static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MOST_CAUSES);
  }

  /** A monitor that sends warnings and notes to the log. */
  @Internal
  public static JobMonitor logging() {
    Logger log = LoggerFactory.getLogger(JobMonitor.class);
    return new JobMonitor(log::warn, log::info);
  }

  /**
   * Runs a job for a caller who has no monitor. Warnings go to the log, a failure is tidied up
   * after, and its reason is thrown without the runner's wrapping.
   */
  @Internal
  public static <T> T run(Call<T> job) throws IOException {
    try (JobMonitor monitor = logging()) {
      try {
        return job.run(monitor);
      } catch (IOException | RuntimeException e) {
        try {
          monitor.salvage();
        } catch (IOException untidy) {
          e.addSuppressed(untidy);
        }
        for (Throwable cause : causes(reasonFor(e)).toList()) {
          if (cause instanceof IOException reason) {
            throw reason;
          } else if (cause instanceof BadRecordException || cause instanceof DescriptorException) {
            throw (RuntimeException) cause;
          }
        }
        throw e;
      }
    }
  }

  public void warn(String warning) {
    warnings.accept(warning);
  }

  public void note(String news) {
    notes.accept(news);
  }

  /** From now on {@link #state} says this. */
  public void describe(Sentence output) {
    state = output;
  }

  /** The same, for an output that is either whole or absent. */
  public void describe(String name, BooleanSupplier isWhole) {
    describe(() -> name + (isWhole.getAsBoolean() ? " is complete" : " was not written"));
  }

  /** A new finder of inputs, whose warnings come here. */
  @Internal
  public InputFinder finder() {
    return new InputFinder(warnings);
  }

  /** From now on {@link #salvage} calls this, which tidies up and says what it kept. */
  @Internal
  public void onFailure(Sentence tidying) {
    salvage = tidying;
  }

  /** Keeps a claim until {@link #close}, and gives it back. */
  @Internal
  public <T extends Closeable> T hold(T claim) {
    held.add(claim);
    return claim;
  }

  /** From now on progress is measured so. */
  @Internal
  public void track(long total, LongSupplier done) {
    doneBytes = done;
    totalBytes = total;
  }
}
