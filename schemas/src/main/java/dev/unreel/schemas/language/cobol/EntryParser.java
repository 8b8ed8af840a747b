package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.type.Sign;
import dev.unreel.schemas.type.picture.PictureSymbols;
import dev.unreel.schemas.type.picture.Usage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the clauses of one data description entry. */
final class EntryParser {
  private static final Pattern FIGURATIVE =
      Pattern.compile("ZERO(?:E?S)?|(?:SPACE|QUOTE|NULL|HIGH-VALUE|LOW-VALUE)S?");
  private static final Pattern REPETITION = Pattern.compile("\\(([^()]*[A-Za-z][^()]*)\\)");
  private static final Set<String> UNSUPPORTED =
      Set.of("TYPEDEF", "TYPE", "SAME", "LIKE", "DYNAMIC", "ANY", "BIT", "LOCALE", "ALIGNED");

  private final CobolTokens tokens;
  private final Map<String, CobolToken> constants;
  private final DataEntry entry;
  private final Set<String> seen = new HashSet<>();

  private EntryParser(List<CobolToken> sentence, Map<String, CobolToken> constants) {
    this.tokens = new CobolTokens(sentence);
    this.constants = constants;
    CobolToken level = tokens.next(CobolToken::isLevel, "a level number");
    this.entry = new DataEntry(Integer.parseInt(level.text()), level.location());
  }

  /** {@code constants} has the values of level 78 names, by {@link Names#key}. */
  static DataEntry parse(
      List<CobolToken> sentence, Map<String, CobolToken> constants, PictureSymbols symbols) {
    boolean lists = sentence.get(0).is("88") && !symbols.decimalComma();
    EntryParser parser =
        new EntryParser(
            lists ? sentence.stream().flatMap(EntryParser::cutAtCommas).toList() : sentence,
            constants);
    if (sentence.size() > 2
        && sentence.get(1).is("INDEX", "POINTER", "SIGN", "VALUE")
        && sentence.get(2).is("PIC", "PICTURE")) {
      // As clauses these could not stand before a picture, so they are names.
      parser.entry.name = parser.tokens.next("a name").text();
    } else if (parser.tokens.at(CobolToken::isName) && !parser.tokens.take("FILLER")) {
      parser.entry.name = parser.name();
    }
    while (parser.tokens.hasNext()) {
      parser.clause(parser.tokens.next("a clause"));
    }
    return parser.entry;
  }

  /** A name without the marks around a tag that nothing replaced, as in {@code :TAG:-ID}. */
  static String plain(String name) {
    return name.replaceAll("[:()]", "");
  }

  /** In a list of values, a comma separates even with no blank after it. */
  private static Stream<CobolToken> cutAtCommas(CobolToken token) {
    if (token.kind() != CobolToken.Kind.WORD) {
      return Stream.of(token);
    }
    return Arrays.stream(token.text().split(",", -1))
        .filter(word -> !word.isEmpty())
        .map(word -> new CobolToken(CobolToken.Kind.WORD, word, token.location()));
  }

  private void clause(CobolToken word) {
    switch (word.upper()) {
      case "PIC", "PICTURE" -> picture(word);
      case "USAGE", "GROUP-USAGE" -> {
        tokens.take("IS");
        usage(tokens.next("a usage"));
      }
      case "VALUE", "VALUES" -> values();
      case "OCCURS" -> occurs(word);
      case "REDEFINES" -> {
        once("REDEFINES", word);
        entry.redefines = tokens.take("FILLER") ? "" : name();
      }
      case "RENAMES" -> {
        entry.renames.add(qualifiedName());
        if (tokens.take("THRU", "THROUGH")) {
          entry.renames.add(qualifiedName());
        }
      }
      case "SIGN" -> {
        tokens.take("IS");
        sign(tokens.next(t -> t.is("LEADING", "TRAILING"), "LEADING or TRAILING"));
      }
      case "LEADING", "TRAILING" -> sign(word);
      case "SYNC", "SYNCHRONIZED", "SYNCHRONISED" -> {
        tokens.take("LEFT", "RIGHT");
        entry.synchronize = true;
      }
      case "JUST", "JUSTIFIED" -> {
        tokens.take("RIGHT");
        entry.justified = true;
      }
      case "BLANK" -> {
        tokens.take("WHEN");
        tokens.expect("ZERO", "ZEROS", "ZEROES");
        entry.blankWhenZero = true;
      }
      case "BYTE-LENGTH" -> {
        tokens.take("IS");
        entry.byteLength = integer();
      }
      default -> clauseWithoutStorage(word);
    }
  }

  /** Clauses that tell a program how to use an item, and do not change its bits. */
  private void clauseWithoutStorage(CobolToken word) {
    switch (word.upper()) {
      case "IS", "EXTERNAL", "GLOBAL", "VOLATILE", "BASED" -> {}
      case "ASCENDING", "DESCENDING", "INDEXED" -> {
        tokens.take("KEY", "BY");
        tokens.take("IS");
        do {
          qualifiedName();
        } while (tokens.at(token -> token.isName() && !UNSUPPORTED.contains(token.upper())));
      }
      case "DATE" -> {
        tokens.expect("FORMAT");
        tokens.take("IS");
        tokens.next(token -> token.upper().matches("[YX]+"), "a pattern such as YYXXXX");
      }
      case "WHEN", "FALSE" -> {
        Stream.of("SET", "TO", "FALSE", "IS").forEach(tokens::take);
        literal();
      }
      default -> usage(word);
    }
  }

  private void picture(CobolToken word) {
    once("PICTURE", word);
    tokens.take("IS");
    StringBuilder text =
        new StringBuilder(tokens.next(t -> t.kind() == CobolToken.Kind.WORD, "a picture").text());
    while (tokens.at(
        t -> t.text().startsWith("(") || text.lastIndexOf("(") > text.lastIndexOf(")"))) {
      text.append(tokens.next("the rest of the picture").text());
    }
    entry.picture =
        REPETITION
            .matcher(text.toString().replaceFirst("(?i)^([XA].*)\\.$", "$1"))
            .replaceAll(
                match -> {
                  CobolToken constant = constants.get(Names.key(match.group(1)));
                  return Matcher.quoteReplacement(
                      constant == null ? match.group() : "(" + constant.checked().text() + ")");
                });
  }

  private void usage(CobolToken word) {
    boolean object = word.is("OBJECT") && tokens.take("REFERENCE");
    if (object && tokens.at(CobolToken::isName)) {
      name();
    }
    entry.usage =
        object ? Usage.OBJECT_REFERENCE : Usage.named(word.text()).orElseThrow(() -> unknown(word));
    once("USAGE", word);
    if (word.upper().startsWith("BINARY-") && !tokens.take("SIGNED")) {
      entry.unsigned = tokens.take("UNSIGNED");
    }
  }

  private void sign(CobolToken side) {
    once("SIGN", side);
    entry.sign = side.is("LEADING") ? Sign.LEADING : Sign.TRAILING;
    entry.separate = tokens.take("SEPARATE");
    tokens.take("CHARACTER");
  }

  private void occurs(CobolToken word) {
    once("OCCURS", word);
    OptionalLong first = bound();
    boolean range = tokens.take("TO");
    OptionalLong most = range ? bound() : first;
    tokens.take("TIMES");
    List<String> counter = List.of();
    if (tokens.take("DEPENDING")) {
      tokens.take("ON");
      counter = qualifiedName();
    } else if (range || most.isEmpty()) {
      throw entry.error(
          "has a varying OCCURS but no DEPENDING ON", "name the field that counts it");
    }
    if (most.orElse(Long.MAX_VALUE) < Math.max(1, first.orElse(0))) {
      throw entry.error("has an OCCURS whose largest count is too small", "correct the count");
    }
    entry.table = new DataEntry.Table(most, counter);
  }

  private OptionalLong bound() {
    return tokens.take("UNBOUNDED") ? OptionalLong.empty() : OptionalLong.of(integer());
  }

  private void values() {
    tokens.take("IS", "ARE");
    do {
      DataEntry.Literal first = literal();
      entry.values.add(
          new DataEntry.Range(first, tokens.take("THRU", "THROUGH") ? literal() : first));
    } while (entry.level == DataEntry.CONDITION && tokens.at(t -> t.is("ALL") || isLiteral(t)));
    while (entry.level != DataEntry.CONDITION && tokens.take("&")) {
      DataEntry.Literal more = literal();
      entry.values.add(new DataEntry.Range(more, more));
    }
  }

  private DataEntry.Literal literal() {
    boolean repeated = tokens.take("ALL");
    return new DataEntry.Literal(resolved(tokens.next(this::isLiteral, "a literal")), repeated);
  }

  private boolean isLiteral(CobolToken token) {
    return token.kind() == CobolToken.Kind.LITERAL
        || token.isNumber()
        || FIGURATIVE.matcher(token.upper()).matches()
        || constants.containsKey(Names.key(token.text()));
  }

  private CobolToken resolved(CobolToken token) {
    return constants.getOrDefault(Names.key(token.text()), token).checked();
  }

  private int integer() {
    CobolToken token =
        tokens.next(t -> resolved(t).text().matches("\\+?\\d{1,9}"), "a whole number");
    return Integer.parseInt(resolved(token).text());
  }

  private String name() {
    CobolToken word = tokens.next(CobolToken::isName, "a name");
    String name = plain(word.text());
    if (!name.matches("[\\p{L}\\p{N}_#@$-]+")) {
      throw word.error(
          "'" + word.text() + "' is not a name", "use letters, digits, hyphens and underscores");
    }
    return name;
  }

  private List<String> qualifiedName() {
    List<String> path = new ArrayList<>();
    do {
      path.add(0, name());
    } while (tokens.take("OF", "IN"));
    return List.copyOf(path);
  }

  private void once(String clause, CobolToken word) {
    if (!seen.add(clause)) {
      throw word.error(
          entry.title() + " has a second " + clause + " clause",
          "remove one, or add the period and level number that are missing");
    }
  }

  private DescriptorException unknown(CobolToken word) {
    if (UNSUPPORTED.contains(word.upper())) {
      return word.error(
          entry.title() + " has the clause " + word.upper() + ", which cannot be honoured",
          "declare the item as it lies in the file, with PICTURE and USAGE");
    }
    List<String> known = new ArrayList<>(Keywords.CLAUSES);
    Arrays.stream(Usage.values()).forEach(u -> known.add(u.word().toUpperCase(Locale.ROOT)));
    return DescriptorException.unknown(word.location(), "clause or usage", word.text(), known);
  }
}
