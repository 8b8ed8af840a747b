package dev.unreel.connector.ledger;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What one pass over a whole input found beside its records. */
@SuppressWarnings("EnumOrdinal") // Overhead is added for each record, so it must not be boxed.
public final class Ledger implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_WARNINGS = 100;

  private final long[] overhead = new long[Overhead.values().length];
  private final List<String> warnings = new ArrayList<>();
  private final Set<String> warned = new HashSet<>();
  private String reel = "";
  private int losses;
  private long bytes;

  public void add(Overhead kind, long bits) {
    overhead[kind.ordinal()] += bits;
  }

  /** Notes something that the user should know of this input, though it cost no record. */
  public void warn(String warning) {
    if (warnings.size() - losses < MOST_WARNINGS) {
      warnings.add(located(warning));
    } else if (warnings.size() - losses == MOST_WARNINGS) {
      warnings.add("further warnings are left out");
    }
  }

  /** The same for data that the input lacks. It goes first, so that no others crowd it out. */
  public void warnOfLoss(String warning) {
    if (losses < MOST_WARNINGS) {
      warnings.add(losses++, located(warning));
    } else if (losses == MOST_WARNINGS) {
      warnings.add(losses++, "further warnings of lost data are left out");
    }
  }

  /** The same for a warning whose words never vary, unless it has been given. */
  public void warnOfLossOnce(String warning) {
    if (warned.add(warning)) {
      warnOfLoss(warning);
    }
  }

  private String located(String warning) {
    return reel.isEmpty() ? warning : reel + ": " + warning;
  }

  /** Names the reel that later warnings are about, if the input has several. */
  public void turnTo(String name) {
    reel = name;
  }

  /** Notes the first warning of each {@code kind}, which is never shown. */
  public void warnOnce(String kind, String warning) {
    if (warned.add(kind)) {
      warn(warning);
    }
  }

  /** Notes that the input ended after this many bytes. */
  public void close(long inputBytes) {
    bytes = inputBytes;
  }

  /** Bits by kind. */
  public Map<Overhead, Long> overhead() {
    Map<Overhead, Long> byKind = new EnumMap<>(Overhead.class);
    for (Overhead kind : Overhead.values()) {
      if (overhead[kind.ordinal()] != 0) {
        byKind.put(kind, overhead[kind.ordinal()]);
      }
    }
    return Collections.unmodifiableMap(byKind);
  }

  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  /** The size of the input, after any decompression. */
  public long bytes() {
    return bytes;
  }
}
