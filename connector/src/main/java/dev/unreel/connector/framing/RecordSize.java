package dev.unreel.connector.framing;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.layout.Span;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.RecordFormat;
import dev.unreel.schemas.type.SkipType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.ZonedType;
import dev.unreel.transforms.decode.LayoutLength;
import dev.unreel.transforms.decode.RecordLength;
import org.jspecify.annotations.Nullable;

/** What a framer needs to know of one layout's size, in bits. An instance serves one thread. */
public final class RecordSize {
  /** A layout that could be longer than this is filled out only to its least size. */
  private static final long LONGEST_FILLED = 1 << 20;

  private final Layout layout;
  private final long fixed;
  private final long filled;
  private @Nullable RecordLength measure;

  private RecordSize(Layout layout, long fixed, long filled) {
    this.layout = layout;
    this.fixed = fixed;
    this.filled = filled;
  }

  /**
   * The size of a layout's records in a file that has this label, or none.
   *
   * @throws DescriptorException if records are fixed, and nothing gives their length
   */
  public static RecordSize of(Framing framing, @Nullable RecordFormat label, Layout layout) {
    FramingProvider provider = FramingProvider.of(framing, label);
    Span size = layout.size();
    long full = size.most() <= LONGEST_FILLED ? size.most() : size.least();
    boolean fills =
        framing.fillBlanks() != null ? framing.fillBlanks() : dropsBlanks(provider, layout);
    return new RecordSize(
        layout,
        framing.isFixed(label) ? framing.length(label, layout) : 0,
        fills ? Math.max(full, framing.length()) : 0);
  }

  /**
   * The size of the parts of records that {@code join} makes, which the fields do not tell.
   *
   * @throws DescriptorException if parts are fixed, and nothing gives their length
   */
  public static RecordSize ofPart(
      Framing framing, @Nullable RecordFormat label, Layout layout, Location join) {
    boolean given = framing.length() > 0 || (label != null && label.isFixed());
    if (FramingProvider.of(framing, label).has(FramingTrait.MEASURED_BY_FIELDS)
        || (framing.isFixed(label) && !given)) {
      throw new DescriptorException(
          join,
          "nothing says where each of the parts to join ends",
          "give their length under 'storage', as in 'length: 80 bytes', or another framing");
    }
    RecordSize whole = of(framing, label, layout);
    return new RecordSize(layout, whole.fixed, whole.filled > 0 ? framing.length() : 0);
  }

  /** The same, for records whose ends this measure finds. */
  public RecordSize by(RecordLength other) {
    RecordSize size = new RecordSize(layout, fixed, filled);
    size.measure = other;
    return size;
  }

  public Machine machine() {
    return layout.machine();
  }

  /** The length of a fixed record. */
  public long fixed() {
    return fixed;
  }

  /** The length to which blanks fill out a short record, or 0. */
  public long filled() {
    return filled;
  }

  /** Finds where a record's fields end. */
  public RecordLength measure() {
    if (measure == null) {
      measure = LayoutLength.of(layout);
    }
    return measure;
  }

  /** Whether reading adds blanks to a short record. They must not stand in for missing numbers. */
  private static boolean dropsBlanks(FramingProvider framing, Layout layout) {
    return framing.has(FramingTrait.DROPS_BLANKS)
        || (framing.has(FramingTrait.DROPS_BLANKS_OF_TEXT)
            && layout.fields().stream().map(Field::type).noneMatch(RecordSize::isBinary));
  }

  private static boolean isBinary(@Nullable Type type) {
    return type != null
        && !(type instanceof TextType || type instanceof ZonedType || type instanceof SkipType);
  }
}
