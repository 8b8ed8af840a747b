package dev.unreel.pipelines.page;

import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.TrialRead;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.transforms.decode.FieldTracer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/** Each field's range and nulls, in the records that a trial kept. */
final class FieldTable {
  private static final int MOST_FIELDS = 1000;

  private FieldTable() {}

  /** What was seen of one field. */
  private static final class FieldRange {
    long values;
    long nulls;
    @Nullable Object least;
    @Nullable Object most;

    void add(@Nullable Object value) {
      if (value == null) {
        nulls++;
        return;
      }
      values++;
      if (value instanceof Comparable
          && !(value instanceof GenericRecord)
          && !(value instanceof Double d && d.isNaN())) {
        least = least == null || compare(value, least) < 0 ? value : least;
        most = most == null || compare(value, most) > 0 ? value : most;
      }
    }

    @SuppressWarnings("unchecked") // The values of one field have one class.
    private static int compare(Object one, Object other) {
      return ((Comparable<Object>) one).compareTo(other);
    }
  }

  static void write(TrialRead trial, String input, Html page) {
    List<TrialRead.Specimen> good =
        trial.specimens().stream().filter(one -> !one.rejected()).toList();
    Map<Integer, FieldRange> ranges = new HashMap<>();
    for (TrialRead.Specimen specimen : good) {
      for (FieldTracer.Sighting one : specimen.sightings()) {
        ranges.computeIfAbsent(one.field().id(), unused -> new FieldRange()).add(one.value());
      }
    }
    Layout layout = trial.descriptor().layout();
    List<List<String>> rows = new ArrayList<>();
    for (Leaf leaf : leaves(layout.record(), false).limit(MOST_FIELDS).toList()) {
      Field field = leaf.field();
      FieldRange seen = ranges.getOrDefault(field.id(), new FieldRange());
      rows.add(
          List.of(
              field.path(),
              field.spelling(),
              place(field, layout.machine()),
              seen.least == null ? "" : RecordView.show(seen.least, 28),
              seen.most == null ? "" : RecordView.show(seen.most, 28),
              Plurals.format("%,d", seen.values),
              Plurals.format("%,d", leaf.repeats() ? seen.nulls : good.size() - seen.values)));
    }
    boolean all = trial.isWhole() && trial.specimens().size() == trial.tried();
    page.section("fields", "Fields");
    String scope =
        all
            ? "From all %s that were read from %s."
            : "From a sample: the first %s of %s. Later records may lie outside these ranges.";
    page.note(scope.formatted(Plurals.of(good.size(), "record"), input));
    page.table(List.of("`Field", "`Type", ">At", "`Least", "`Greatest", ">Values", ">Nulls"), rows)
        .close();
  }

  /** A field that has a value, and whether it is in an array. */
  record Leaf(Field field, boolean repeats) {}

  static Stream<Leaf> leaves(Field field, boolean inArray) {
    boolean repeats = inArray || field.options().occurs() != null;
    return field.type() != null
        ? Stream.of(new Leaf(field, repeats))
        : field.members().stream()
            .filter(Field::isOutput)
            .flatMap(member -> leaves(member, repeats));
  }

  static String place(Field field, Machine machine) {
    return field.offset().isFixed() ? Plurals.quantity(field.offset().least(), machine) : "varies";
  }
}
