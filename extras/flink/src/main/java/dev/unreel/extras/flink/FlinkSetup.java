package dev.unreel.extras.flink;

import dev.unreel.pipelines.runner.Bundle;
import dev.unreel.pipelines.runner.RunRequest;
import dev.unreel.pipelines.runner.RunnerSetup;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.beam.runners.flink.FlinkPipelineOptions;
import org.apache.beam.runners.flink.FlinkRunner;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.DeploymentOptions;

/** Runs jobs on a cluster at an address, on that of {@code flink run}, or in this process. */
public final class FlinkSetup implements UnreelPlugin, RunnerSetup {
  private static final String EMBEDDED = "[local]";
  private static final String FROM_CONTEXT = "[auto]";
  private static final long CHECKPOINT_MILLIS = 10_000;

  @Override
  public List<Provider> providers() {
    return List.of(this);
  }

  @Override
  public String name() {
    return "flink";
  }

  @Override
  public void configure(PipelineOptions given, RunRequest request) throws IOException {
    FlinkPipelineOptions options = given.as(FlinkPipelineOptions.class);
    options.setRunner(FlinkRunner.class);
    options.setFasterCopy(true);
    // Otherwise frequent checkpoints end every bundle without letting the watermark advance.
    options.setFinishBundleBeforeCheckpointing(true);
    if (!request.has("jobName")) {
      options.setJobName("unreel");
    }
    if (!request.has("useDataStreamForBatch")) {
      // Flink's older batch interface drops the job's restart strategy.
      options.setUseDataStreamForBatch(true);
    }
    if (request.mode() != RunRequest.Mode.BATCH && !request.has("checkpointingInterval")) {
      options.setCheckpointingInterval(CHECKPOINT_MILLIS);
    }
    if (request.mode() != RunRequest.Mode.ENDLESS_STREAM) {
      // Given checkpoints, Beam would keep finished sources open, and the job would never end.
      options.setShutdownSourcesAfterIdleMs(0L);
      options.setEnableStableInputDrain(true);
    }
    if (!options.getAttachedMode()) {
      throw detached();
    }
    if (!Set.of(EMBEDDED, FROM_CONTEXT).contains(options.getFlinkMaster())) {
      remote(options, request);
    } else if (FlinkClient.isPresent()) {
      underFlinkRun(request);
    } else {
      embedded(options);
    }
  }

  private static void embedded(FlinkPipelineOptions options) throws IOException {
    options.setFlinkMaster(EMBEDDED);
    if (options.getParallelism() < 1) {
      options.setParallelism(Runtime.getRuntime().availableProcessors());
    }
    // A job with no class path of its own would get the system's class loader, which lacks extras.
    Path empty = Files.createTempDirectory("unreel-classes");
    empty.toFile().deleteOnExit();
    Map<String, String> defaults = new HashMap<>(Settings.EMBEDDED);
    defaults.put("pipeline.classpaths", empty.toUri().toString());
    Settings.apply(options, defaults, Settings.LOOPBACK);
  }

  private void remote(FlinkPipelineOptions options, RunRequest request) throws IOException {
    refusePipes(request);
    if (options.getParallelism() < 1) {
      options.setParallelism(Cluster.at(options.getFlinkMaster()).slots());
    }
    if (options.getFilesToStage() == null) {
      options.setFilesToStage(Bundle.classPath(this).stream().map(Path::toString).toList());
    }
    Settings.apply(options, Settings.RESTARTS, Map.of());
  }

  private static void underFlinkRun(RunRequest request) {
    refusePipes(request);
    Configuration client = FlinkClient.settings();
    if (!client.get(DeploymentOptions.ATTACHED)) {
      throw detached();
    }
    Settings.complete(client, Settings.RESTARTS);
    FlinkClient.use(client);
  }

  private static IllegalArgumentException detached() {
    return new IllegalArgumentException(
        "the command waits for its job, to report on it and clean up; do not run it detached");
  }

  private static void refusePipes(RunRequest request) {
    for (String name : request.files()) {
      Path path = Path.of(name);
      boolean special =
          Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
      if (special || name.equals("-") || name.startsWith("/dev/")) {
        throw new IllegalArgumentException(
            "'" + name + "' is a pipe or device, which a cluster cannot reach; use a shared file");
      }
    }
  }

  @Override
  public Class<?> bundleMain() {
    return FlinkMain.class;
  }

  @Override
  public boolean provides(Path jar) {
    return String.valueOf(jar.getFileName()).matches("flink-.*\\.jar");
  }
}
