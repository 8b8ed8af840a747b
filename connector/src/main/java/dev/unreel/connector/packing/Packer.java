package dev.unreel.connector.packing;

import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Turns data into the bytes of a file or tape block. An instance serves one thread. */
public final class Packer {

  private final Packing packing;
  private final int wordBits;
  private final int[] frames;
  private final @Nullable CellEncoder cells;
  private final BitSink sink = new BitSink();
  private byte[] stored = new byte[0];

  /** Seven-track frames get this parity, and no parity bit if it is {@code NONE}. */
  public Packer(Packing packing, Machine machine, Storage.Parity parity) {
    this.packing = packing;
    this.wordBits = machine.wordBits();
    this.cells = packing instanceof Packing.Cells layout ? new CellEncoder(layout) : null;
    this.frames =
        packing instanceof Packing.Frames mode ? SevenTrack.frames(mode, parity) : new int[0];
  }

  /** The bits of data in the smallest thing that the packing stores. */
  public int cellBits() {
    return packing.dataBits() > 0 ? packing.dataBits() : wordBits;
  }

  /** A tape block's data must be a multiple of this, or reading would lose or gain some bits. */
  public int blockUnit() {
    if (packing instanceof Packing.Dense) {
      return wordBits % Byte.SIZE == 0 ? Byte.SIZE : wordBits;
    }
    return packing == Packing.Frames.TRTCH_C ? Byte.SIZE : cellBits();
  }

  /** The most bytes that this much data takes. */
  public long bytesFor(long bits) {
    long cells = (bits + cellBits() - 1) / cellBits();
    if (packing.storedBits() > 0) {
      return (cells * packing.storedBits() + 7) / 8;
    }
    return cells * (packing instanceof Packing.Octal ? (wordBits + 2) / 3 + 1 : 5);
  }

  /** Whether some bytes have no frame, as when EBCDIC is translated for seven tracks. */
  public boolean isPartial() {
    return frames.length > 1 << 6;
  }

  /** Why the packing cannot hold this data; null if it can. */
  public @Nullable String problemWith(byte[] data, long at, long bits) {
    for (long bit = 0; isPartial() && bit + Byte.SIZE <= bits; bit += Byte.SIZE) {
      int code = (int) Bits.get(data, at + bit, Byte.SIZE);
      if (frames[code] < 0) {
        return "byte %d is 0x%02X, which has no frame in the packing %s"
            .formatted(bit / Byte.SIZE + 1, code, Names.key(packing.toString()));
      }
    }
    return null;
  }

  /**
   * Packs data into {@link #stored}, and says how many bytes it took. Zeros fill out the last cell.
   *
   * @param last whether the file or block ends here
   */
  public int pack(byte[] data, long at, long bits, boolean last) throws IOException {
    int size = cellBits();
    long whole = (bits + size - 1) / size * size;
    if (whole > bits) {
      byte[] filled = new byte[Bits.bytesFor(whole)];
      Bits.copy(data, at, filled, 0, bits);
      return pack(filled, 0, whole, last);
    }
    int length = Math.toIntExact(bytesFor(bits));
    stored = stored.length < length + Long.BYTES ? new byte[length + Long.BYTES] : stored;
    if (cells != null) {
      cells.encode(data, at, bits / size, stored);
    } else if (packing instanceof Packing.Frames) {
      frames(data, at, length);
    } else if (packing instanceof Packing.Dense) {
      Bits.copy(data, at, stored, 0, bits);
    } else {
      return text(data, at, bits, last);
    }
    return length;
  }

  /** The result of the last {@link #pack}, until the next. */
  public byte[] stored() {
    return stored;
  }

  private void frames(byte[] data, long at, int count) throws IOException {
    int size = cellBits();
    String problem = problemWith(data, at, (long) count * size);
    if (problem != null) {
      throw new UnreelException(
          "a block cannot be written: its " + problem, "use 'packing: trtch-c'");
    }
    for (int i = 0; i < count; i++) {
      stored[i] = (byte) frames[(int) Bits.get(data, at + (long) i * size, size)];
    }
  }

  private int text(byte[] data, long at, long bits, boolean last) {
    sink.reset(bytesFor(bits) * Byte.SIZE);
    if (packing instanceof Packing.Evacuate) {
      EvacuateFormat.encode(data, at, bits, last, sink);
    } else {
      for (long bit = 0; bit < bits; ) {
        int width = bit % wordBits == 0 ? (wordBits - 1) % 3 + 1 : 3;
        sink.add('0' + Bits.get(data, at + bit, width), Byte.SIZE);
        bit += width;
        if (bit % wordBits == 0) {
          sink.add('\n', Byte.SIZE);
        }
      }
    }
    int length = (int) (sink.bits() / Byte.SIZE);
    System.arraycopy(sink.data(), 0, stored, 0, length);
    return length;
  }
}
