package dev.unreel.transforms.encode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.bits.Bits;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The bits of a record that its values do not give back. Its stored form, which every later release
 * must read, is in Avro's variable-length numbers:
 *
 * <pre>
 * version   signature of the layout (2 bytes)   pieces, to the end
 * a piece:  anchor   depth   index...   before   bits   the bits, filled out to bytes
 * </pre>
 *
 * <p>Version 2 is for layouts that the old rules would arrange or fill otherwise. There every
 * record has a residue, if only to say which rules its values and pieces are relative to.
 */
public final class Residue {
  /** The name of the field that carries a record's residue. */
  public static final String FIELD = "_residue";

  private static final int FIRST_VERSION = 1;
  private static final int VERSION = 2;

  private final Layout layout;
  private final InitialValues initialValues;
  private final short firstSignature;
  private final short signature;

  /**
   * The place in a record from which a piece's position is counted.
   *
   * @param anchor a field's id, or one of the two constants
   * @param indices the element of each array around the field, from 0; -1 is a sentinel
   */
  record Place(int anchor, List<Integer> indices) {
    /** The start of the record. */
    static final Place START = new Place(0, List.of());

    /** Where the record would end if it had no residue. */
    static final Place END = new Place(-1, List.of());
  }

  /** Saved bits, which start {@code before} bits before their anchor. */
  record Piece(long before, long bits, byte[] data) {}

  Residue(Layout layout, InitialValues initialValues) {
    this.layout = layout;
    this.initialValues = initialValues;
    firstSignature = firstSignature(layout);
    CRC32 sum = new CRC32();
    for (long number : layout.arrangement()) {
      sum.update(ByteBuffer.allocate(Long.BYTES).putLong(number).flip());
    }
    initialValues.addTo(sum);
    signature = (short) sum.getValue();
  }

  /** Stands for the residue of a record that has the field, but a null in it. */
  public static byte[] empty() {
    return new byte[0];
  }

  /** Whether the old rules would give the layout's records other residues. */
  boolean isRevised() {
    return !initialValues.isEmpty() || layout.isRearranged();
  }

  /** Whether a residue is relative to filler that has no VALUE. */
  static boolean isOfFirstVersion(byte[] stored) {
    return stored.length == 0 || stored[0] == FIRST_VERSION << 1;
  }

  /** Tells apart layouts whose fields have other ids or sizes. Names play no part. */
  private static short firstSignature(Layout layout) {
    CRC32 sum = new CRC32();
    for (Field field : layout.fields()) {
      sum.update(
          ByteBuffer.allocate(2 * Long.BYTES)
              .putLong(field.members().size())
              .putLong(field.elementSize().least())
              .flip());
    }
    return (short) sum.getValue();
  }

  /** Null if there is nothing to store. */
  byte @Nullable [] write(Map<Place, Piece> pieces) {
    boolean revised = isRevised();
    if (!revised && pieces.isEmpty()) {
      return null;
    }
    AvroBuffer out = new AvroBuffer();
    out.writeLong(revised ? VERSION : FIRST_VERSION);
    out.writeFixed(
        ByteBuffer.allocate(Short.BYTES).putShort(revised ? signature : firstSignature).array(),
        0,
        Short.BYTES);
    pieces.forEach(
        (place, piece) -> {
          out.writeLong(place.anchor());
          out.writeLong(place.indices().size());
          place.indices().forEach(out::writeLong);
          out.writeLong(piece.before());
          out.writeLong(piece.bits());
          out.writeFixed(piece.data(), 0, piece.data().length);
        });
    return Arrays.copyOf(out.array(), out.size());
  }

  Map<Place, Piece> read(byte[] stored) {
    if (stored.length == 0) {
      return Map.of();
    }
    AvroInput in = new AvroInput();
    in.reset(stored, 0, stored.length);
    try {
      long version = in.readLong();
      if (version != FIRST_VERSION && version != VERSION) {
        throw unusable(
            "has format version " + version + ", and this release reads version " + VERSION);
      }
      if (version == FIRST_VERSION && layout.isRearranged()) {
        throw unusable(
            "was made under the old rules, which lay this record out otherwise;"
                + " add --set old-rules=all to write it as it was read");
      }
      short wanted = version == VERSION ? signature : firstSignature;
      if (ByteBuffer.wrap(stored).getShort(in.take(Short.BYTES)) != wanted) {
        throw unusable("was made for other fields than this descriptor's");
      }
      Map<Place, Piece> pieces = new HashMap<>();
      while (in.remaining() > 0) {
        pieces.put(place(in), piece(in));
      }
      return pieces;
    } catch (IndexOutOfBoundsException e) {
      throw unusable("is damaged");
    }
  }

  private static Place place(AvroInput in) {
    int anchor = (int) in.readLong();
    List<Integer> indices = new ArrayList<>();
    for (long depth = in.readLong(); depth > 0; depth--) {
      indices.add((int) in.readLong());
    }
    return new Place(anchor, indices);
  }

  private static Piece piece(AvroInput in) {
    long before = Objects.checkIndex(in.readLong(), Layout.LARGEST_RECORD + 1);
    long bits = Objects.checkIndex(in.readLong(), Layout.LARGEST_RECORD + 1);
    int from = in.take(Bits.bytesFor(bits));
    return new Piece(before, bits, Arrays.copyOfRange(in.array(), from, in.position()));
  }

  private static UnfitRecordException unusable(String problem) {
    return UnfitRecordException.of(
        new Fault(Fault.Kind.BAD_RESIDUE, FIELD, 0, "the record's residue " + problem, ""));
  }
}
