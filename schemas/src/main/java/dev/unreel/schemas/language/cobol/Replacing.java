package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.SourceText;
import dev.unreel.schemas.source.yaml.Mapping;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The operands of a REPLACING phrase or a REPLACE statement, which change code by whole words. */
record Replacing(List<Rule> rules) {
  static final Replacing NONE = new Replacing(List.of());

  private static final String LITERAL = "'[^'\\n]*+'|\"[^\"\\n]*+\"";
  private static final String WORD = "[\\p{L}\\p{N}_#@$-]";
  private static final Pattern PIECE = Pattern.compile(LITERAL + "|" + WORD + "++|[^\\s,;]");

  record Rule(String pattern, String replacement) {}

  /** Reads pairs of operands to the end of the statement. */
  static Replacing parse(CobolTokens tokens) {
    List<Rule> rules = new ArrayList<>();
    do {
      boolean leading = tokens.take("LEADING");
      boolean trailing = !leading && tokens.take("TRAILING");
      CobolToken old = tokens.next(t -> !t.text().isBlank(), "the text to replace");
      tokens.expect("BY");
      String replacement = tokens.next("its replacement").text().strip().replace('\n', ' ');
      rules.add(
          new Rule(pattern(old.text().strip(), !trailing, !leading, old.location()), replacement));
    } while (tokens.hasNext());
    return new Replacing(rules);
  }

  /** Replaces each key of a descriptor's map by its value. */
  static Replacing of(Mapping pairs) {
    return new Replacing(
        pairs.entries().stream()
            .map(
                pair ->
                    new Rule(pattern(pair.key(), true, true, pair.location()), pair.value().text()))
            .toList());
  }

  /** The code after replacement, with its lines numbered as before. */
  SourceText apply(SourceText code) {
    if (rules.isEmpty()) {
      return code;
    }
    String any = rules.stream().map(r -> "(" + r.pattern() + ")|").collect(Collectors.joining());
    Matcher match = Pattern.compile(any + LITERAL).matcher(code.text());
    StringBuilder text = new StringBuilder();
    while (match.find()) {
      match.appendReplacement(text, Matcher.quoteReplacement(replacement(match)));
      Limit.EXPANDED_CHARACTERS.check(text.length(), code.line(0));
    }
    return new SourceText(code.name(), match.appendTail(text).toString());
  }

  private String replacement(MatchResult match) {
    for (int i = 0; i < rules.size(); i++) {
      if (match.group(i + 1) != null) {
        return rules.get(i).replacement() + match.group().replaceAll("[^\\n]", "");
      }
    }
    return match.group();
  }

  /** A colon or parenthesis ends a word, which is what lets a tag be part of a name. */
  private static String pattern(
      String operand, boolean fromStart, boolean toEnd, Location location) {
    Limit.REPLACED_WORDS.check(PIECE.matcher(operand).results().count(), location);
    StringBuilder pattern = new StringBuilder();
    boolean afterWord = false;
    for (Matcher piece = PIECE.matcher(operand); piece.find(); ) {
      boolean word = piece.group().matches(WORD + "+");
      if (!pattern.isEmpty()) {
        pattern.append(word && afterWord ? "[\\s,;]+" : "[\\s,;]*");
      } else if (word && fromStart) {
        pattern.append("(?<!" + WORD + ")");
      }
      pattern.append(word ? "(?i:" : "(?:").append(Pattern.quote(piece.group())).append(')');
      afterWord = word;
    }
    return pattern.isEmpty() ? "(?!)" : pattern + (afterWord && toEnd ? "(?!" + WORD + ")" : "");
  }
}
