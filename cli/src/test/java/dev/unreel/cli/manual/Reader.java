package dev.unreel.cli.manual;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Follows a page from top to bottom in a shell, and fails where it does not do what it shows. */
final class Reader {
  private static final Pattern DESCRIPTOR =
      Pattern.compile("(?ms)(?!.*^inputs:).*^(machine|charset|storage|record):.*");
  private static final Pattern PLACEHOLDER = Pattern.compile("…|\\b[A-Z]{3,}\\b");

  private final Shell shell;
  private final List<Block> blocks;
  private final List<String> spans;

  Reader(Shell shell, Page page) {
    this.shell = shell;
    this.blocks = page.blocks();
    this.spans = page.spans();
  }

  void follow() throws IOException, InterruptedException {
    shell.clear();
    for (Block block : blocks) {
      if (block.file().isPresent()) {
        shell.write(block.file().get(), block.text());
      }
    }
    for (Block block : blocks) {
      if (block.isRun()) {
        run(block);
      } else {
        block.commands().forEach(command -> Usage.check(command, false));
      }
    }
    for (String span : spans) {
      if (span.matches("(bin/)?unreel .*")
          && Usage.arguments(span).size() > 1
          && !PLACEHOLDER.matcher(span).find()) {
        succeed(span, span);
      } else if (!Usage.arguments(span).isEmpty()) {
        Usage.check(span, true);
      }
    }
  }

  private void run(Block block) throws IOException, InterruptedException {
    if (isUsed(block)) {
      return;
    }
    switch (block.language()) {
      case "sh" -> succeed(block.place(), block.text());
      case "console" -> compare(block);
      case "java" -> runJava(block);
      case "cobol" -> layOut(block, "--copybook", block.text());
      case "pli" -> layOut(block, "--pli", block.text());
      case "yaml" -> layOut(block, "", descriptor(block));
      default -> throw unchecked(block);
    }
  }

  /** Whether it is a file that a command of the page names. That command is its test. */
  private boolean isUsed(Block file) {
    return file.file().stream()
        .anyMatch(
            name ->
                blocks.stream()
                    .filter(Block::isRun)
                    .flatMap(block -> block.commands().stream())
                    .anyMatch(command -> command.contains(name)));
  }

  /** A block that shows only some sections is given the rest. */
  private static String descriptor(Block block) {
    if (!DESCRIPTOR.matcher(block.text()).matches()) {
      throw unchecked(block);
    }
    boolean hasRecord = block.text().lines().anyMatch(line -> line.startsWith("record:"));
    return block.text() + (hasRecord ? "" : "record: {fields: [text: char(80)]}\n");
  }

  private void layOut(Block block, String option, String text)
      throws IOException, InterruptedException {
    shell.write("shown", text);
    succeed(block.place(), "unreel layout " + option + " shown");
  }

  private void compare(Block block) throws IOException, InterruptedException {
    Transcript shown = new Transcript(block.text());
    String output = shell.run(shown.script()).output();
    assertThat(block.place() + " gave\n" + output, shown.matches(output));
  }

  /** The page's Java is one program, which runs in the place of its last block. */
  private void runJava(Block block) throws IOException, InterruptedException {
    List<Block> java =
        blocks.stream().filter(b -> b.isRun() && b.language().equals("java")).toList();
    if (block.equals(java.get(java.size() - 1))) {
      Snippet snippet = new Snippet(java.stream().map(Block::text).collect(Collectors.joining()));
      Path source = shell.write("java/" + Snippet.CLASS + ".java", snippet.source());
      Snippet.compile(source, source.getParent());
      String printed = succeed(block.place(), "unreel " + Resident.SNIPPET + " java");
      assertThat(block.place(), printed.lines().toList(), is(snippet.printed()));
    }
  }

  private String succeed(String place, String script) throws IOException, InterruptedException {
    Shell.Outcome outcome = shell.run("set -e -o pipefail\n" + script);
    assertThat(place + " gave\n" + outcome.output(), outcome.status(), is(0));
    return outcome.output();
  }

  private static AssertionError unchecked(Block block) {
    return new AssertionError(
        block.place()
            + ": nothing checks this block; see \"Examples in the manual\" in docs/architecture.md");
  }
}
