package dev.unreel.connector.framing;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The data of one file, from the next unread bit. It joins blocks as far as a framer looks ahead,
 * remembers where they end, and holds back the file's trailer. Damage ends the data until it is
 * taken.
 */
public final class DataWindow {
  /** Each block that is in view takes memory, however small it is. */
  private static final int MOST_BLOCKS = 100_000;

  private static final int MOST_SPARE_BYTES = 1 << 23;

  private final BlockReader blocks;
  private final Ledger ledger;
  private final long trailer;
  private final Deque<Extent> extents = new ArrayDeque<>();
  private final MisSizedBlocks misSizedBlocks = new MisSizedBlocks();

  /** Positions count the bits since the window was opened; the buffer starts at {@link #base}. */
  private byte[] buffer = new byte[0];

  private long base;
  private long position;
  private long filled;
  private boolean ended;

  /** Data is known to be available up to here, so most records need no further check. */
  private long assured;

  /** The end of the last block that was made damage because too many were in view. */
  private long crowdedEnd;

  /** The positions that a block's data has. */
  private record Extent(long start, long end, Block block) {
    boolean is(Block.Kind kind) {
      return block.kind() == kind;
    }
  }

  /** A bit of a block's data, by the block's offset in the input. */
  public record Place(long blockOffset, long bit) implements Serializable {}

  public DataWindow(BlockReader blocks, long trailer, Ledger ledger) {
    this.blocks = blocks;
    this.trailer = trailer;
    this.ledger = ledger;
  }

  /** How many of the next {@code wanted} bits exist, across the ends of blocks. */
  public long available(long wanted) throws IOException {
    return wanted <= assured - position ? wanted : fetch(wanted);
  }

  private long fetch(long wanted) throws IOException {
    while (filled - position < wanted + trailer && !ended && damage() == null) {
      pull();
    }
    Extent damage = damage();
    assured = damage != null ? damage.start() : filled - trailer;
    return Math.max(0, Math.min(wanted, assured - position));
  }

  /** How many bits have been passed since the window was opened. */
  public long position() {
    return position;
  }

  /** The position at which the tape block of the next bit, which must be available, ends. */
  public long blockEnd() {
    return current().end();
  }

  /** Whether damage starts this far ahead, where the available bits end. */
  public boolean isDamageAfter(long bits) {
    Extent damage = damage();
    return damage != null && damage.start() == position + bits;
  }

  /** The ending of the block that has the last of the next {@code bits}, which are available. */
  public Block.Ending endingAfter(long bits) {
    for (Extent extent : extents) {
      if (extent.end() >= position + bits) {
        return extent.block().ending();
      }
    }
    throw new IllegalStateException("the bits are not available");
  }

  /** From 1 to 64 of the available bits. */
  public long peek(long ahead, int bits) {
    return Bits.get(buffer, at() + ahead, bits);
  }

  /** Whether the next bit, which must be available, is in a flat file and not in a tape block. */
  public boolean isFlat() {
    return current().is(Block.Kind.PIECE);
  }

  /** The array that holds the available bits, until more are asked for. */
  public byte[] data() {
    return buffer;
  }

  /** The next bit's position in {@link #data}. */
  public long at() {
    return position - base;
  }

  /** Makes the next {@code bits}, which must be available, the record. */
  public void take(long bits, RawRecord record) {
    take(0, bits, 0, record);
  }

  /** The same for a record between control bits, which are counted as overhead. */
  public void take(long head, long bits, long tail, RawRecord record) {
    Extent first = current();
    long start = position;
    long end = start + head + bits + tail;
    record.set(buffer, at() + head, bits, inputBit(first, start + head));
    if (first.block().hasFaults() || end > first.end()) {
      findFaults(start, end, record);
    }
    RecordExtents trace = record.trace();
    if (trace != null) {
      trace(start + head, bits, trace);
    }
    ledger.add(Overhead.FRAMING, head + tail);
    position = end;
  }

  /** How many of the next bits are at hand in one sound block, that of the last bit taken. */
  long plainBits() {
    Extent first = extents.getFirst();
    return first.block().hasFaults() || first.is(Block.Kind.DAMAGE)
        ? 0
        : Math.max(0, Math.min(first.end(), assured) - position);
  }

  /** What {@link #take} does, for an untraced record within the {@link #plainBits}. */
  public void takePlain(long head, long bits, RawRecord record) {
    Extent first = extents.getFirst();
    long start = position + head;
    record.set(buffer, start - base, bits, first.block(), start - first.start());
    ledger.add(Overhead.FRAMING, head);
    position = start + bits;
  }

  private void trace(long start, long bits, RecordExtents trace) {
    trace.clear();
    for (Extent extent : extents) {
      if (extent.start() >= start + bits) {
        break;
      }
      long from = Math.max(start, extent.start());
      long count = Math.min(start + bits, extent.end()) - from;
      trace.add(from - start, extent.block().inputBit(from - extent.start()), count);
    }
  }

  private long inputBit(Extent first, long bit) {
    Extent holder = first;
    if (bit >= first.end()) {
      for (Extent extent : extents) {
        if (extent.start() > bit) {
          break;
        }
        holder = extent;
      }
    }
    return holder.block().inputBit(bit - holder.start());
  }

  private void findFaults(long start, long end, RawRecord record) {
    for (Extent extent : extents) {
      if (extent.start() >= end) {
        break;
      }
      Fault fault = extent.block().faultIn(start - extent.start(), end - extent.start());
      if (fault != null) {
        record.reject(fault.kind(), fault.reason());
      } else if (extent.block().ending().ragged() && start < extent.end() && extent.end() < end) {
        record.reject(Fault.Kind.SHORT_RECORD, "it runs on from a block that ends inside a word");
      }
    }
  }

  /** How many bits of the record just taken, from position {@code start}, come before any fault. */
  long soundBits(long start) {
    long sound = 0;
    for (long faulty = position - start + 1; faulty - sound > 1; ) {
      long middle = (sound + faulty) / 2;
      if (hasFault(start, start + middle)) {
        faulty = middle;
      } else {
        sound = middle;
      }
    }
    return sound;
  }

  /** Whether the last bit taken lay in a bad tape block. */
  boolean isInBadBlock() {
    return extents.stream()
        .takeWhile(e -> e.start() < position)
        .anyMatch(e -> e.is(Block.Kind.BAD) && position <= e.end());
  }

  /** The blocks of a doubtful size that came before the record just taken. */
  MisSizedBlocks misSizedBlocks() {
    return misSizedBlocks;
  }

  /** Whether any of the next {@code bits}, which must be available, is at fault. */
  public boolean isAtFault(long bits) {
    return hasFault(position, position + bits);
  }

  private boolean hasFault(long start, long end) {
    return extents.stream()
        .takeWhile(e -> e.start() < end)
        .filter(e -> start < e.end())
        .anyMatch(e -> e.block().faultIn(start - e.start(), end - e.start()) != null);
  }

  /** Counts the next {@code bits} as overhead, or as many as exist, and says how many. */
  public long drop(long bits, Overhead kind) throws IOException {
    long dropped = skip(bits);
    ledger.add(kind, dropped);
    return dropped;
  }

  /** Passes the next {@code bits} without counting them, or as many as exist. */
  public long skip(long bits) throws IOException {
    long left = bits;
    for (long step; left > 0 && (step = available(Math.min(left, 1 << 20))) > 0; left -= step) {
      position += step;
    }
    return bits - left;
  }

  /** Once no data is available: makes any damage that comes next the record. */
  public boolean takeDamage(RawRecord record) {
    Extent damage = damage();
    if (damage != null) {
      take(damage.end() - position, record);
      record.reject(Fault.Kind.DAMAGE, damage.block().problem());
    }
    return damage != null;
  }

  /** Once neither data nor damage is left: counts the trailer, and says how long it was. */
  public long finish() {
    long bits = filled - position;
    ledger.add(Overhead.TRAILER, bits);
    position = filled;
    return bits;
  }

  /** Where another window could go on from here; null if it would need to know what came before. */
  public @Nullable Place place() {
    for (Extent extent : extents) {
      boolean crossed = extent.block().ending().ragged() && position > extent.end();
      if (extent.is(Block.Kind.BAD)
          || crossed
          || !misSizedBlocks.isEmpty()
          || position < crowdedEnd) {
        return null;
      }
      if (position <= extent.end()) {
        return extent.is(Block.Kind.DAMAGE)
            ? null
            : new Place(extent.block().offset(), position - extent.start());
      }
    }
    return null;
  }

  private Extent current() {
    leavePassed();
    return extents.getFirst();
  }

  private void leavePassed() {
    while (extents.size() > 1 && extents.getFirst().end() <= position) {
      Extent passed = extents.removeFirst();
      misSizedBlocks.pass(passed.block(), passed.end(), extents.getFirst().block());
    }
  }

  /** Nothing is read beyond damage that has not been taken, so it can only be the last block. */
  private @Nullable Extent damage() {
    Extent last = extents.peekLast();
    return last != null && last.is(Block.Kind.DAMAGE) && last.end() > position ? last : null;
  }

  private void pull() throws IOException {
    Block block = blocks.next();
    if (block == null) {
      ended = true;
      return;
    }
    if (Bits.bytesFor(filled - base + block.bits()) > buffer.length) {
      int passed = (int) (at() >>> 3);
      int kept = Bits.bytesFor(filled - base) - passed;
      int needed = kept + Bits.bytesFor(block.bits()) + Long.BYTES;
      byte[] roomy =
          needed > buffer.length
              ? new byte[needed + Math.min(needed / 2, MOST_SPARE_BYTES)]
              : buffer;
      System.arraycopy(buffer, passed, roomy, 0, kept);
      buffer = roomy;
      base += passed * 8L;
    }
    Bits.copy(block.data(), 0, buffer, filled - base, block.bits());
    leavePassed();
    if (extents.size() > MOST_BLOCKS) {
      block = block.as(Block.Kind.DAMAGE, "no record ends within 100,000 blocks");
      crowdedEnd = filled + block.bits();
    }
    extents.addLast(new Extent(filled, filled + block.bits(), block.withoutData()));
    filled += block.bits();
  }
}
