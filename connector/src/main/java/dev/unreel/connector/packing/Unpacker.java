package dev.unreel.connector.packing;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.Containers;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.connector.packing.PackingDecoder.Extent;
import dev.unreel.connector.packing.PackingDecoder.Unpacked;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.OldRule;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.transforms.account.Fault;
import java.io.IOException;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Unpacks one reel or flat file, and counts the bits that its packing leaves spare. */
public final class Unpacker {
  /** Eight cells are whole bytes, so a piece is a multiple of that. */
  private static final int PIECE_BYTES = 1 << 17;

  private static final int LONGEST_PIECE = 1 << 23;

  private final Packing packing;
  private final @Nullable PackingDecoder decoder;
  private final Padding padding;
  private final Ledger ledger;

  /** How much of a flat file is in the ledger. A scan may leap ahead, and read a piece twice. */
  private long counted;

  /** Takes the parity that the first frames have, if the image keeps any. */
  public Unpacker(
      Packing packing, Descriptor descriptor, Storage.@Nullable Parity sampled, Ledger ledger) {
    this.packing = packing;
    this.decoder = decoder(packing, descriptor, sampled);
    this.padding = new Padding(packing, descriptor.machine(), ledger);
    this.ledger = ledger;
  }

  private static @Nullable PackingDecoder decoder(
      Packing packing, Descriptor descriptor, Storage.@Nullable Parity sampled) {
    Storage storage = descriptor.storage();
    if (packing instanceof Packing.Cells cells) {
      Machine machine = descriptor.machine();
      boolean old =
          machine.follows(OldRule.LOOSE_PADDING) || machine.follows(OldRule.ROUNDED_BLOCKS);
      return new CellDecoder(cells, storage.ignoresSpareBits(), old);
    }
    if (packing instanceof Packing.Frames frames) {
      return new FrameDecoder(frames, storage, sampled);
    }
    if (packing instanceof Packing.Octal octal) {
      return new OctalDecoder(octal.wordBits());
    }
    return packing instanceof Packing.Evacuate ? new EvacuateFormat() : null;
  }

  public Packing packing() {
    return packing;
  }

  public Padding padding() {
    return padding;
  }

  /** The data of a tape block, with any padding. Anything else is given back as it is. */
  public Block unpack(Block stored) {
    if (decoder == null || !stored.isTapeBlock()) {
      return stored;
    }
    int length = (int) (stored.bits() / 8);
    Unpacked unpacked = decoder.decode(stored.data(), length, Extent.BLOCK);
    count(stored.bits() - unpacked.bits());
    warnOfTail(stored);
    Block block = block(stored, unpacked);
    long whole = block.bits() - cutBits(length);
    Fault fault = block.is(Block.Kind.BAD) ? null : block.faultIn(0, whole);
    if (fault != null && fault.kind() == Fault.Kind.BAD_BLOCK) {
      // A drive may have lost frames too, so nothing in the block is sure.
      return block.as(Block.Kind.BAD, "its block has " + fault.reason());
    }
    if (fault != null) {
      ledger.warnOnce("flaw", fault.reason());
    }
    return block;
  }

  /** The data of a flat file, from where its reader stands. */
  public BlockReader pieces(ByteReader in) {
    PackingDecoder pieces = decoder;
    BlockReader data =
        pieces == null ? Containers.open(Storage.FLAT, in, ledger) : () -> decode(in, pieces);
    return () -> {
      Block piece = data.next();
      // A packing that has no constant size gives whole words, so their number does not matter.
      long bitsSoFar = packing.storedBits() == 0 ? 0 : dataBitsIn(in.position());
      return piece == null ? null : padding.end(piece, bitsSoFar);
    };
  }

  private @Nullable Block decode(ByteReader in, PackingDecoder pieces) throws IOException {
    Block piece = null;
    while ((piece == null || piece.bits() == 0) && in.fill(1) > 0) {
      piece = piece(in, pieces);
    }
    return piece == null || piece.bits() == 0 ? null : piece;
  }

  private Block piece(ByteReader in, PackingDecoder pieces) throws IOException {
    long offset = in.position();
    int group = Math.max(1, packing.storedBits());
    for (int size = PIECE_BYTES / group * group; size <= LONGEST_PIECE; size *= 2) {
      byte[] bytes = in.peek(size);
      Extent extent = bytes.length < size ? Extent.LAST_PIECE : Extent.PIECE;
      Unpacked unpacked = pieces.decode(bytes, bytes.length, extent);
      if (unpacked.bytes() > 0) {
        in.skip(unpacked.bytes());
        Block stored = new Block(Block.Kind.PIECE, offset, offset, bytes, bytes.length * 8L, "");
        if (packing.storedBits() == 0) {
          count(unpacked.bytes() * 8L - unpacked.bits());
        } else if (in.position() > counted) {
          count((in.position() - counted) * 8 - (dataBitsIn(in.position()) - dataBitsIn(counted)));
          counted = in.position();
          warnOfTail(stored);
        }
        return block(stored, unpacked);
      }
    }
    throw new UnreelException(
        "no word ends with a byte in the 8 MiB after byte " + offset, "check the packing");
  }

  private long dataBitsIn(long bytes) {
    return bytes * 8 / packing.storedBits() * packing.dataBits() + cutBits(bytes);
  }

  private int cutBits(long bytes) {
    return decoder instanceof CellDecoder cells ? cells.cutBits(bytes) : 0;
  }

  private void count(long spareBits) {
    ledger.add(spareBits < 0 ? Overhead.EXPANSION : Overhead.PACKING, spareBits);
  }

  /** Cells that are not whole bytes may leave a few bits of the last. */
  private void warnOfTail(Block stored) {
    long tail = packing.storedBits() == 0 ? 0 : stored.bits() % packing.storedBits();
    if (cutBits(stored.bits() / 8) == 0) {
      padding.warnUnlessZeros(stored, stored.bits() - tail);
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
        unpacked.flawed().isEmpty() ? null : flaws,
        Block.Ending.BYTE);
  }
}
