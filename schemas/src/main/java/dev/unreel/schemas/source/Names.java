package dev.unreel.schemas.source;

import dev.unreel.schemas.api.Experimental;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** How names match: whatever their letter case, and whether they have {@code -} or {@code _}. */
@Experimental
public final class Names {
  private static final int MOST_LISTED = 30;
  private static final int MOST_COMPARED = 80;

  private Names() {}

  /** The one spelling that all matching names share: lower case, with hyphens. */
  public static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static boolean match(String one, String other) {
    return key(one).equals(key(other));
  }

  /** The constant that a user spelt as {@code name}. */
  public static <E extends Enum<E>> E constant(
      Class<E> choices, String name, String kind, Location location) {
    List<String> known = new ArrayList<>();
    for (E choice : choices.getEnumConstants()) {
      if (match(choice.name(), name)) {
        return choice;
      }
      known.add(key(choice.name()));
    }
    throw DescriptorException.unknown(location, kind, name, known);
  }

  /** What to try in place of a name that is not among the {@code known} ones. */
  public static String suggestion(String name, Collection<String> known) {
    Optional<String> nearest =
        known.stream().min(Comparator.comparingInt(candidate -> distance(name, candidate)));
    if (nearest.isEmpty()) {
      return "remove it";
    }
    if (distance(name, nearest.get()) <= Math.max(1, name.length() / 3)) {
      return "did you mean '" + nearest.get() + "'?";
    }
    return "the nearest is '"
        + nearest.get()
        + "'; the choices are "
        + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (known.size() > MOST_LISTED ? " and more" : "");
  }

  /** Edit distance, in which swapping two neighbours is one edit. */
  private static int distance(String one, String other) {
    String a = key(one.substring(0, Math.min(one.length(), MOST_COMPARED)));
    String b = key(other.substring(0, Math.min(other.length(), MOST_COMPARED)));
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int best = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        best = Math.min(best, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        edits[i][j] = swapped ? Math.min(best, edits[i - 2][j - 2] + 1) : best;
      }
    }
    return edits[a.length()][b.length()];
  }
}
