package dev.unreel.pipelines.job;

import java.io.IOException;
import java.util.function.Consumer;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.reflect.DoFnInvokers;
import org.apache.beam.sdk.transforms.windowing.BoundedWindow;
import org.apache.beam.sdk.transforms.windowing.GlobalWindow;
import org.jspecify.annotations.Nullable;

/** Runs a step. All steps share this class, since Beam generates code for each that it meets. */
public final class StepFn<I, O> extends DoFn<I, O> {
  private static final long serialVersionUID = 1L;

  private final Step<I, O> step;
  private final int threads;
  private transient @Nullable Crew<I, O> crew;

  public StepFn(Step<I, O> step) {
    this(step, 1);
  }

  /** Works on several elements of a bundle at once. They must be in the global window. */
  StepFn(Step<I, O> step, int threads) {
    this.step = step;
    this.threads = threads;
  }

  /** Has Beam generate its code now, which the first step would otherwise wait for. */
  public static void prepare() {
    DoFnInvokers.invokerFor(new StepFn<>(new Nothing()));
  }

  private record Nothing() implements Step<Void, Void> {
    @Override
    public String name() {
      return "Nothing";
    }

    @Override
    public void run(Void element, Consumer<Void> out) {}
  }

  @ProcessElement
  public void process(ProcessContext context) throws IOException {
    if (threads == 1) {
      step.run(context.element(), context::output);
      return;
    }
    if (crew == null) {
      crew = new Crew<>(step, threads);
    }
    crew.take(context.element());
  }

  @FinishBundle
  public void finish(FinishBundleContext context) throws IOException {
    if (crew != null) {
      for (O output : crew.finish()) {
        context.output(output, BoundedWindow.TIMESTAMP_MIN_VALUE, GlobalWindow.INSTANCE);
      }
      crew = null;
    }
  }
}
