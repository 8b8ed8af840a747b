package dev.unreel.pipelines.job;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.beam.sdk.metrics.MetricsContainer;
import org.apache.beam.sdk.metrics.MetricsEnvironment;

/**
 * Threads that run a step on the elements of one bundle. Each takes the next element when it is
 * free. The first failure stops them all, and is thrown once they have stopped.
 */
final class WorkerPool<I, O> {
  private final ExecutorService pool;
  private final CompletionService<Boolean> finished;
  private final ThreadLocal<JobStep<I, O>> steps;
  private final int threads;
  private final List<List<O>> outputs = new ArrayList<>();
  private int unfinished;

  WorkerPool(JobStep<I, O> step, int threads) {
    this.threads = threads;
    this.pool = Executors.newFixedThreadPool(threads, work -> new Thread(work, step.name()));
    this.finished = new ExecutorCompletionService<>(pool);
    this.steps = ThreadLocal.withInitial(() -> SerializedValue.of(step).open());
  }

  /** Waits while all are busy, since the runner publishes counters only between elements. */
  @SuppressWarnings("FutureReturnValueIgnored") // The completion service gives it back.
  void take(I element) throws IOException {
    awaitAllBut(threads);
    List<O> out = new ArrayList<>();
    outputs.add(out);
    MetricsContainer counters = MetricsEnvironment.getCurrentContainer();
    unfinished++;
    finished.submit(
        () -> {
          MetricsEnvironment.setCurrentContainer(counters);
          steps.get().run(element, out::add);
          return true;
        });
  }

  /** Ends the threads, and gives all outputs in the order of their elements. */
  List<O> finish() throws IOException {
    awaitAllBut(0);
    pool.shutdown();
    return outputs.stream().flatMap(List::stream).toList();
  }

  private void awaitAllBut(int most) throws IOException {
    try {
      for (; unfinished > most; unfinished--) {
        finished.take().get();
      }
    } catch (InterruptedException e) {
      stop();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the job was stopped");
    } catch (ExecutionException e) {
      stop();
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
    }
  }

  /** A thread that went on could make a file after the job has cleaned up. */
  private void stop() {
    pool.shutdownNow();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
