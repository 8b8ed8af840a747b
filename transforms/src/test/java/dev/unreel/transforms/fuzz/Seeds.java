package dev.unreel.transforms.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.testing.Fuzzing;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds first inputs for the fuzzers in the examples and in the other tests. */
final class Seeds {
  private static final Pattern LITERAL =
      Pattern.compile("(?s)\"\"\"\n(.*?)\"\"\"|'\\\\?.'|\"((?:[^\"\\\\\n]|\\\\.)*+)\"");

  private Seeds() {}

  /** The text of the examples' files whose names match. */
  static Stream<String> examples(String pattern) throws IOException {
    return texts("examples", pattern);
  }

  /** The manual's blocks of code in a language. */
  static Stream<String> blocks(String language) throws IOException {
    Pattern block = Pattern.compile("(?s)```" + language + "\n(.*?)```");
    return texts("docs", ".*\\.md")
        .flatMap(page -> block.matcher(page).results())
        .map(found -> found.group(1));
  }

  /** The strings and text blocks in the tests of a package, such as {@code schemas.cobol}. */
  static Stream<String> literals(String tests) throws IOException {
    return texts(folder(tests, "java"), ".*\\.java")
        .flatMap(source -> LITERAL.matcher(source).results())
        .map(found -> found.group(1) != null ? found.group(1).stripIndent() : found.group(2))
        .filter(Objects::nonNull)
        .map(text -> text.replace("\\n", "\n").replace("\\t", "\t").replace("\\\"", "\""));
  }

  /** The rows of a package's table of cases. */
  static Stream<String[]> rows(String tests, String table) throws IOException {
    return texts(folder(tests, "resources"), Pattern.quote(table))
        .flatMap(text -> text.lines().skip(1))
        .map(row -> row.split("\t", -1));
  }

  /** The texts as inputs, each once. */
  @SafeVarargs
  static List<byte[]> of(Stream<String>... texts) {
    return Stream.of(texts).flatMap(some -> some).distinct().map(t -> t.getBytes(UTF_8)).toList();
  }

  /** The cells of texts that may be tables, with bars between their columns. */
  static Stream<String> cells(Stream<String> texts) {
    return texts.flatMap(text -> Stream.of(text.split("[|\n]"))).map(String::strip);
  }

  private static String folder(String tests, String kind) {
    return "%s/src/test/%s/dev/unreel/%s"
        .formatted(tests.split("\\.", 2)[0], kind, tests.replace('.', '/'));
  }

  private static Stream<String> texts(String folder, String pattern) throws IOException {
    return Fuzzing.files(folder, pattern).stream().map(bytes -> new String(bytes, UTF_8));
  }
}
