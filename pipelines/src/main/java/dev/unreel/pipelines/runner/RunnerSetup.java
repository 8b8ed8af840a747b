package dev.unreel.pipelines.runner;

import dev.unreel.schemas.plugin.Provider;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.beam.sdk.options.PipelineOptions;

/** Prepares jobs for one runner. Its name is that of its extra. */
public interface RunnerSetup extends Provider {
  /**
   * Sets the runner, and the defaults that suit these jobs on it.
   *
   * @throws IllegalArgumentException if the request is wrong usage; the message says why
   */
  void configure(PipelineOptions options, RunRequest request) throws IOException;

  /** The class that the cluster starts from a bundle. */
  Class<?> bundleMain();

  /** Whether the cluster has this jar already, so that it is not to be sent. */
  boolean provides(Path jar);
}
