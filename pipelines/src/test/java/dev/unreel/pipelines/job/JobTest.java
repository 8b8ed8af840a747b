package dev.unreel.pipelines.job;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.transforms.Counters;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.beam.runners.direct.DirectOptions;
import org.apache.beam.runners.direct.DirectRunner;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.metrics.Metrics;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class JobTest {
  private static final List<Integer> CONCLUDED = new CopyOnWriteArrayList<>();
  private static final AtomicBoolean STOPPED = new AtomicBoolean();
  private static volatile CountDownLatch together;

  @BeforeEach
  void forget() {
    CONCLUDED.clear();
    STOPPED.set(false);
  }

  /** No piece ends until as many have begun as there should be threads. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void piecesAreWorkedOnAtOnceAndEachResultAndCountArrives(int threads) throws IOException {
    together = new CountDownLatch(threads);
    DirectOptions options = options(threads);
    Job<Integer, Integer, Integer> job =
        new Job<>(List.of(10, 20, 30), new Cut(), new Negate(), new Note());
    job.run(options);
    assertThat(CONCLUDED, containsInAnyOrder(-10, -11, -20, -21, -30, -31));
    assertThat(job.count("negated"), is(6L));
    assertThat(options.getTargetParallelism(), is(threads));
  }

  @Test
  void aFailureStopsTheOtherPiecesBeforeItIsThrown() {
    together = new CountDownLatch(2);
    Job<Integer, Integer, Integer> job = new Job<>(List.of(10), new Cut(), new Fail(), new Note());
    Exception failure =
        assertThrows(Pipeline.PipelineExecutionException.class, () -> job.run(options(2)));
    assertThat(failure.getCause().getMessage(), is("11 is odd"));
    assertThat(STOPPED.get(), is(true));
    assertThat(CONCLUDED, is(empty()));
  }

  @Test
  void aMonitorFreesTheLatestClaimFirstAndGoesOnAfterAFailure() {
    List<String> freed = new ArrayList<>();
    JobMonitor monitor = new JobMonitor(warning -> {}, note -> {});
    monitor.<Closeable>hold(() -> freed.add("folder"));
    monitor.<Closeable>hold(
        () -> {
          freed.add("lock");
          throw new IOException("stuck");
        });

    assertThrows(IOException.class, monitor::close);

    assertThat(freed, is(List.of("lock", "folder")));
  }

  private static DirectOptions options(int threads) {
    DirectOptions options = PipelineOptionsFactory.as(DirectOptions.class);
    options.setRunner(DirectRunner.class);
    options.setTargetParallelism(threads);
    return options;
  }

  private static void meet() throws IOException {
    together.countDown();
    await(together);
  }

  private static void await(CountDownLatch latch) throws IOException {
    try {
      latch.await();
    } catch (InterruptedException e) {
      STOPPED.set(true);
      throw new InterruptedIOException();
    }
  }

  private interface Named<I, O> extends JobStep<I, O> {
    @Override
    default String name() {
      return getClass().getSimpleName();
    }
  }

  private record Cut() implements Named<Integer, Integer> {
    @Override
    public void run(Integer source, Consumer<Integer> out) {
      out.accept(source);
      out.accept(source + 1);
    }
  }

  private record Negate() implements Named<Integer, Integer> {
    @Override
    public void run(Integer piece, Consumer<Integer> out) throws IOException {
      meet();
      Metrics.counter(Counters.NAMESPACE, "negated").inc();
      out.accept(-piece);
    }
  }

  private record Fail() implements Named<Integer, Integer> {
    @Override
    public void run(Integer piece, Consumer<Integer> out) throws IOException {
      meet();
      if (piece % 2 == 1) {
        throw new IOException(piece + " is odd");
      }
      await(new CountDownLatch(1));
    }
  }

  private record Note() implements Named<List<Integer>, Void> {
    @Override
    public void run(List<Integer> results, Consumer<Void> none) {
      CONCLUDED.addAll(results);
    }
  }
}
