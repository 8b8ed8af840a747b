package dev.unreel.transforms.encode;

import dev.unreel.schemas.declaration.JoinedFields;
import dev.unreel.schemas.declaration.NullAs;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.value.Condition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Stores the nulls of a record as {@code null-as} says, and counts them. They are counted once the
 * record is whole, since a later field may yet give one a value, as an array does its count.
 */
final class NullWriter {
  private final List<Field> fields;
  private final List<Field> met = new ArrayList<>();

  /** By id, the fields of this record that hold what {@code null-as} says. */
  private final BitSet chosen = new BitSet();

  private final Map<Integer, Boolean> overlaid = new HashMap<>();

  /** False while records are only compared with the bits that they were read from. */
  boolean followsNullAs = true;

  NullWriter(Layout layout) {
    fields = layout.fields();
  }

  void begin() {
    if (!met.isEmpty()) {
      met.clear();
      chosen.clear();
    }
  }

  @Nullable NullAs choice(Field field) {
    return followsNullAs ? field.options().fitting().nullAs() : null;
  }

  /** Stores a null in these bits if {@code null-as} says how, and says whether it does. */
  boolean store(EncodeState state, Field field, long at, long end) {
    NullAs choice = choice(field);
    if (choice == NullAs.REJECT) {
      if (state.bitRuns != null) {
        state.defer(field, refusal(field));
      }
    } else if (choice == null || isJoined(field)) {
      return false;
    } else {
      byte[] image = state.filler.image(field, end - at, choice);
      if (image != null) {
        Bits.copy(image, 0, state.bits.array(), at, end - at);
      }
      chosen.set(field.id());
    }
    met.add(field);
    return true;
  }

  /** Notes a null that was written as filler, or as the mark of an unset field. */
  void note(Field field) {
    met.add(field);
  }

  /** For bits that can stay as they are, unless {@code null-as} says otherwise. */
  void storeOrNote(EncodeState state, Field field, long at, long end) {
    if (!store(state, field, at, end)) {
      note(field);
    }
  }

  boolean isChosen(Field field) {
    return chosen.get(field.id());
  }

  /** Counts the nulls that are still null, or throws if one is to reject its record. */
  void settle(EncodeState state) {
    for (int i = 0; i < met.size() && state.bitRuns == null; i++) {
      Field field = met.get(i);
      if (!state.derived.get(field.id())) {
        if (choice(field) == NullAs.REJECT) {
          throw refusal(field);
        }
        state.remarks.note(
            field.id(), isChosen(field) ? Remark.NULL_AS_CHOSEN : Remark.NULL_FILLED);
      }
    }
  }

  /** Whether a field only shows bits that earlier output fields have given. */
  boolean isOverlaid(Field field) {
    return overlaid.computeIfAbsent(
        field.id(),
        id -> {
          JoinedFields join = field.options().join();
          if (join != null && isJoined(field)) {
            return join.parts().stream()
                .flatMap(part -> part.expression().references())
                .allMatch(part -> fields.get(part.field()).isOutput());
          }
          return fields.subList(0, id).stream()
              .anyMatch(other -> other.isOutput() && other.type() != null && overlap(other, field));
        });
  }

  private static boolean isJoined(Field field) {
    return field.options().join() != null && field.members().isEmpty();
  }

  private static boolean overlap(Field one, Field other) {
    return one.offset().least() < other.offset().plus(other.size()).most()
        && other.offset().least() < one.offset().plus(one.size()).most();
  }

  private static UnfitRecordException refusal(Field field) {
    return UnfitRecordException.of(
        field, Condition.ERROR.because("its value is null, and 'null-as' is reject"), "null");
  }
}
