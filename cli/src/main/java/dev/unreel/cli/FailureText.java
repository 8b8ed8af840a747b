package dev.unreel.cli;

import dev.unreel.pipelines.files.WriteFailure;
import dev.unreel.pipelines.job.JobMonitor;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.RefusedException;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.account.BadRecordException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts a failure in words, and chooses its exit status. */
final class FailureText {
  private FailureText() {}

  static int usage(ParameterException e, Terminal terminal) {
    String hint = "see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      CommandSpec command = e.getCommandLine().getCommandSpec();
      Set<String> known =
          unmatched.isUnknownOption()
              ? command.optionsMap().keySet()
              : command.subcommands().keySet();
      hint = known.isEmpty() ? hint : Names.suggestion(unmatched.getUnmatched().get(0), known);
    }
    terminal.tell("unreel: " + Diagnostic.of(String.valueOf(e.getMessage()), hint));
    return ExitStatus.WRONG_USAGE;
  }

  static int explain(Throwable failure, Terminal terminal, boolean debug) {
    if (debug) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      terminal.tell(trace.toString().replace("\t", "    ").stripTrailing());
    }
    // Whatever was at work when the disk or the memory ran out may have blamed its input.
    List<Throwable> causes =
        JobMonitor.causes(JobMonitor.reasonFor(failure))
            .sorted(Comparator.comparing(cause -> !isExhaustion(cause)))
            .toList();
    for (Throwable cause : causes) {
      Diagnostic diagnostic = diagnostic(cause);
      if (diagnostic != null) {
        terminal.tell("unreel: " + diagnostic);
        boolean usage =
            cause instanceof DescriptorException
                || cause instanceof RefusedException
                || cause instanceof FileAlreadyExistsException
                || cause instanceof InvalidPathException;
        return usage ? ExitStatus.WRONG_USAGE : ExitStatus.FAILED;
      }
    }
    terminal.tell(
        "unreel: " + Diagnostic.of(failure.toString(), "this is a bug; --debug shows where"));
    return ExitStatus.FAILED;
  }

  private static boolean isExhaustion(Throwable cause) {
    return cause instanceof WriteFailure
        || cause instanceof OutOfMemoryError
        || lacksLibrary(cause);
  }

  /**
   * Beam itself needs Snappy. Each of these libraries is a file that is unpacked at every start.
   */
  private static boolean lacksLibrary(Throwable cause) {
    return cause instanceof Error && cause.toString().matches("(?is).*(snappy|zstd).*");
  }

  /** What to say of a cause that is no bug; null for any other. */
  private static @Nullable Diagnostic diagnostic(Throwable cause) {
    if (cause instanceof UnreelException known) {
      return known.diagnostic();
    }
    if (cause instanceof FileSystemException file
        && !(cause instanceof FileAlreadyExistsException)) {
      return ofFile(file);
    }
    if (cause instanceof InvalidPathException path) {
      return Diagnostic.of(
          "'%s' cannot name a file: %s".formatted(path.getInput(), path.getReason()),
          "a name outside ASCII needs a locale such as LC_ALL=C.UTF-8");
    }
    if (cause.getCause() == null && cause.getClass().getName().startsWith("org.apache.flink.")) {
      return Diagnostic.at(
          "Flink", String.valueOf(cause.getMessage()), "the cluster's log, or --debug, says more");
    }
    if (cause instanceof OutOfMemoryError) {
      return Diagnostic.of("out of memory", "allow more, as in JAVA_OPTS=-Xmx4g");
    }
    if (lacksLibrary(cause)) {
      return Diagnostic.of(
          "a library for compression cannot be unpacked and run in "
              + System.getProperty("java.io.tmpdir"),
          "free some space there, or name another folder: JAVA_OPTS=-Djava.io.tmpdir=DIR");
    }
    if (cause instanceof StackOverflowError) {
      return Diagnostic.of(
          "out of stack: an input or descriptor is nested too deeply",
          "allow more, as in JAVA_OPTS=-Xss64m; --debug shows where");
    }
    if (cause instanceof ServiceConfigurationError) {
      return Diagnostic.of(
          "a plug-in cannot be loaded: " + cause.getMessage(),
          "load its libraries with it, and check that it was built for this release");
    }
    boolean expected =
        cause instanceof IOException
            || cause instanceof DescriptorException
            || cause instanceof BadRecordException;
    return expected
        ? Diagnostic.of(Objects.requireNonNullElse(cause.getMessage(), cause.toString()), "")
        : null;
  }

  private static Diagnostic ofFile(FileSystemException failure) {
    String file = String.valueOf(failure.getFile());
    if (failure instanceof AccessDeniedException) {
      return Diagnostic.at(
          file, "permission denied", "check that you may read it, and the folders above it");
    }
    String hint = "check the path, and any link in it";
    return failure instanceof NoSuchFileException
        ? Diagnostic.at(file, "there is no such file", hint)
        : Diagnostic.of(String.valueOf(failure.getMessage()), hint);
  }
}
