package dev.unreel.transforms.encode.adapt;

import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.encode.UnfitRecordException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Brings the Avro binary of one schema into a layout's tagged form, and makes no objects for the
 * usual values. The {@link FieldMatcher} is run once for each pattern of null groups, on a record
 * whose values are only {@linkplain SchemaNode places}; what it does is then repeated for every
 * record.
 */
public final class AvroAdapter {
  /** The answer for a record that has to be read as an object, and adapted as one. */
  public static final int UNUSUAL = -1;

  private static final int MOST_PLANS = 64;

  private final SchemaNode record;
  private final FieldMatcher matcher;
  private final SourceGroups groups;
  private final AvroBuffer tagged;
  private final AvroInput in = new AvroInput();
  private final long[] patterns = new long[MOST_PLANS];

  /** For each pattern; null if such records cannot be planned. */
  private final List<@Nullable CopyPlan> plans = new ArrayList<>();

  AvroAdapter(SchemaNode record, FieldMatcher matcher, SourceGroups groups, AvroBuffer tagged) {
    this.record = record;
    this.matcher = matcher;
    this.groups = groups;
    this.tagged = tagged;
  }

  /**
   * Adapts the record that starts at an index, and leaves the result in {@link #tagged}.
   *
   * @return the index after it, or {@link #UNUSUAL}, which a damaged or unfit record also gets
   */
  public int adapt(byte[] avro, int from, int to) {
    long pattern;
    try {
      in.reset(avro, from, to);
      pattern = record.survey(in);
    } catch (IndexOutOfBoundsException damaged) {
      return UNUSUAL;
    }
    int index = 0;
    while (index < plans.size() && patterns[index] != pattern) {
      index++;
    }
    if (pattern < 0 || index == MOST_PLANS) {
      return UNUSUAL;
    }
    if (index == plans.size()) {
      patterns[index] = pattern;
      plans.add(plan(pattern));
      // Planning may have shown that more depends on a value than the survey knew.
      return adapt(avro, from, to);
    }
    CopyPlan plan = plans.get(index);
    if (plan == null) {
      return UNUSUAL;
    }
    try {
      tagged.setSize(0);
      plan.run(avro, tagged);
      return in.position();
    } catch (UnfitRecordException unfit) {
      return UNUSUAL;
    }
  }

  /** The last record, for the encoder of the {@link RecordAdapter} that made this one. */
  public AvroBuffer tagged() {
    return tagged;
  }

  private @Nullable CopyPlan plan(long pattern) {
    try {
      SourceGroup places =
          (SourceGroup) Objects.requireNonNull(groups.plain(record.standIn(pattern)));
      return matcher.plan(places, new CopyPlan.Recorder(matcher, groups, tagged));
    } catch (UnfitRecordException notForEveryValue) {
      return null;
    }
  }
}
