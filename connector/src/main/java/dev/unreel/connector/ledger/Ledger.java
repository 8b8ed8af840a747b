package dev.unreel.connector.ledger;

import dev.unreel.schemas.remark.RemarkPolicy;
import dev.unreel.transforms.account.RemarkCounts;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The overhead, warnings and size that one pass over a whole input found. */
@SuppressWarnings("EnumOrdinal") // Overhead is added for each record, so it must not be boxed.
public final class Ledger implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_WARNINGS = 100;

  private final long[] overhead = new long[Overhead.values().length];
  private final List<String> warnings = new ArrayList<>();
  private final List<String> losses = new ArrayList<>();
  private final Set<String> warned = new HashSet<>();
  private final RemarkCounts remarks = new RemarkCounts();
  private final RemarkPolicy policy;
  private String reel = "";

  private long bytes;

  public Ledger() {
    this(RemarkPolicy.DEFAULT);
  }

  public Ledger(RemarkPolicy policy) {
    this.policy = policy;
  }

  public void add(Overhead kind, long bits) {
    overhead[kind.ordinal()] += bits;
  }

  /** Notes something that the user should know of this input, though it cost no record. */
  public void warn(String warning) {
    append(warnings, warning, "further warnings are left out");
  }

  /** Notes data that the input is known to lack, which gives the same status as a reject. */
  public void warnOfLoss(String warning) {
    append(losses, warning, "further warnings of lost data are left out");
  }

  private void append(List<String> list, String warning, String lastWord) {
    if (list.size() < MOST_WARNINGS) {
      list.add(reel.isEmpty() ? warning : reel + ": " + warning);
    } else if (list.size() == MOST_WARNINGS) {
      list.add(lastWord);
    }
  }

  /** Names the reel that later warnings are about, if the input has several. */
  public void turnTo(String name) {
    reel = name;
  }

  /** Notes only the first warning of each {@code kind}. The kind is a key, and is not shown. */
  public void warnOnce(String kind, String warning) {
    if (warned.add(kind)) {
      warn(warning);
    }
  }

  /** Notes that the input ended after this many bytes. */
  public void close(long inputBytes) {
    bytes = inputBytes;
  }

  /** Whether it is the account of an archive, or of a tape of archives, which has no records. */
  public boolean isOfArchive() {
    return overhead[Overhead.ARCHIVE.ordinal()] + overhead[Overhead.MEMBERS.ordinal()] > 0;
  }

  /** The bits of all kinds of overhead together. */
  public long overheadBits() {
    long sum = 0;
    for (long bits : overhead) {
      sum += bits;
    }
    return sum;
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

  /** All warnings, with those of lost data first. */
  public List<String> warnings() {
    return Stream.concat(losses.stream(), warnings.stream()).toList();
  }

  /** The warnings of lost data alone. */
  public List<String> losses() {
    return Collections.unmodifiableList(losses);
  }

  /** The remarks that the framing makes, to which decoding adds its own. */
  public RemarkCounts remarks() {
    return remarks;
  }

  /** Which remarks on this input bring a warning. */
  public RemarkPolicy policy() {
    return policy;
  }

  /** The size of the input, after any decompression. */
  public long bytes() {
    return bytes;
  }
}
