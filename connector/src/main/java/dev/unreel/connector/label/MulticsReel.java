package dev.unreel.connector.label;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.machine.OldRule;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A Multics standard tape, whose data is one stream that runs on across blocks and tape marks. */
final class MulticsReel implements Reel {
  private final Drive drive;
  private final Ledger ledger;
  private final boolean keepsBlocks;
  private final boolean readsEveryBlock;
  private boolean begun;
  private boolean atStart;
  private boolean reelEnded;
  private boolean continued;

  /** The number that the next label should give its reel. */
  private long dueReel;

  /** The block that was read to see whether it repeats the one before. */
  private @Nullable Block ahead;

  /** Data that is held back while the gap before it is given as damage. */
  private @Nullable Block waiting;

  private @Nullable MulticsBlock previous;

  MulticsReel(Drive drive, Descriptor descriptor, @Nullable DataFile current, Ledger ledger) {
    this.drive = drive;
    this.ledger = ledger;
    this.keepsBlocks =
        FramingProvider.of(descriptor.storage().framing(), null).has(FramingTrait.ONE_TO_A_BLOCK);
    this.readsEveryBlock = descriptor.machine().follows(OldRule.EVERY_MULTICS_BLOCK);
    this.begun = current != null;
    this.atStart = current == null;
  }

  @Override
  public @Nullable DataFile nextFile() {
    DataFile file = begun ? null : DataFile.unlabelled(1);
    begun = true;
    return file;
  }

  @Override
  public @Nullable Block next() throws IOException {
    Block data = waiting;
    waiting = null;
    while (data == null) {
      Block block = lastAttempt();
      if (block == null) {
        if (!mountNext()) {
          return null;
        }
      } else if (reelEnded) {
        ledger.warnOnce(
            "after end " + drive.name(), "blocks after the end-of-reel record were not read");
        ledger.add(Overhead.AFTER_END, block.bits());
      } else if (isStale(MulticsBlock.of(block))) {
        dropStale(block);
      } else {
        data = open(block);
      }
    }
    return data;
  }

  private boolean mountNext() throws IOException {
    if (!reelEnded) {
      ledger.warn("the tape has no end-of-reel record, so its last blocks may be missing");
    }
    if (!drive.mountNext()) {
      if (continued) {
        drive.warnOfMissingReel("the data continues on another reel, which is missing");
      }
      return false;
    }
    atStart = true;
    reelEnded = false;
    continued = false;
    return true;
  }

  /** Whether a block was written before the label, in an earlier use of the reel. */
  private boolean isStale(@Nullable MulticsBlock parts) {
    return !readsEveryBlock
        && parts != null
        && parts.isSound()
        && parts.uid().compareTo(drive.medium().labelUid()) < 0;
  }

  /** The first block of an earlier use ends the reel, as it does for Multics. */
  private void dropStale(Block first) throws IOException {
    long count = 0;
    for (Block block = first; block != null; block = lastAttempt()) {
      ledger.add(Overhead.AFTER_END, block.bits());
      count++;
    }
    ledger.warn(
        "%d blocks from byte %d on were not read: they are older than the label, and so left from an earlier use"
            .formatted(count, first.offset()));
  }

  /** The next block, or the last of those that were written in its place. */
  private @Nullable Block lastAttempt() throws IOException {
    Block block = ahead != null ? ahead : read();
    ahead = read();
    while (block != null && replaces(MulticsBlock.of(ahead), block)) {
      ledger.add(Overhead.REPEATED, block.bits());
      block = ahead;
      ahead = read();
    }
    return block;
  }

  /** The failed attempt may be missing from the image, and then the block before must stay. */
  private boolean replaces(@Nullable MulticsBlock repeat, Block block) {
    if (repeat == null || !repeat.isRepeat() || !repeat.isSound() || isStale(repeat)) {
      return false;
    }
    MulticsBlock before = MulticsBlock.of(block);
    if (before == null || !before.isSound()) {
      return block.bits() < 2 * repeat.block().bits();
    }
    return repeat.hasNumberOf(before) || !repeat.follows(before);
  }

  private @Nullable Block read() throws IOException {
    Block block = drive.passMarks() ? drive.next() : null;
    return block == null ? null : drive.unpack(block).copy();
  }

  /** What a block adds to the stream, if anything. */
  private @Nullable Block open(Block block) {
    MulticsBlock parts = MulticsBlock.of(block);
    parts = parts != null && readsEveryBlock ? new MulticsBlock(block, 0) : parts;
    MulticsBlock before = previous;
    boolean sound = parts != null && parts.isSound();
    boolean first = atStart;
    atStart = false;
    boolean mayPass = !first && !readsEveryBlock;
    if ((parts == null || (!sound && mayPass)) && isNoise(before, first)) {
      ledger.warn("the damage at byte " + block.offset() + " lies between blocks and cost no data");
      ledger.add(Overhead.LABELS, block.bits());
      atStart = first;
      return null;
    }
    if (parts != null && sound && mayPass && before != null && parts.isPassedBy(before)) {
      ledger.warn(
          "block number %d comes again at byte %d, and was passed over"
              .formatted(parts.serial(), block.offset()));
      ledger.add(Overhead.REPEATED, block.bits());
      return null;
    }
    previous = sound ? parts : null;
    if (parts == null) {
      String problem = "a block is not in the Multics standard tape format";
      return block.is(Block.Kind.DAMAGE) ? block : block.as(Block.Kind.DAMAGE, problem);
    }
    if (!sound) {
      return unsound(parts);
    }
    String gap = first && !readsEveryBlock ? gapBeforeReel(parts, before) : gap(parts, before);
    dueReel = parts.reel() + 1;
    reelEnded = parts.endsReel();
    continued = reelEnded && parts.isContinued();
    Block data = parts.isAdministrative() ? null : data(parts, block);
    ledger.add(Overhead.LABELS, data == null ? block.bits() : 0);
    if (gap == null) {
      return data == null || data.bits() == 0 ? null : data;
    }
    // The header is given as damage, which reports the gap and stops records from spanning it.
    waiting = data == null || data.bits() == 0 ? null : data;
    ledger.add(Overhead.LABELS, -MulticsBlock.HEADER_BITS);
    return block.part(0, MulticsBlock.HEADER_BITS).as(Block.Kind.DAMAGE, gap);
  }

  /** What is missing between two blocks, if anything is. */
  private static @Nullable String gap(MulticsBlock parts, @Nullable MulticsBlock before) {
    return before == null || parts.follows(before)
        ? null
        : missing(parts.serial() - before.serial() - 1);
  }

  private static @Nullable String missing(long blocks) {
    return blocks > 0 ? "blocks are missing before this header: " + blocks : null;
  }

  /** The same for a reel's first block, whose counts may start again or run on. */
  private @Nullable String gapBeforeReel(MulticsBlock parts, @Nullable MulticsBlock before) {
    if (parts.reel() != 0 && parts.reel() != dueReel) {
      String problem =
          "this is reel %d of its set, and reel %d does not come before it"
              .formatted(parts.reel() + 1, parts.reel());
      if (before != null) {
        return problem;
      }
      drive.warnOfMissingReel(problem);
    }
    if (parts.isLabel()) {
      return gap(parts, before);
    }
    return before != null && parts.follows(before) ? null : missing(parts.serial() - 1);
  }

  /** Whether the next block's counts show that what stands before it held none of the stream. */
  private boolean isNoise(@Nullable MulticsBlock before, boolean first) {
    MulticsBlock after = MulticsBlock.of(ahead);
    if (after == null || !after.isSound()) {
      return false;
    }
    boolean starts = first && (after.isLabel() || after.serial() == 1);
    return starts
        || (before != null && after.serial() == before.serial() + 1 && after.follows(before));
  }

  /**
   * Handles a wrong checksum. A block that claims to be full is kept as bad data, so that later
   * records stay aligned; any other is damage.
   */
  private @Nullable Block unsound(MulticsBlock parts) {
    Block block = parts.block();
    if (parts.isLabel() || parts.endsReel()) {
      ledger.warn("the label at byte " + block.offset() + " has a wrong checksum");
      ledger.add(Overhead.LABELS, block.bits());
      reelEnded = ahead == null && parts.endsReel();
      return null;
    }
    return parts.usedBits() == parts.roomBits() && !parts.isAdministrative() && !parts.isRepeat()
        ? data(parts, block.as(Block.Kind.BAD, "its block's header has a wrong checksum"))
        : block.as(Block.Kind.DAMAGE, "a block's header has a wrong checksum");
  }

  private Block data(MulticsBlock parts, Block block) {
    ledger.add(Overhead.LABELS, 2L * MulticsBlock.HEADER_BITS);
    ledger.add(Overhead.PADDING, block.bits() - 2L * MulticsBlock.HEADER_BITS - parts.usedBits());
    Block data = block.part(MulticsBlock.HEADER_BITS, parts.usedBits());
    return keepsBlocks ? data : data.asPiece();
  }
}
