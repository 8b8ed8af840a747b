package dev.unreel.pipelines.job;

import dev.unreel.connector.DistributeWork;
import dev.unreel.transforms.Counters;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.beam.runners.direct.DirectOptions;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.PipelineResult;
import org.apache.beam.sdk.coders.Coder;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.coders.SerializableCoder;
import org.apache.beam.sdk.coders.VoidCoder;
import org.apache.beam.sdk.metrics.MetricNameFilter;
import org.apache.beam.sdk.metrics.MetricResult;
import org.apache.beam.sdk.metrics.MetricsFilter;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.Impulse;
import org.apache.beam.sdk.transforms.ParDo;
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
    gather(pipeline.apply("Start", Impulse.create()), threads)
        .apply(conclusion.name(), ParDo.of(new StepFn<>(new Unpacking<>(conclusion, false))))
        .setCoder(serialized());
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
    return new Job<>(sources, plan, work, conclusion)
        .gather(start, SHUFFLED)
        .apply(conclusion.name(), ParDo.of(new StepFn<>(new Unpacking<>(conclusion, true))));
  }

  private PCollection<KV<Void, Iterable<SerializedValue<R>>>> gather(
      PCollection<byte[]> start, int threads) {
    Listing<S> listing = new Listing<>(SerializedValue.of(new ArrayList<>(sources)));
    PCollection<S> listed =
        start.apply(listing.name(), ParDo.of(new StepFn<>(listing))).setCoder(serialized());
    PCollection<P> pieces = share(listed, "Sources", plan, threads).setCoder(serialized());
    return share(pieces, "Pieces", new Packing<>(work), threads)
        .setCoder(KvCoder.of(VoidCoder.of(), serialized()))
        .apply("Gather", GroupByKey.create());
  }

  private static <I, O> PCollection<O> share(
      PCollection<I> elements, String name, JobStep<I, O> step, int threads) {
    PCollection<I> spread =
        threads == SHUFFLED ? elements.apply("Spread" + name, new DistributeWork<>()) : elements;
    return spread.apply(step.name(), ParDo.of(new StepFn<>(step, Math.max(1, threads))));
  }

  @SuppressWarnings("unchecked") // Java's serialisation keeps each value's own class.
  private static <T> Coder<T> serialized() {
    return (Coder<T>) SerializableCoder.of(Serializable.class);
  }

  /** Holds the sources as bytes, because a runner copies a step many times. */
  @SuppressWarnings("NonApiType") // A list need not be serializable.
  private record Listing<S>(SerializedValue<ArrayList<S>> sources) implements JobStep<byte[], S> {
    @Override
    public String name() {
      return "Sources";
    }

    @Override
    public void run(byte[] impulse, Consumer<S> out) {
      sources.open().forEach(out);
    }
  }

  /** Results travel as bytes, because the direct runner copies what it gathers. */
  private record Packing<P, R extends Serializable>(JobStep<P, R> work)
      implements JobStep<P, KV<Void, SerializedValue<R>>> {
    @Override
    public String name() {
      return work.name();
    }

    @Override
    public void run(P piece, Consumer<KV<Void, SerializedValue<R>>> out) throws IOException {
      work.run(piece, result -> out.accept(KV.of(null, SerializedValue.of(result))));
    }
  }

  /** Runs the conclusion, and passes on what it gives only if that is {@code wanted}. */
  private record Unpacking<R extends Serializable, O>(
      JobStep<List<R>, O> conclusion, boolean wanted)
      implements JobStep<KV<Void, Iterable<SerializedValue<R>>>, O> {
    @Override
    public String name() {
      return conclusion.name();
    }

    @Override
    public void run(KV<Void, Iterable<SerializedValue<R>>> all, Consumer<O> out)
        throws IOException {
      List<R> results = new ArrayList<>();
      all.getValue().forEach(packed -> results.add(packed.open()));
      conclusion.run(results, wanted ? out : unused -> {});
    }
  }
}
