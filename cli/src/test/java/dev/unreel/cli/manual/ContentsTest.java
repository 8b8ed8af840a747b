package dev.unreel.cli.manual;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.cli.CommandRun;
import dev.unreel.schemas.Descriptor;
import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class ContentsTest {
  private static final Pattern CAMEL_CASE = Pattern.compile("\\b[A-Za-z][a-z]+[A-Z][a-z]\\w*");

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    Map<String, Page> pages = Page.all().stream().collect(Collectors.toMap(Page::name, p -> p));
    List<String> broken = new ArrayList<>();
    for (Page page : pages.values()) {
      for (String link : page.links().stream().filter(l -> !l.startsWith("https:")).toList()) {
        String[] parts = link.split("#", 2);
        Path own = Path.of(page.name());
        String file = (parts[0].isEmpty() ? own : own.resolveSibling(parts[0]).normalize()) + "";
        if (!Files.exists(Outside.root().resolve(file))
            || (parts.length == 2 && !pages.get(file).anchors().contains(parts[1]))) {
          broken.add(page + ": " + link);
        }
      }
    }

    assertThat(broken, empty());
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    List<Page> pages = Page.all();
    List<String> links = pages.get(0).links();

    assertThat(
        pages.stream().skip(1).map(Page::name).filter(name -> !links.contains(name)).toList(),
        empty());
  }

  /** An option counts only on a page that also names its command. */
  @Test
  void everyOptionIsDocumented() throws IOException {
    List<Set<String>> pages = Page.all().stream().map(ContentsTest::wordsOfCode).toList();
    List<String> missing = new ArrayList<>();
    CommandLine main = CommandRun.parser();
    for (CommandLine command :
        Stream.concat(Stream.of(main), main.getSubcommands().values().stream()).toList()) {
      String name = command.getCommandName();
      for (CommandLine.Model.OptionSpec option : command.getCommandSpec().options()) {
        if (!option.inherited()
            && !option.hidden()
            && pages.stream()
                .filter(words -> words.contains(name))
                .noneMatch(words -> Stream.of(option.names()).anyMatch(words::contains))) {
          missing.add(name + " " + option.longestName());
        }
      }
    }

    assertThat(missing, empty());
  }

  @Test
  void everyKeyAndChoiceOfADescriptorIsDocumented() throws IOException {
    JsonNode schema = new ObjectMapper().readTree(Descriptor.jsonSchema());
    Set<String> missing = new TreeSet<>();
    addWords(schema, missing);
    assertThat(missing, hasItem("century-window"));
    Page.all().forEach(page -> missing.removeAll(wordsOfCode(page)));

    assertThat(missing, empty());
  }

  /** Finds the names that a renaming has left behind in sentences and tables. */
  @Test
  void everyJavaNameIsInTheCode() throws IOException {
    Set<String> missing = new TreeSet<>();
    for (Page page : Page.all()) {
      page.spans().stream()
          .filter(span -> !span.contains("--") && !span.startsWith("-"))
          .flatMap(span -> CAMEL_CASE.matcher(span).results())
          .forEach(name -> missing.add(name.group()));
    }
    assertThat(missing.size(), greaterThan(50));
    missing.remove("decimalTargetTypes"); // It is BigQuery's.
    try (Stream<Path> files = Files.walk(Outside.root())) {
      for (Path file : files.filter(f -> f.toString().endsWith(".java")).toList()) {
        CAMEL_CASE
            .matcher(Files.readString(file))
            .results()
            .forEach(n -> missing.remove(n.group()));
      }
    }

    assertThat(missing, empty());
  }

  private static void addWords(JsonNode schema, Set<String> words) {
    schema.path("properties").fieldNames().forEachRemaining(words::add);
    schema.path("enum").forEach(choice -> words.add(choice.asText()));
    schema.forEach(inner -> addWords(inner, words));
  }

  private static Set<String> wordsOfCode(Page page) {
    return Stream.concat(page.spans().stream(), page.blocks().stream().map(Block::text))
        .flatMap(Pattern.compile("[^\\w-]+")::splitAsStream)
        .collect(Collectors.toSet());
  }
}
