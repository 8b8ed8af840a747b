package dev.unreel.pipelines.cli;

import dev.unreel.pipelines.job.StepFn;
import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.apache.beam.runners.direct.DirectOptions;
import org.apache.beam.runners.direct.DirectRunner;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.options.PipelineOptionsRegistrar;

/**
 * Starts Beam on other threads, while the first reads the command line and the descriptor. What it
 * settles holds for the whole process, so it is only for a process that runs one command.
 */
final class HeadStart {
  private HeadStart() {}

  static void give(String... args) {
    if (suits(List.of(args))) {
      start(HeadStart::options);
      start(StepFn::prepare);
    }
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "head-start");
    thread.setDaemon(true);
    // The command meets any failure again, and can explain it.
    thread.setUncaughtExceptionHandler((unused, failure) -> {});
    thread.start();
  }

  /** Whether the command will run a pipeline on the direct runner, with none of Beam's options. */
  static boolean suits(List<String> args) {
    boolean output = false;
    for (String argument : args) {
      if (argument.equals("--")
          || argument.startsWith("--runner")
          || argument.startsWith("--flink")) {
        return false;
      }
      output |= argument.startsWith("-o") || argument.startsWith("--output");
    }
    return !args.isEmpty() && (output || args.get(0).equals("verify"));
  }

  /** Beam checks each view of its options when first asked for it, and remembers the result. */
  private static void options() {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(new WithoutRegistrars(usual));
    PipelineOptionsFactory.getRegisteredOptions();
    thread.setContextClassLoader(usual);
    DirectOptions options = PipelineOptionsFactory.create().as(DirectOptions.class);
    options.setRunner(DirectRunner.class);
    Pipeline.create(options);
  }

  /**
   * Beam takes most of a second to check every interface of options that its jars list as a
   * service. It needs that list only to parse options that a user gave.
   */
  private static final class WithoutRegistrars extends ClassLoader {
    WithoutRegistrars(ClassLoader parent) {
      super(parent);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      return name.endsWith(PipelineOptionsRegistrar.class.getName())
          ? Collections.emptyEnumeration()
          : super.getResources(name);
    }
  }
}
