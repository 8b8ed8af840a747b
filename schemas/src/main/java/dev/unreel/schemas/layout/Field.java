package dev.unreel.schemas.layout;

import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.declaration.DeclaredOptions;
import dev.unreel.schemas.declaration.OnError;
import dev.unreel.schemas.source.Located;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.AlignmentCycle;
import dev.unreel.schemas.type.SkipType;
import dev.unreel.schemas.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An elementary field or a group, in its place.
 *
 * @param id its number in the layout, by which expressions refer to it
 * @param name fit for output; empty for filler
 * @param path its name after those of its groups, joined by dots
 * @param type null for a group, unless {@code as} makes one value of its members
 * @param options as declared, with the names in expressions bound
 * @param onError what it does when invalid, whether declared here or inherited
 * @param overlays the index of the member of the same group that it redefines, or -1
 * @param offset from the start of the record; inside an array, that of the first element
 * @param elementSize the size of one occurrence
 * @param size the size of all occurrences
 */
public record Field(
    int id,
    String name,
    String path,
    Location location,
    @Nullable Type type,
    String spelling,
    List<Field> members,
    int alignment,
    DeclaredOptions options,
    OnError onError,
    int overlays,
    Span offset,
    Span elementSize,
    Span size)
    implements Located {

  /** Whether the field appears in a decoded record. */
  public boolean isOutput() {
    return !name.isEmpty()
        && !options.omit()
        && !(type instanceof SkipType)
        && (type != null || members.stream().anyMatch(Field::isOutput));
  }

  /** What to call the field in a message. */
  public String title() {
    return name.isEmpty() ? "the filler at " + location : path;
  }

  /** Whether one occurrence can be null. */
  public boolean hasNullableElements() {
    OutputForm form = options.form();
    return onError == OnError.NULL
        || options.nullIf() != null
        || options.join() != null
        || (type != null && type.canBeUnset() && !(form != null && form.readsBits()));
  }

  /** Whether the value has as many bits as its type says, and so the same in every record. */
  public boolean hasFixedBits() {
    return options.length() == null
        && (options.join() == null || options.join().separator() == null);
  }

  Field with(@Nullable Type otherType, DeclaredOptions otherOptions) {
    return with(otherType, otherOptions, offset, elementSize);
  }

  private Field with(@Nullable Type shape, DeclaredOptions bound, Span start, Span room) {
    return new Field(
        id, name, path, location, shape, spelling, members, alignment, bound, onError, overlays,
        start, room, size);
  }

  /**
   * The shapes that an array's elements take in turn. There is one, unless they start on either
   * digit of a byte, or at different places in a word that has spare bits.
   */
  public List<Field> shapes() {
    AlignmentCycle cycle = Sizes.cycle(type, alignment, options, offset);
    if (cycle == null) {
      return List.of(this);
    }
    List<Field> shapes = new ArrayList<>();
    Span start = offset;
    for (Type turn : cycle.turns()) {
      Span room = Span.of(turn.bits());
      shapes.add(with(turn, options, start, room));
      start = start.plus(room);
    }
    return shapes;
  }

  /** Whether the field as a whole can be null. */
  public boolean isNullable() {
    return options.when() != null || (options.occurs() == null && hasNullableElements());
  }

  /** This field and all inside it, in the order declared. */
  public Stream<Field> flattened() {
    return Stream.concat(Stream.of(this), members.stream().flatMap(Field::flattened));
  }
}
