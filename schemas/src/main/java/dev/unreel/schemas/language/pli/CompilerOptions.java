package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.type.PliTypes.Alignment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is known of how a source was compiled: from the descriptor, *PROCESS or DEFAULT. */
final class CompilerOptions {
  private static final Pattern PROCESS = Pattern.compile("(?i)\\s?[*%]\\s*PROCESS\\b");
  private static final Pattern MARGINS =
      Pattern.compile("(?i)\\bMAR(?:GINS)?\\s*\\(\\s*([1-9]\\d{0,2})\\s*,\\s*([1-9]\\d{1,3})");
  private static final Pattern UNALIGNED = Pattern.compile("(?i)\\bUNAL(?:IGNED)?\\b");

  /** The options that change how data is stored. */
  private static final Pattern REFUSED =
      Pattern.compile(
          "(?i)\\b(?:IEEE|DFP|ASCII|NONNATIVE(?:ADDR)?|LP\\s*\\(\\s*64\\s*\\)|OFFSETSIZE\\s*\\(\\s*8\\s*\\))"
              + "(?!\\w)|\\b(?:DEFAULT|DFT)\\s*\\((?:[^()]|\\([^()]{0,40}\\)){0,200}?\\bANS\\b");

  private final Map<String, Long> constants = new HashMap<>();
  private final boolean packsDecimals;
  private @Nullable SourceMargins margins;
  private @Nullable Alignment alignment;

  CompilerOptions(Mapping keys) {
    for (Mapping.Entry entry : keys.section("constants").entries()) {
      constants.put(
          Names.key(entry.key()),
          (long) entry.value().integer(Integer.MIN_VALUE, Integer.MAX_VALUE));
    }
    packsDecimals = keys.flag("packed-decimal", true);
    margins = keys.get("margins").map(SourceMargins::of).orElse(null);
    alignment = keys.get("alignment").map(n -> n.choice(Alignment.class, "alignment")).orElse(null);
  }

  /** The value that the descriptor gives a name in extents. */
  Optional<Long> constant(String name) {
    return Optional.ofNullable(constants.get(Names.key(name)));
  }

  /** Whether unaligned decimals have 4-bit digits, as they have on Multics since release 25. */
  boolean packsDecimals() {
    return packsDecimals;
  }

  Optional<SourceMargins> margins() {
    return Optional.ofNullable(margins);
  }

  /** The alignment of all data that does not declare or inherit one. */
  @Nullable Alignment alignment() {
    return alignment;
  }

  /** Honours a DEFAULT statement that aligns all data or leaves storage alone; refuses others. */
  void takeDefaults(PliToken verb, List<PliToken> list) {
    for (List<PliToken> clause : PliTokens.split(list, ",")) {
      PliTokens tokens = new PliTokens(clause, verb.location());
      if (tokens.take("descriptors", "system", "none")) {
        continue;
      }
      boolean range = tokens.take("range");
      boolean everything = PliTokens.text(tokens.enclosed()).equals("*") && range;
      for (DeclaredAttribute attribute : DeclareStatement.attributes(tokens)) {
        if (everything && attribute.is("aligned", "unaligned")) {
          alignment = attribute.is("aligned") ? Alignment.ALIGNED : Alignment.UNALIGNED;
        } else if (attribute.is("value") || !ElementaryTypes.isPassedOver(attribute)) {
          throw verb.error(
              "a default of '" + attribute.keyword().text() + "' cannot be honoured",
              "remove this statement, and write the attribute on the fields that it applies to");
        }
      }
    }
  }

  /** Takes note of a line if it is a list of options, and says whether it was. */
  boolean take(String line, Location location) {
    if (!PROCESS.matcher(line).lookingAt()) {
      return false;
    }
    Matcher refused = REFUSED.matcher(line);
    if (refused.find()) {
      throw new DescriptorException(
          location,
          "the compiler option " + refused.group() + " cannot be honoured",
          "remove it, and say how data is stored with the descriptor's 'machine' or 'with'");
    }
    Matcher columns = MARGINS.matcher(line);
    if (margins == null && columns.find()) {
      int left = Integer.parseInt(columns.group(1));
      margins = new SourceMargins(left, Math.max(left, Integer.parseInt(columns.group(2))));
    }
    if (alignment == null && UNALIGNED.matcher(line).find()) {
      alignment = Alignment.UNALIGNED;
    }
    return true;
  }
}
