package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts the source between a file's margins into tokens, and drops its comments. */
final class PliLexer {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<blank>[\\s\\p{Z}\\p{Cntrl}]++|//.*+)|(?<word>[\\p{L}_$#@§£][\\p{L}\\d_$#@§£]*+)"
              + "|(?<number>\\d[\\w.]*+)|\\*\\*|->|(?s:.)");

  private final String file;
  private final StringBuilder text = new StringBuilder();

  /** The number of each line, by where it starts in the text. */
  private final TreeMap<Integer, Integer> lines = new TreeMap<>();

  private PliLexer(String file) {
    this.file = file;
  }

  static List<PliToken> tokens(SourceText source, CompilerOptions options) {
    List<String> lines = new ArrayList<>(source.text().lines().toList());
    for (int i = 0; i < lines.size(); i++) {
      if (options.take(lines.get(i), source.line(i + 1))) {
        lines.set(i, "");
      } else if (!lines.get(i).isBlank()) {
        break;
      }
    }
    SourceMargins margins = options.margins().orElseGet(() -> SourceMargins.detect(lines));
    PliLexer lexer = new PliLexer(source.name());
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      // Punctuation is never cut off by margins that were only inferred.
      boolean whole = options.margins().isEmpty() && margins.isOverrunBy(line);
      SourceMargins kept = whole ? new SourceMargins(margins.left(), SourceMargins.NONE) : margins;
      lexer.lines.put(lexer.text.length(), i + 1);
      lexer.text.append(kept.cut(line)).append(kept.isFull(line) ? "" : "\n");
    }
    return lexer.scan();
  }

  /** The tokens of a replacement, all placed at {@code location}. */
  static List<PliToken> tokens(String replacement, Location location) {
    PliLexer lexer = new PliLexer(location.file());
    lexer.lines.put(0, location.line());
    lexer.text.append(replacement);
    return lexer.scan();
  }

  private List<PliToken> scan() {
    String source = text.toString();
    List<PliToken> tokens = new ArrayList<>();
    Matcher token = TOKEN.matcher(source);
    int at = 0;
    while (token.region(at, source.length()).lookingAt()) {
      if (source.startsWith("/*", at)) {
        at = closing("*/", at, at + 2, "comment") + 2;
      } else if (source.charAt(at) == '\'' || source.charAt(at) == '"') {
        at = string(at, tokens);
      } else {
        if (token.start("blank") < 0) {
          PliToken.Kind other =
              token.start("number") < 0 ? PliToken.Kind.SYMBOL : PliToken.Kind.NUMBER;
          PliToken.Kind kind = token.start("word") < 0 ? other : PliToken.Kind.WORD;
          tokens.add(new PliToken(kind, token.group(), location(at)));
        }
        at = token.end();
      }
      Limit.TOKENS.check(tokens.size(), new Location(file, 0));
    }
    return tokens;
  }

  private int string(int start, List<PliToken> tokens) {
    String quote = text.substring(start, start + 1);
    int end = closing(quote, start, start + 1, "string");
    while (end + 1 < text.length() && text.charAt(end + 1) == quote.charAt(0)) {
      end = closing(quote, start, end + 2, "string");
    }
    String content = text.substring(start + 1, end).replace(quote + quote, quote);
    tokens.add(new PliToken(PliToken.Kind.STRING, content, location(start)));
    return end + 1;
  }

  private int closing(String mark, int start, int from, String what) {
    int end = text.indexOf(mark, from);
    if (end < 0) {
      throw new DescriptorException(
          location(start), "this " + what + " never ends", "close it with " + mark);
    }
    return end;
  }

  private Location location(int offset) {
    return new Location(file, Objects.requireNonNull(lines.floorEntry(offset)).getValue());
  }
}
