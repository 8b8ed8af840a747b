package dev.unreel.connector.framing;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.layout.Span;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.RecordFormat;
import dev.unreel.schemas.type.SkipType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.ZonedType;
import dev.unreel.transforms.decode.RecordLength;
import org.jspecify.annotations.Nullable;

/**
 * What a framer needs to know of one layout's size, in bits.
 *
 * @param fixed the length of a fixed record
 * @param filled the length to which blanks fill out a short record, or 0
 * @param measure finds where a record ends; null if its fields do
 */
public record RecordSize(Layout layout, long fixed, long filled, @Nullable RecordLength measure) {
  /** A layout that could be longer than this is filled out only to its least size. */
  private static final long LONGEST_FILLED = 1 << 20;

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
        fills ? Math.max(full, framing.length()) : 0,
        null);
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
    return new RecordSize(layout, whole.fixed, whole.filled > 0 ? framing.length() : 0, null);
  }

  /** The same, for records whose ends this measure finds. */
  public RecordSize by(RecordLength other) {
    return new RecordSize(layout, fixed, filled, other);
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
