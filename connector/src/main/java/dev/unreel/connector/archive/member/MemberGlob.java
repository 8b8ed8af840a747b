package dev.unreel.connector.archive.member;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A pattern for members, as {@code unzip} takes one: {@code *} also matches a slash. It chooses a
 * member if it matches its path, or that of a folder or archive that holds it. The path may start
 * at the outermost archive, or at any inside it.
 */
record MemberGlob(String text, Pattern pattern) {
  /** What stands between the name of an archive and the path of its member. */
  static final String INSIDE = "!/";

  private static final Pattern TOKEN =
      Pattern.compile("(?s)\\*\\*/|\\*+|\\[!?[\\w-]+]|\\{[^{}]*}|.");

  static MemberGlob of(String text) {
    String path = tidy(text.replace(INSIDE, "/")).replaceFirst("/$", "");
    String whole = "(?s)(%s|%s)(/.*)?".formatted(Pattern.quote(path), regex(path));
    try {
      return new MemberGlob(text, Pattern.compile(whole));
    } catch (PatternSyntaxException notAGlob) {
      return new MemberGlob(text, Pattern.compile(Pattern.quote(path)));
    }
  }

  /** A path without the {@code ./} or {@code /} that some archives put in front. */
  static String tidy(String path) {
    return path.replaceFirst("^(\\.?/)+", "");
  }

  boolean matches(String path) {
    int inner = path.indexOf(INSIDE);
    return pattern.matcher(path.replace(INSIDE, "/")).matches()
        || (inner >= 0 && matches(path.substring(inner + INSIDE.length())));
  }

  private static String regex(String glob) {
    return TOKEN.matcher(glob).replaceAll(token -> Matcher.quoteReplacement(part(token.group())));
  }

  private static String part(String token) {
    if (token.startsWith("*")) {
      return token.endsWith("/") ? "(.*/)?" : ".*";
    }
    if (token.length() > 2 && token.startsWith("{")) {
      return Stream.of(token.substring(1, token.length() - 1).split(",", -1))
          .map(MemberGlob::regex)
          .collect(Collectors.joining("|", "(", ")"));
    }
    if (token.length() > 2 && token.startsWith("[")) {
      return token.replace("[!", "[^");
    }
    return token.equals("?") ? "." : Pattern.quote(token);
  }
}
