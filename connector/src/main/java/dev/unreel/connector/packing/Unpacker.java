package dev.unreel.connector.packing;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.Containers;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Unpacks one reel or flat file, and counts the bits that its packing leaves spare. */
public final class Unpacker {
  /** Eight cells are whole bytes, so a piece is a multiple of that. */
  private static final int PIECE_BYTES = 1 << 17;

  private static final int LONGEST_PIECE = 1 << 23;

  private final Packing packing;
  private final @Nullable Decoding decoding;
  private final int unit;
  private final Ledger ledger;

  /** How much of a flat file is in the ledger. A scan may leap ahead, and read a piece twice. */
  private long counted;

  /** Takes the parity that the first frames have, if the image keeps any. */
  public Unpacker(
      Packing packing, Descriptor descriptor, Storage.@Nullable Parity sampled, Ledger ledger) {
    this.packing = packing;
    this.decoding = decoding(packing, descriptor.storage(), sampled);
    this.unit = unit(packing, descriptor.machine());
    this.ledger = ledger;
  }

  private static @Nullable Decoding decoding(
      Packing packing, Storage storage, Storage.@Nullable Parity sampled) {
    if (packing instanceof Packing.Cells cells) {
      return new CellDecoding(cells, storage.ignoresSpareBits());
    }
    if (packing instanceof Packing.Frames frames) {
      return new FrameDecoding(frames, storage, sampled);
    }
    if (packing instanceof Packing.Octal octal) {
      return new OctalDecoding(octal.wordBits());
    }
    return packing instanceof Packing.Evacuate ? new EvacuateDecoding() : null;
  }

  /** A tape block's data is a multiple of this; what is over only fills its last byte or frame. */
  private static int unit(Packing packing, Machine machine) {
    if (packing instanceof Packing.Dense) {
      return machine.wordBits() % 8 == 0 ? 1 : machine.wordBits();
    }
    return packing == Packing.Frames.TRTCH_C ? 8 : 1;
  }

  public Packing packing() {
    return packing;
  }

  /** The data of a tape block. Anything else is given back as it is. */
  public Block unpack(Block stored) {
    if (!stored.isTapeBlock()) {
      return stored;
    }
    Block block = stored;
    if (decoding != null) {
      Unpacked unpacked =
          decoding.decode(stored.data(), (int) (stored.bits() / 8), Decoding.Extent.BLOCK);
      count(stored.bits() - unpacked.bits());
      warnOfTail(stored, packing.storedBits());
      block = block(stored, unpacked);
      Fault fault = block.is(Block.Kind.BAD) ? null : block.faultIn(0, block.bits());
      if (fault != null && fault.kind() == Fault.Kind.BAD_BLOCK) {
        // A drive may have lost frames too, so nothing in the block is sure.
        block = block.as(Block.Kind.BAD, "its block has " + fault.reason());
      } else if (fault != null) {
        ledger.warnOnce("flaw", fault.reason());
      }
    }
    long padding = block.bits() % unit;
    warnOfTail(block, unit);
    ledger.add(Overhead.PADDING, padding);
    return padding == 0 ? block : block.withBits(block.bits() - padding);
  }

  /** The data of a flat file, from where its reader stands. */
  public BlockReader pieces(ByteReader in) {
    Decoding pieces = decoding;
    if (pieces == null) {
      return Containers.open(Storage.Container.FLAT, in, ledger);
    }
    return () -> {
      Block piece = null;
      while ((piece == null || piece.bits() == 0) && in.fill(1) > 0) {
        piece = piece(in, pieces);
      }
      return piece == null || piece.bits() == 0 ? null : piece;
    };
  }

  private Block piece(ByteReader in, Decoding pieces) throws IOException {
    long offset = in.position();
    int group = Math.max(1, packing.storedBits());
    for (int size = PIECE_BYTES / group * group; size <= LONGEST_PIECE; size *= 2) {
      byte[] bytes = in.peek(size);
      Decoding.Extent extent =
          bytes.length < size ? Decoding.Extent.LAST_PIECE : Decoding.Extent.PIECE;
      Unpacked unpacked = pieces.decode(bytes, bytes.length, extent);
      if (unpacked.bytes() > 0) {
        in.skip(unpacked.bytes());
        Block stored = new Block(Block.Kind.PIECE, offset, offset, bytes, bytes.length * 8L, "");
        if (packing.storedBits() == 0) {
          count(unpacked.bytes() * 8L - unpacked.bits());
        } else if (in.position() > counted) {
          count(spareBitsIn(in.position()) - spareBitsIn(counted));
          counted = in.position();
          warnOfTail(stored, group);
        }
        return block(stored, unpacked);
      }
    }
    throw new IOException(
        "no word ends with a byte in the 8 MiB after byte %d\n  hint    check the packing"
            .formatted(offset));
  }

  private long spareBitsIn(long bytes) {
    return bytes * 8 - bytes * 8 / packing.storedBits() * packing.dataBits();
  }

  private void count(long spareBits) {
    ledger.add(spareBits < 0 ? Overhead.EXPANSION : Overhead.PACKING, spareBits);
  }

  private void warnOfTail(Block block, int cellBits) {
    int tail = cellBits == 0 ? 0 : (int) (block.bits() % cellBits);
    long at = block.bits() - tail;
    if (tail > 0 && Bits.getBig(block.data(), at, tail).signum() != 0) {
      ledger.warnOnce(
          "tail",
          "%d bits at byte %d are less than a word and were taken for padding, but are not zero"
              .formatted(tail, block.inputBit(at) / 8));
    }
  }

  private static Block block(Block stored, Unpacked unpacked) {
    LongUnaryOperator positions = unpacked.positions().andThen(stored.positions());
    int size = unpacked.cellBits();
    Block.Flaws flaws =
        (from, to) -> {
          long cell = unpacked.flawed().nextSetBit((int) (from / size));
          if (cell < 0 || cell * size >= to) {
            return null;
          }
          Fault fault = unpacked.flaw().apply((int) cell);
          long offset = positions.applyAsLong(cell * size) / 8;
          return Fault.of(fault.kind(), fault.reason() + ", at byte " + offset);
        };
    return new Block(
        stored.kind(),
        stored.offset(),
        unpacked.data(),
        unpacked.bits(),
        stored.problem(),
        positions,
        unpacked.flawed().isEmpty() ? null : flaws);
  }
}
