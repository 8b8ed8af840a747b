package dev.unreel.connector.input;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Something that a glob or a list of names takes in, but that is not read.
 *
 * @param why in words, with what to do about it
 */
public record PassedOver(String name, Kind kind, String why) {
  private static final Pattern UNFINISHED =
      Pattern.compile("(?i)\\.(tmp|part|partial|filepart|crdownload|_copying_)$");

  /** The kinds of reason. */
  public enum Kind {
    /** Its name is one that copying tools use while they are still writing. */
    UNFINISHED,
    /** It is a link to nothing, or a folder that cannot be listed, so files may be missing. */
    UNREACHABLE,
    /** It is a folder, a pipe or a device. */
    NOT_A_FILE,
    /** It is read under another name, or for an earlier argument. */
    REPEATED
  }

  /**
   * The reason to leave out a match because of its name; null if there is none, or if the pattern
   * spells out the part of the name that is suspect. A hidden folder stands for all that it holds.
   */
  public static @Nullable PassedOver byName(String name, String pattern) {
    for (int slash = name.indexOf("/."); slash >= 0; slash = name.indexOf("/.", slash + 1)) {
      int end = (name + "/").indexOf('/', slash + 1);
      if (!spells(pattern, name.substring(slash + 1, end))) {
        return new PassedOver(
            name.substring(0, end),
            Kind.UNFINISHED,
            "it is hidden, as partial copies are; name it to have it read");
      }
    }
    Matcher ending = UNFINISHED.matcher(name);
    return ending.find()
            && !pattern.toLowerCase(Locale.ROOT).endsWith(ending.group().toLowerCase(Locale.ROOT))
        ? new PassedOver(
            name, Kind.UNFINISHED, "it is named as partial copies are; name it to have it read")
        : null;
  }

  private static boolean spells(String pattern, String hidden) {
    return Arrays.stream(pattern.split("/", -1))
        .anyMatch(step -> step.equals(hidden) || (step.startsWith(".") && Glob.isGlob(step)));
  }

  /** What to tell the user. */
  public String message() {
    return name + " was passed over: " + why;
  }
}
