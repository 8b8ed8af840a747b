package dev.unreel.pipelines.job;

import java.io.IOException;
import java.io.Serializable;
import java.util.function.Consumer;

/**
 * What a step of a job does with each element. A runner may repeat it. An instance serves one
 * thread.
 */
public interface JobStep<I, O> extends Serializable {
  /** What a runner shows it as. A lambda is given a name where it is applied. */
  default String name() {
    return getClass().getSimpleName();
  }

  void run(I element, Consumer<O> out) throws IOException;
}
