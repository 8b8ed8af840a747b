package dev.unreel.cli.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * The Java blocks of a page, as one method. It has a {@code pipeline}, which is run at its end. A
 * comment after a {@code println} is what that must print.
 */
record Snippet(String statements) {
  static final String CLASS = "Shown";

  private static final Pattern PRINTED = Pattern.compile("System\\.out\\.println.*; +// (.*)");
  private static final List<String> OUTSIDE_IMPORTS =
      List.of(
          "java.math.*",
          "java.nio.file.*",
          "java.util.*",
          "org.apache.avro.generic.GenericRecord",
          "org.apache.beam.sdk.Pipeline",
          "org.apache.beam.sdk.io.FileIO",
          "org.apache.beam.sdk.io.TextIO",
          "org.apache.beam.sdk.transforms.*",
          "org.apache.beam.sdk.transforms.errorhandling.*",
          "org.apache.beam.sdk.values.*",
          "org.joda.time.Duration");

  String source() {
    String imports =
        Stream.concat(
                OUTSIDE_IMPORTS.stream(),
                PublicApi.CLASSES.stream().filter(c -> c.isTopLevelClass()).map(c -> c.getName()))
            .map(name -> "import " + name + ";")
            .collect(Collectors.joining());
    String body =
        statements.contains("pipeline")
            ? "var pipeline = Pipeline.create();" + statements + "pipeline.run().waitUntilFinish();"
            : statements;
    return "%s public class %s { public static void run() throws Exception { %s } }"
        .formatted(imports, CLASS, body);
  }

  List<String> printed() {
    return PRINTED.matcher(statements).results().map(match -> match.group(1)).toList();
  }

  /** Compiles a file into a folder, and fails if it uses anything of ours beyond the public API. */
  static void compile(Path source, Path classes) {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String[] arguments = {
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-cp",
      System.getProperty("java.class.path"),
      "-d",
      classes.toString(),
      source.toString()
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);

    assertThat(messages.toString(UTF_8), status, is(0));
    assertThat(PublicApi.trespasses(new ClassFileImporter().importPath(classes)), empty());
  }
}
