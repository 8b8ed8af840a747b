package dev.unreel.pipelines.job;

import java.io.IOException;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.windowing.BoundedWindow;
import org.apache.beam.sdk.transforms.windowing.GlobalWindow;
import org.jspecify.annotations.Nullable;

/** Runs a step. All steps share this class, since Beam generates code for each that it meets. */
public final class StepFn<I, O> extends DoFn<I, O> {
  private static final long serialVersionUID = 1L;

  private final JobStep<I, O> step;
  private final int threads;
  private transient @Nullable WorkerPool<I, O> pool;

  public StepFn(JobStep<I, O> step) {
    this(step, 1);
  }

  /** Works on several elements of a bundle at once. They must be in the global window. */
  StepFn(JobStep<I, O> step, int threads) {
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
