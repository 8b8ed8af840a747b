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

/**
 * The bits of a record that its values do not give back. Its stored form, which every later release
 * must read, is in Avro's variable-length numbers:
 *
 * <pre>
 * version (1)   signature of the layout (2 bytes)   pieces, to the end
 * a piece:  anchor   depth   index...   before   bits   the bits, filled out to bytes
 * </pre>
 */
public final class Residue {
  /** The name of the field that carries a record's residue. */
  public static final String FIELD = "_residue";

  private static final int VERSION = 1;

  /**
   * What a piece is fixed to.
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

  private Residue() {}

  /** Tells apart layouts whose fields have other ids or sizes. Names play no part. */
  static short signature(Layout layout) {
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

  static byte[] write(Map<Place, Piece> pieces, short signature) {
    AvroBuffer out = new AvroBuffer();
    out.writeLong(VERSION);
    out.writeFixed(ByteBuffer.allocate(Short.BYTES).putShort(signature).array(), 0, Short.BYTES);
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

  static Map<Place, Piece> read(byte[] stored, short signature) {
    AvroInput in = new AvroInput();
    in.reset(stored, 0, stored.length);
    try {
      long version = in.readLong();
      if (version != VERSION) {
        throw unusable(
            "has format version " + version + ", and this release reads version " + VERSION);
      }
      if (ByteBuffer.wrap(stored).getShort(in.take(Short.BYTES)) != signature) {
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
