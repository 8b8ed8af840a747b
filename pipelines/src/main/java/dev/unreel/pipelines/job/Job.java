package dev.unreel.pipelines.job;

import dev.unreel.connector.DistributeWork;
import dev.unreel.transforms.Counters;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.beam.runners.direct.DirectOptions;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.PipelineResult;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.coders.VoidCoder;
import org.apache.beam.sdk.metrics.MetricNameFilter;
import org.apache.beam.sdk.metrics.MetricResult;
import org.apache.beam.sdk.metrics.MetricsFilter;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.Impulse;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.jspecify.annotations.Nullable;

/**
 * A pipeline that cuts sources into pieces, works on each piece, and gives all the results to one
 * last step.
 *
 * <p>A cluster gets sources and pieces by a shuffle. The direct runner would pay milliseconds for
 * each bundle that a shuffle makes, and any of its threads that has no bundle polls for one without
 * a pause. So it gets one thread, and each step spreads its one bundle over a {@link WorkerPool}.
 */
public final class Job<S extends Serializable, P extends Serializable, R extends Serializable> {
  /** In place of a number of threads: the runner spreads the work, after a shuffle. */
  private static final int SHUFFLED = 0;

  private final List<S> sources;
  private final JobStep<S, P> plan;
  private final JobStep<P, R> work;
  private final JobStep<List<R>, ?> conclusion;
  private volatile @Nullable PipelineResult running;

  /**
   * The conclusion gets the results in no order, and does not run if there are none. What it gives
   * is dropped.
   */
  public Job(
      List<S> sources, JobStep<S, P> plan, JobStep<P, R> work, JobStep<List<R>, ?> conclusion) {
    this.sources = sources;
    this.plan = plan;
    this.work = work;
    this.conclusion = conclusion;
  }

  /** Runs to the end. */
  public void run(PipelineOptions options) throws IOException {
    PipelineResult result =
        isDirect(options)
            ? startHere(options.as(DirectOptions.class))
            : pipeline(options, SHUFFLED).run();
    running = result;
    await(result);
  }

  /** Waits for any pipeline, and fails unless it is done. */
  public static void await(PipelineResult result) throws IOException {
    PipelineResult.State state = result.waitUntilFinish();
    if (state != PipelineResult.State.DONE) {
      throw new IOException("the pipeline ended as " + state);
    }
  }

  /** A counter's sum so far, for another thread to show as progress. Retries count too. */
  public long count(String counter) {
    PipelineResult job = running;
    long sum = 0;
    if (job != null) {
      MetricsFilter filter =
          MetricsFilter.builder()
              .addNameFilter(MetricNameFilter.named(Counters.NAMESPACE, counter))
              .build();
      for (MetricResult<Long> step : job.metrics().queryMetrics(filter).getCounters()) {
        sum += step.getAttempted();
      }
    }
    return sum;
  }

  /** Whether all of a job runs in this process. */
  public static boolean isDirect(PipelineOptions options) {
    // By its name, since a user of another runner need not have its jar.
    return options.getRunner().getName().equals("org.apache.beam.runners.direct.DirectRunner");
  }

  private PipelineResult startHere(DirectOptions options) {
    int threads = options.getTargetParallelism();
    options.setTargetParallelism(1);
    try {
      return pipeline(options, threads).run();
    } finally {
      options.setTargetParallelism(threads);
    }
  }

  private Pipeline pipeline(PipelineOptions options, int threads) {
    Pipeline pipeline = Pipeline.create(options);
    JobStep<List<R>, ?> last = conclusion;
    StepFn.apply(
        gather(pipeline.apply("Start", Impulse.create()), threads),
        last.name(),
        (all, unused) -> last.run(unpack(all), dropped -> {}));
    return pipeline;
  }

  /**
   * A job as steps of a user's pipeline, which follow one element. It has no say in the runner's
   * threads there, so it shuffles on the direct runner too, which keeps all of them busy.
   */
  public static <S extends Serializable, P extends Serializable, R extends Serializable, O>
      PCollection<O> expand(
          PCollection<byte[]> start,
          List<S> sources,
          JobStep<S, P> plan,
          JobStep<P, R> work,
          JobStep<List<R>, O> conclusion) {
    return StepFn.apply(
        new Job<>(sources, plan, work, conclusion).gather(start, SHUFFLED),
        conclusion.name(),
        (all, out) -> conclusion.run(unpack(all), out));
  }

  /** Sources and results go as bytes, because a runner copies its steps and what it gathers. */
  private PCollection<KV<Void, Iterable<SerializedValue<R>>>> gather(
      PCollection<byte[]> start, int threads) {
    SerializedValue<ArrayList<S>> packed = SerializedValue.of(new ArrayList<>(sources));
    PCollection<S> listed =
        StepFn.apply(start, "Sources", (impulse, out) -> packed.open().forEach(out));
    PCollection<P> pieces = share(listed, "Sources", plan.name(), plan, threads);
    return share(pieces, "Pieces", work.name(), packing(work), threads)
        .setCoder(KvCoder.of(VoidCoder.of(), StepFn.serialized()))
        .apply("Gather", GroupByKey.create());
  }

  private static <I, O> PCollection<O> share(
      PCollection<I> elements, String what, String name, JobStep<I, O> step, int threads) {
    return threads == SHUFFLED
        ? StepFn.apply(elements.apply("Spread" + what, new DistributeWork<>()), name, step)
        : StepFn.apply(elements, name, step, threads);
  }

  private static <P, R extends Serializable> JobStep<P, KV<Void, SerializedValue<R>>> packing(
      JobStep<P, R> work) {
    return (piece, out) ->
        work.run(piece, result -> out.accept(KV.of(null, SerializedValue.of(result))));
  }

  private static <R extends Serializable> List<R> unpack(
      KV<Void, Iterable<SerializedValue<R>>> all) {
    List<R> results = new ArrayList<>();
    all.getValue().forEach(packed -> results.add(packed.open()));
    return results;
  }
}
