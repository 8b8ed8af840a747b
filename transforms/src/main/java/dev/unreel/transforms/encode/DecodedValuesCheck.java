package dev.unreel.transforms.encode;

import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.declaration.DeclaredOptions;
import dev.unreel.schemas.declaration.Until;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.value.ConditionException;
import java.util.function.IntFunction;

/**
 * Compares a record's values with what its new bits decode to. This one test finds redefinitions
 * that disagree, conditions that fail, and elements that look like sentinels.
 */
final class DecodedValuesCheck {
  private final Field record;
  private final EncodeState state;
  private final AvroInput given;
  private final AvroInput decoded = new AvroInput();
  private final IntFunction<ElementaryStorage> storages;
  private final boolean tagged;

  private final boolean[] output;

  DecodedValuesCheck(Layout layout, EncodeState state, IntFunction<ElementaryStorage> storages) {
    this.record = layout.record();
    this.state = state;
    this.given = state.in;
    this.storages = storages;
    this.tagged = state.tagged;
    output = new boolean[layout.fields().size()];
    layout.fields().forEach(field -> output[field.id()] = field.isOutput());
  }

  /** Whether a field's values are strings that blanks can stand for a null among. */
  static boolean isPlainText(Field field) {
    OutputForm form = field.options().form();
    return field.type() != null
        && field.type().isText()
        && (form == null || form == OutputForm.Plain.STRING);
  }

  /**
   * Compares the record that the input is at with a decoded one.
   *
   * @throws UnfitRecordException at the first difference that matters
   */
  void compare(AvroBuffer read) {
    decoded.reset(read.array(), 0, read.size());
    members(record);
  }

  private void members(Field group) {
    for (int i = 0; i < group.members().size(); i++) {
      Field field = group.members().get(i);
      if (output[field.id()]) {
        boolean nullable = field.isNullable();
        compare(
            field,
            field.options().occurs() != null,
            tag(given, tagged || nullable),
            tag(decoded, nullable));
      }
    }
  }

  private void compare(Field field, boolean array, int tag, int readTag) {
    int from = given.position();
    boolean hasValue = tag == ValueTags.VALUE || tag == ValueTags.NUMERAL;
    if (hasValue && readTag == ValueTags.NULL) {
      skip(field, array, given, tag, tagged);
      if (field.options().when() != null || !state.isUnedited(from, given.position())) {
        throw vanished(field);
      }
    } else if (hasValue && array) {
      elements(field);
    } else if (hasValue && field.type() == null) {
      members(field);
    } else if (hasValue) {
      value(field, tag);
    } else if (readTag != ValueTags.NULL) {
      if (tag == ValueTags.NULL && !mayAppear(field, from - 1)) {
        Formula when = field.options().when();
        throw UnfitRecordException.contradiction(
            field,
            when != null
                ? "is null, but its condition holds: " + when.text()
                : "is null, but has no way to hold a null here; give it a value, or a 'null-if'");
      }
      skip(field, array, decoded, ValueTags.VALUE, false);
    }
  }

  private void elements(Field field) {
    boolean nullable = field.hasNullableElements();
    long left = given.readBlock();
    long readLeft = decoded.readBlock();
    while (left > 0 && readLeft > 0) {
      compare(field, false, tag(given, tagged || nullable), tag(decoded, nullable));
      left = left > 1 ? left - 1 : given.readBlock();
      readLeft = readLeft > 1 ? readLeft - 1 : decoded.readBlock();
    }
    if (left != readLeft) {
      Until until = field.options().until();
      Formula sentinel = until == null ? null : until.sentinel();
      throw UnfitRecordException.contradiction(
          field,
          "would be read back with "
              + (left > 0 ? "fewer" : "more")
              + " elements"
              + (sentinel == null ? "" : ", for it ends at " + sentinel.text()));
    }
  }

  private void value(Field field, int tag) {
    ElementaryStorage storage = storages.apply(field.id());
    int from = given.position();
    int readFrom = decoded.position();
    storage.skip(decoded, ValueTags.VALUE);
    if (state.isUnedited(from, from + 1)) {
      storage.skip(given, tag);
      return;
    }
    try {
      if (storage.matches(tag, decoded.array(), readFrom, decoded.position())) {
        return;
      }
    } catch (ConditionException e) {
      throw storage.unfit(from, tag, e);
    }

    given.seek(from);
    decoded.seek(readFrom);
    String shown = tag == ValueTags.NUMERAL ? given.readString() : storage.show(given);
    throw UnfitRecordException.contradiction(
        field,
        "is " + shown + ", but other fields of the same bits make it " + storage.show(decoded));
  }

  /** Whether a field that the data has as null may be read back with a value. */
  private boolean mayAppear(Field field, int index) {
    DeclaredOptions options = field.options();
    if (state.nulls.isChosen(field)) {
      return true;
    }
    if (options.when() != null) {
      return !state.links.isShared(field) && options.occurs() == null && isPlainText(field);
    }
    boolean view =
        options.join() != null
            ? field.members().isEmpty()
            : options.at() != null && !field.isNullable();
    return state.links.isShared(field)
        || view
        || state.derived.get(field.id())
        || (isPlainText(field) && options.nullIf() == null)
        || (field.type() != null && state.isUnedited(index, index + 1));
  }

  private UnfitRecordException vanished(Field field) {
    Formula when = field.options().when();
    Formula nullIf = field.options().nullIf();
    Formula expect = field.options().expect();
    String cause = "other fields of the same bits make it invalid";
    if (when != null && nullIf != null) {
      cause = "'when: " + when.text() + "' is false, or 'null-if' holds";
    } else if (when != null) {
      cause = "its condition is false: " + when.text();
    } else if (nullIf != null) {
      cause = "it would be read back as null: " + nullIf.text();
    } else if (state.deferred != null) {
      return state.deferred;
    } else if (expect != null) {
      cause = "it is not as expected: " + expect.text();
    }
    return UnfitRecordException.contradiction(field, "has a value, but " + cause);
  }

  private void skip(Field field, boolean array, AvroInput in, int tag, boolean allTagged) {
    if (tag == ValueTags.NULL || tag == ValueTags.LACKING) {
      return;
    }
    if (array) {
      for (long left = in.readBlock(); left > 0; left = left > 1 ? left - 1 : in.readBlock()) {
        skip(field, false, in, tag(in, allTagged || field.hasNullableElements()), allTagged);
      }
    } else if (field.type() != null) {
      storages.apply(field.id()).skip(in, tag);
    } else {
      for (Field member : field.members()) {
        if (output[member.id()]) {
          skip(
              member,
              member.options().occurs() != null,
              in,
              tag(in, allTagged || member.isNullable()),
              allTagged);
        }
      }
    }
  }

  private static int tag(AvroInput in, boolean present) {
    return present ? (int) in.readLong() : ValueTags.VALUE;
  }
}
