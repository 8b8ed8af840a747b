package dev.unreel.connector.skeleton;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.packing.Packer;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Writes the steps that make the stored bytes of a block from its data. */
final class PackingStepWriter {
  private static final byte[] NOTHING = {};

  /** More than the bytes of any one word. */
  private static final int LONGEST_WORD = 64;

  private final StepWriter out;
  private final Packing packing;
  private final List<Packer> packers;
  private final int wordBits;
  private int parity;

  PackingStepWriter(Packing packing, Machine machine, StepWriter out) throws IOException {
    this.out = out;
    this.packing = packing;
    this.packers = SkeletonStep.packers(packing, machine);
    this.wordBits = packers.get(0).cellBits();
    out.number(SkeletonStep.PACKING).number(SkeletonStep.PACKINGS.indexOf(packing));
  }

  boolean isFor(Packing other) {
    return packing.equals(other);
  }

  /** An upper bound on the stored bytes of a piece of a flat file. */
  int mostBytes(Block data) {
    return packing.storedBits() > 0
        ? (int) packers.get(0).bytesFor(data.bits())
        : start(data, data.bits() - wordBits) + LONGEST_WORD;
  }

  /** Writes the steps that pack this data, and says how many of the stored bytes they make. */
  int write(Block data, byte[] stored) throws IOException {
    if (packing.storedBits() > 0) {
      long whole = stored.length * 8L / packing.storedBits() * packing.dataBits();
      return data.bits() <= whole ? writeCells(data, stored) : writeCutShort(data, whole, stored);
    }
    int done = writeIfExact(data, 0, data.bits(), stored, 0, stored.length, 0);
    if (done > 0) {
      return done;
    }
    for (long bit = 0, next; bit < data.bits(); bit = next) {
      next = endOfUnit(data, bit);
      int from = start(data, bit);
      if (from > done) {
        out.number(SkeletonStep.BYTES).bytes(stored, done, from - done);
      }
      done = writeWords(data, bit, next, stored, from);
    }
    return done;
  }

  /** No packing gives a last cell that is cut short, so its bytes are kept. */
  private int writeCutShort(Block data, long whole, byte[] stored) throws IOException {
    int done = whole == 0 ? 0 : writeCells(data.part(0, whole), stored);
    long rest = data.bits() - whole;
    out.number(SkeletonStep.EITHER).number(rest).bytes(Bits.slice(data.data(), whole, rest));
    out.bytes(stored, done, stored.length - done);
    return stored.length;
  }

  /** Whatever packing the data does not give, such as spare bits, is kept as a difference. */
  private int writeCells(Block data, byte[] stored) throws IOException {
    byte[] difference = difference(data, stored, parity);
    for (int i = 0; i < packers.size() && packing instanceof Packing.Frames; i++) {
      // One stray frame, such as the marked first one of P7B, is no sign of another parity.
      byte[] other = differingBytes(difference) > 1 ? difference(data, stored, i) : difference;
      if (differingBytes(other) < differingBytes(difference)) {
        difference = other;
        parity = i;
      }
    }
    out.number(SkeletonStep.PACK).number(data.bits()).number(parity).number(0).bytes(difference);
    return (int) packers.get(parity).bytesFor(data.bits());
  }

  /** The exclusive or of packed and stored bytes, up to the last that is not zero. */
  private byte[] difference(Block data, byte[] stored, int choice) throws IOException {
    Packer packer = packers.get(choice);
    int length = packer.pack(data.data(), 0, data.bits(), false);
    byte[] packed = packer.stored();
    if (Arrays.equals(packed, 0, length, stored, 0, length)) {
      return NOTHING;
    }
    while (packed[length - 1] == stored[length - 1]) {
      length--;
    }
    byte[] difference = Arrays.copyOf(stored, length);
    for (int i = 0; i < length; i++) {
      difference[i] ^= packed[i];
    }
    return difference;
  }

  private static int differingBytes(byte[] difference) {
    int count = 0;
    for (byte one : difference) {
      count += one == 0 ? 0 : 1;
    }
    return count;
  }

  /**
   * Writes the step for words that can be stored in several ways. If they were not stored in the
   * usual way, the step keeps their bytes.
   */
  private int writeWords(Block data, long bit, long next, byte[] stored, int from)
      throws IOException {
    boolean octal = packing instanceof Packing.Octal;
    boolean last = next == data.bits();
    int limit = last ? stored.length : start(data, next);
    int end =
        writeIfExact(data, bit, next - bit, stored, from, limit, octal ? SkeletonStep.CUT : 0);
    if (end == 0 && last && !octal) {
      end = writeIfExact(data, bit, next - bit, stored, from, limit, SkeletonStep.LAST);
    }
    if (end > 0) {
      return end;
    }
    end = last ? from : limit;
    out.number(SkeletonStep.EITHER)
        .number(next - bit)
        .bytes(Bits.slice(data.data(), bit, next - bit));
    out.bytes(stored, from, end - from);
    return end;
  }

  /** Writes a step if packing gives the bytes that come next, and says where they end; or 0. */
  private int writeIfExact(
      Block data, long bit, long bits, byte[] stored, int from, int limit, int flags)
      throws IOException {
    Packer packer = packers.get(0);
    int length = packer.pack(data.data(), bit, bits, flags == SkeletonStep.LAST);
    length -= flags == SkeletonStep.CUT ? 1 : 0;
    if (from + length > limit
        || !Arrays.equals(packer.stored(), 0, length, stored, from, from + length)) {
      return 0;
    }
    out.number(SkeletonStep.PACK).number(bits).number(0).number(flags).bytes(NOTHING);
    return from + length;
  }

  /** One byte of the evacuate format may hold a word's last CR or rubout and the next's start. */
  private long endOfUnit(Block data, long bit) {
    long end = bit + wordBits;
    while (packing instanceof Packing.Evacuate && end < data.bits()) {
      long ending = Bits.get(data.data(), end - Byte.SIZE, Byte.SIZE);
      if (ending != '\r' << 1 && ending != 0x7F << 1) {
        break;
      }
      end += wordBits;
    }
    return end;
  }

  private static int start(Block data, long bit) {
    return (int) (data.inputBit(bit) / Byte.SIZE - data.offset());
  }
}
