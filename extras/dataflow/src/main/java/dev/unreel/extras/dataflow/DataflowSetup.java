package dev.unreel.extras.dataflow;

import dev.unreel.pipelines.runner.Bundle;
import dev.unreel.pipelines.runner.RunRequest;
import dev.unreel.pipelines.runner.RunnerSetup;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import java.nio.file.Path;
import java.util.List;
import org.apache.beam.runners.dataflow.DataflowRunner;
import org.apache.beam.runners.dataflow.options.DataflowPipelineOptions;
import org.apache.beam.sdk.extensions.gcp.storage.NoopPathValidator;
import org.apache.beam.sdk.options.PipelineOptions;

/** Sends jobs to Dataflow, or saves them as templates. */
public final class DataflowSetup implements UnreelPlugin, RunnerSetup {
  @Override
  public List<Provider> providers() {
    return List.of(this);
  }

  @Override
  public String name() {
    return "dataflow";
  }

  @Override
  public void configure(PipelineOptions given, RunRequest request) {
    // Left to itself, Beam would take any project that it can find, and make a bucket there.
    boolean hasBucket = request.has("tempLocation") || request.has("gcpTempLocation");
    if (!request.has("project") || !request.has("region") || !hasBucket) {
      throw new IllegalArgumentException(
          "--runner dataflow needs -- --project=ID --region=REGION --tempLocation=gs://BUCKET/tmp");
    }
    DataflowPipelineOptions options = given.as(DataflowPipelineOptions.class);
    if (!NoopPathValidator.class.equals(options.getPathValidatorClass())) {
      refuseLocalFiles(request);
    }
    options.setRunner(
        request.has("templateLocation") ? TemplateRunner.class : DataflowRunner.class);
    if (!request.has("appName")) {
      options.setAppName("unreel");
    }
    if (options.getFilesToStage() == null) {
      options.setFilesToStage(Bundle.classPath(this).stream().map(Path::toString).toList());
    }
  }

  private static void refuseLocalFiles(RunRequest request) {
    for (String name : request.files()) {
      if (!name.contains("://") || name.startsWith("file:")) {
        throw new IllegalArgumentException(
            "Dataflow's workers cannot reach the local file '" + name + "'; use a gs:// path");
      }
    }
  }

  @Override
  public Class<?> bundleMain() {
    return FlexTemplate.class;
  }

  @Override
  public boolean provides(Path jar) {
    return false;
  }
}
