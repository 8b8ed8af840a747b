package dev.unreel.pipelines.page;

import dev.unreel.pipelines.inspect.sample.Glyphs;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.schemas.source.SourceText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Builds a page. Tag and attribute names are the caller's constants; all else is escaped. */
public final class Html {
  private static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Starts a page, with its heading. */
  public Html(String kind, String title, String subtitle) {
    out.append("<!DOCTYPE html>\n");
    open("html", "lang", "en").open("head");
    start("meta", "charset", "utf-8");
    start("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
    start("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    start("link", "rel", "icon", "href", "data:,");
    element("title", kind + ": " + title).open("style");
    out.append(SourceText.builtIn("pipelines/page.css").text());
    close().close().open("body").open("main").open("header");
    element("p", "Unreel " + kind.toLowerCase(Locale.ROOT), "class", "kicker");
    element("h1", title).note(subtitle).close();
  }

  /** Opens an element. Each attribute's name is followed by its value. */
  Html open(String tag, Object... attributes) {
    start(tag, attributes);
    open.push(tag);
    return this;
  }

  public Html close() {
    String tag = open.pop();
    out.append("</")
        .append(tag)
        .append(List.of("span", "b", "i", "code").contains(tag) ? ">" : ">\n");
    return this;
  }

  public Html element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  Html text(String text) {
    text.codePoints()
        .forEach(
            c -> {
              if ("&<>\"'".indexOf(c) >= 0) {
                out.append("&#").append(c).append(';');
              } else {
                out.appendCodePoint(c == '\n' || Glyphs.isVisible(c) ? c : '·');
              }
            });
    return this;
  }

  /** Opens a drawing of so many units, which is stretched to fill its box. */
  Html drawing(String style, long width, long height, Object... more) {
    Object[] box = {
      "class", style, "viewBox", "0 0 " + width + " " + height, "preserveAspectRatio", "none"
    };
    return open("svg", Stream.concat(Stream.of(box), Stream.of(more)).toArray());
  }

  /** Opens a section, with its heading. */
  public Html section(String id, String title) {
    return open("section", "id", id).element("h2", title);
  }

  public Html note(String text) {
    return element("p", text, "class", "note");
  }

  /** Headline figures, by their names. */
  public Html tiles(Map<String, String> figures) {
    open("dl", "class", "tiles");
    figures.forEach((name, value) -> open("div").element("dt", name).element("dd", value).close());
    return close();
  }

  public Html warnings(List<String> warnings) {
    warnings.stream().limit(50).forEach(warning -> element("p", warning, "class", "warning"));
    return warnings.size() > 50
        ? note(Plurals.format("There are %,d more.", warnings.size() - 50))
        : this;
  }

  /** A table. A heading that starts with {@code >} is of numbers, and with {@code `} of code. */
  public Html table(List<String> headings, List<List<String>> rows) {
    open("div", "class", "scroll", "tabindex", 0).open("table").open("tr");
    headings.forEach(
        heading ->
            element(
                "th", heading.replaceFirst("^[>`]", ""), "class", style(heading), "scope", "col"));
    close();
    for (List<String> row : rows) {
      open("tr");
      for (int i = 0; i < row.size(); i++) {
        element("td", row.get(i), "class", style(headings.get(i)));
      }
      close();
    }
    return close().close();
  }

  /** One entry of a legend: a patch of colour, and what it means. */
  Html key(String style, String meaning) {
    return open("span", "class", "key").element("i", "", "class", style).text(meaning).close();
  }

  /** Closes all that is open, and gives the page. */
  public String finish() {
    while (!open.isEmpty()) {
      close();
    }
    return out.toString();
  }

  private static String style(String heading) {
    return heading.startsWith(">") ? "number" : heading.startsWith("`") ? "code" : "words";
  }

  private void start(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      text(String.valueOf(attributes[i + 1]));
      out.append('"');
    }
    out.append('>');
  }
}
