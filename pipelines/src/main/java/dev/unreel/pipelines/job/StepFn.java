package dev.unreel.pipelines.job;

import java.io.IOException;
import java.io.Serializable;
import org.apache.beam.sdk.coders.Coder;
import org.apache.beam.sdk.coders.SerializableCoder;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.windowing.BoundedWindow;
import org.apache.beam.sdk.transforms.windowing.GlobalWindow;
import org.apache.beam.sdk.values.PCollection;
import org.jspecify.annotations.Nullable;

/** Runs a step. All steps share this class, since Beam generates code for each that it meets. */
public final class StepFn<I, O> extends DoFn<I, O> {
  private static final long serialVersionUID = 1L;

  private final JobStep<I, O> step;
  private final int threads;
  private transient @Nullable WorkerPool<I, O> pool;

  /**
   * Applies a step to each element. Its outputs go by Java's serialisation, unless a coder is set.
   */
  public static <I, O> PCollection<O> apply(
      PCollection<I> elements, String name, JobStep<I, O> step) {
    return apply(elements, name, step, 1);
  }

  /** Works on several elements of a bundle at once. They must be in the global window. */
  static <I, O> PCollection<O> apply(
      PCollection<I> elements, String name, JobStep<I, O> step, int threads) {
    return elements.apply(name, ParDo.of(new StepFn<>(step, threads))).setCoder(serialized());
  }

  @SuppressWarnings("unchecked") // Java's serialisation keeps each value's own class.
  static <T> Coder<T> serialized() {
    return (Coder<T>) SerializableCoder.of(Serializable.class);
  }

  private StepFn(JobStep<I, O> step, int threads) {
    this.step = step;
    this.threads = threads;
  }

  @ProcessElement
  public void process(ProcessContext context) throws IOException {
    if (threads == 1) {
      step.run(context.element(), context::output);
      return;
    }
    if (pool == null) {
      pool = new WorkerPool<>(step, threads);
    }
    pool.take(context.element());
  }

  @FinishBundle
  public void finish(FinishBundleContext context) throws IOException {
    if (pool != null) {
      for (O output : pool.finish()) {
        context.output(output, BoundedWindow.TIMESTAMP_MIN_VALUE, GlobalWindow.INSTANCE);
      }
      pool = null;
    }
  }
}
