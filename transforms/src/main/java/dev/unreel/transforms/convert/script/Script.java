package dev.unreel.transforms.convert.script;

import dev.unreel.schemas.source.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a script in the language of Multics' {@code test_a}, a line at a time. A check that fails,
 * or a request that makes no sense, is reported and counted, and the script goes on.
 *
 * <pre>{@code
 * Script script = new Script(System.out::println);
 * script.run("s real_fix_bin_1 35; t real_fix_bin_1 packed 5", "line 1");
 * script.run("c dec 36/1000000 -> size", "line 2");
 * }</pre>
 */
public final class Script {
  private static final int TIMED_CALLS = 100;
  private static final String HELP =
      """
      proc {NAME | ?} {on}                              choose the procedure; time it
      source {TYPE | ?} {packed {pad N}} PRECISION {SCALE}
      target {TYPE | ?} {packed {pad N}} PRECISION {SCALE}
      convert ITEM, ... {-> {conversion fix C}... {CONDITION | ITEM, ...}}
          ITEM       aci, ac4, oct, dec or bit BITS/DATA, or char LENGTH/DATA
          CONDITION  size, overflow, underflow, error or conversion
      status, quit, ! COMMENT""";

  private final Consumer<String> out;
  private Procedure procedure = new Procedure("assign_");
  private @Nullable Operand source;
  private @Nullable Operand target;
  private boolean timing;
  private long timed;
  private long nanoseconds;
  private int conversions;
  private int failures;
  private int mistakes;

  /** A script that gives {@code out} each line that it prints. */
  public Script(Consumer<String> out) {
    this.out = out;
  }

  /** Runs a file in any encoding that a descriptor may have, to its end or a request to quit. */
  public void run(Path file) throws IOException {
    SourceText source;
    try (InputStream in = Files.newInputStream(file)) {
      source = SourceText.decode(file.toString(), SourceText.bytes(in));
    }
    int number = 1;
    for (String line : source.text().lines().toList()) {
      if (!run(line, source.line(number++).toString())) {
        return;
      }
    }
  }

  /**
   * Runs the requests of one line, and says whether to go on.
   *
   * @param where how a report names the line
   */
  public boolean run(String line, String where) {
    // A line for exec_com, which fed scripts to the original, starts with an ampersand.
    for (RequestWords request : RequestWords.split(line.strip().startsWith("&") ? "" : line)) {
      if (request.take("quit") || request.take("q")) {
        return false;
      }
      try {
        obey(request, where);
      } catch (IllegalArgumentException e) {
        mistakes++;
        out.accept(where + ": " + e.getMessage());
      }
    }
    return true;
  }

  /** Reports any times that are not yet reported, and the counts. */
  public void finish() {
    reportTimes();
    out.accept(
        "conversions: %d, failed: %d".formatted(conversions, failures)
            + (mistakes > 0 ? ", requests not understood: " + mistakes : ""));
  }

  /** How many conversions did not give what was expected. */
  public int failures() {
    return failures;
  }

  /** How many requests made no sense. */
  public int mistakes() {
    return mistakes;
  }

  private void obey(RequestWords request, String where) {
    // A transcript of the original has its prompt before each request.
    request.take("test_a:");
    String name = request.next("a request");
    switch (name) {
      case "!", "comment", "test_a" -> {}
      case "?", "help" -> HELP.lines().forEach(out);
      case "status", "st" -> status();
      case "procedure", "proc" -> procedure(request);
      case "source", "src", "s" -> operand(request, chosen -> source = chosen);
      case "target", "trgt", "t" -> operand(request, chosen -> target = chosen);
      case "convert", "conv", "c" -> convert(request, where);
      default ->
          throw new IllegalArgumentException("'" + name + "' is no request; 'help' lists them");
    }
  }

  /** Clears the type first, so that a refused type does not leave the earlier one in force. */
  private void operand(RequestWords request, Consumer<@Nullable Operand> setter) {
    if (request.take("?")) {
      Operand.catalogue().forEach(out);
    } else {
      setter.accept(null);
      setter.accept(Operand.parse(request));
    }
  }

  private void procedure(RequestWords request) {
    reportTimes();
    if (request.take("?")) {
      Procedure.NAMES.forEach(out);
    } else if (!request.isOver()) {
      procedure = new Procedure(request.next("the procedure"));
      timing = request.isOver() ? timing : request.next("on").equals("on");
    }
    request.finish();
  }

  private void convert(RequestWords request, String where) {
    if (source == null || (target == null && !procedure.choosesType())) {
      throw new IllegalArgumentException(
          "there is no %1$s type; give one, as in '%1$s real_fix_bin_1 35'"
              .formatted(source == null ? "source" : "target"));
    }
    ConvertRequest conversion = new ConvertRequest(request, procedure, source, target);
    ConvertRequest.Verdict verdict = conversion.run();
    conversions++;
    if (timing) {
      nanoseconds += conversion.time(TIMED_CALLS);
      timed++;
    }
    if (!verdict.passed()) {
      failures++;
      out.accept(where + ": " + verdict.message());
      status();
    } else if (!verdict.message().isEmpty()) {
      out.accept(verdict.message());
    }
  }

  private void status() {
    out.accept("Procedure: " + procedure.name());
    out.accept("Source type: " + Objects.toString(source, "none"));
    out.accept("Target type: " + Objects.toString(target, "none"));
  }

  private void reportTimes() {
    if (timed > 0) {
      out.accept(
          String.format(
              Locale.ROOT,
              "%s: %d timed, %d calls each, %.1f microseconds a call",
              procedure.name(),
              timed,
              TIMED_CALLS,
              nanoseconds / 1000.0 / timed / TIMED_CALLS));
    }
    timed = 0;
    nanoseconds = 0;
  }
}
