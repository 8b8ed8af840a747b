package dev.unreel.cli.manual;

import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A page of the manual, named by its path in the project. */
record Page(String name, Node document) {
  private static final Parser MARKDOWN =
      Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();
  private static final Pattern SOURCE = Pattern.compile("src=\"([^\"]*)\"");

  static Page of(String name, String markdown) {
    return new Page(name, MARKDOWN.parse(markdown));
  }

  /** The README, and every page under docs/ and examples/. */
  static List<Page> all() throws IOException {
    List<Page> pages = new ArrayList<>();
    for (String start : List.of("README.md", "docs", "examples")) {
      try (Stream<Path> files = Files.walk(Outside.root().resolve(start))) {
        for (Path file : files.filter(f -> f.toString().endsWith(".md")).sorted().toList()) {
          pages.add(of(Outside.root().relativize(file).toString(), Files.readString(file)));
        }
      }
    }
    return pages;
  }

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    for (Node node : within(document).toList()) {
      if (node instanceof FencedCodeBlock fenced) {
        blocks.add(new Block(place(node), fenced.getInfo(), fenced.getLiteral(), mark(node)));
      } else if (node instanceof IndentedCodeBlock indented) {
        blocks.add(new Block(place(node), "", indented.getLiteral(), mark(node)));
      }
    }
    return blocks;
  }

  /** The code that stands in sentences and tables. */
  List<String> spans() {
    return nodes(Code.class).map(code -> code.getLiteral().replace("\\|", "|")).toList();
  }

  List<String> links() {
    return Stream.of(
            nodes(Link.class).map(Link::getDestination),
            nodes(Image.class).map(Image::getDestination),
            nodes(HtmlBlock.class)
                .flatMap(html -> SOURCE.matcher(html.getLiteral()).results())
                .map(match -> match.group(1)))
        .flatMap(links -> links)
        .toList();
  }

  /** The names that GitHub gives its headings. */
  List<String> anchors() {
    return nodes(Heading.class)
        .map(heading -> within(heading).map(Page::words).collect(Collectors.joining()))
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  @Override
  public String toString() {
    return name;
  }

  private String place(Node node) {
    return name + ", line " + (node.getSourceSpans().get(0).getLineIndex() + 1);
  }

  private <T> Stream<T> nodes(Class<T> type) {
    return within(document).filter(type::isInstance).map(type::cast);
  }

  private static String mark(Node node) {
    return node.getPrevious() instanceof HtmlBlock html && html.getLiteral().startsWith("<!--")
        ? html.getLiteral().replaceAll("<!--|-->", "").strip()
        : "";
  }

  private static String words(Node node) {
    return node instanceof Text text
        ? text.getLiteral()
        : node instanceof Code code ? code.getLiteral() : "";
  }

  private static Stream<Node> within(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
        .flatMap(child -> Stream.concat(Stream.of(child), within(child)));
  }
}
