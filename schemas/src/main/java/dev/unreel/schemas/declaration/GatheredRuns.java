package dev.unreel.schemas.declaration;

import dev.unreel.schemas.source.yaml.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The runs of bits that make a value, most significant first. No two overlap. */
public record GatheredRuns(List<Range> ranges) {
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,8})(?:\\s*(?:-|\\.\\.)\\s*(\\d{1,8}))?");

  /** Bits counted from the field's start, ends included. They run backward if last is less. */
  public record Range(int first, int last) {
    public int bits() {
      return Math.abs(last - first) + 1;
    }

    @Override
    public String toString() {
      return first == last ? Integer.toString(first) : first + "-" + last;
    }
  }

  /** The size of the value. */
  public long bits() {
    return ranges.stream().mapToLong(Range::bits).sum();
  }

  /** The size of the field, which ends with the furthest bit. */
  public long room() {
    return ranges.stream().mapToLong(r -> Math.max(r.first(), r.last()) + 1).max().orElse(0);
  }

  static GatheredRuns read(Node list) {
    List<Range> ranges = new ArrayList<>();
    BitSet taken = new BitSet();
    for (Node item : list.items()) {
      Matcher form = RANGE.matcher(item.text().strip());
      if (!form.matches()) {
        throw item.error(
            "'" + item.text() + "' is not a range of bits",
            "count from 0 at the field's start, as in 'gather: [18-35, 0-17]'");
      }
      int first = Integer.parseInt(form.group(1));
      Range range =
          new Range(first, form.group(2) == null ? first : Integer.parseInt(form.group(2)));
      int low = Math.min(first, range.last());
      if (!taken.get(low, low + range.bits()).isEmpty()) {
        throw item.error("the range " + range + " overlaps an earlier one", "list each bit once");
      }
      taken.set(low, low + range.bits());
      ranges.add(range);
    }
    return new GatheredRuns(List.copyOf(ranges));
  }
}
