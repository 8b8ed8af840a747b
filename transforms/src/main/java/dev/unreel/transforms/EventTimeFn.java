package dev.unreel.transforms;

import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.source.Names;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.apache.beam.sdk.metrics.Counter;
import org.apache.beam.sdk.metrics.Metrics;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.values.Row;
import org.joda.time.Duration;
import org.joda.time.Instant;

/** Gives each decoded record the time in one of its fields, unless that is null. */
final class EventTimeFn<T> extends DoFn<T, T> {
  private static final long serialVersionUID = 1L;
  private static final Counter UNTIMED =
      Metrics.counter(Counters.NAMESPACE, "records-without-time");

  private final List<String> path = new ArrayList<>();

  /** Raises {@link IllegalArgumentException} unless the dotted name is of one date or timestamp. */
  EventTimeFn(Schema record, String name) {
    Schema schema = record;
    for (String step : name.split("\\.", -1)) {
      List<Schema.Field> members =
          schema.getType() == Schema.Type.RECORD ? schema.getFields() : List.of();
      Schema.Field field =
          members.stream()
              .filter(member -> Names.match(member.name(), step))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          Diagnostic.of(
                                  "the records have no field " + name,
                                  "name one outside any array, as in group.field")
                              .toString()));
      path.add(field.name());
      schema = field.schema().isUnion() ? field.schema().getTypes().get(1) : field.schema();
    }
    ScalarType type = ScalarType.find(schema).orElse(null);
    if (type != ScalarType.DATE && type != ScalarType.TIMESTAMP) {
      throw new IllegalArgumentException(
          Diagnostic.of(
                  name + " is not a time", "give it 'as: date(PATTERN)' or 'as: timestamp(...)'")
              .toString());
    }
  }

  @ProcessElement
  public void process(@Element T record, OutputReceiver<T> out) {
    Object value = record;
    for (int i = 0; i < path.size() && value != null; i++) {
      value =
          value instanceof Row row
              ? row.getValue(path.get(i))
              : ((GenericRecord) value).get(path.get(i));
    }
    if (value == null) {
      UNTIMED.inc();
      out.output(record);
    } else {
      out.outputWithTimestamp(record, Instant.ofEpochMilli(millis(value)));
    }
  }

  /** An event is nearly always older than its message, so its time must be able to move back. */
  @Override
  @SuppressWarnings("deprecation") // Beam has no other way to allow that.
  public Duration getAllowedTimestampSkew() {
    return Duration.millis(Long.MAX_VALUE);
  }

  private static long millis(Object time) {
    if (time instanceof java.time.Instant instant) {
      return instant.toEpochMilli();
    }
    if (time instanceof Long micros) {
      return Math.floorDiv(micros, 1000);
    }
    return TimeUnit.DAYS.toMillis(
        time instanceof LocalDate date ? date.toEpochDay() : (Integer) time);
  }
}
