package dev.unreel.connector.label;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.ContainerProvider;
import dev.unreel.connector.container.Containers;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.ReelSet;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.connector.packing.BlockShape;
import dev.unreel.connector.packing.Unpacker;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.transforms.account.Provenance;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Holds one reel of an input at a time, and gives its blocks as they are stored. Once unpacked, a
 * block's positions count from the start of the input's first reel.
 */
final class Drive implements BlockReader, Closeable {
  private final Descriptor descriptor;
  private final List<Input> reels;
  private final Ledger ledger;
  private final NavigableMap<Long, Mounted> mounts = new TreeMap<>();
  private volatile Mount mount;
  private PeekableBlocks blocks;

  /** Null for a flat file, and once the end of the reel has been checked. */
  private @Nullable TapeMarks marks;

  private @Nullable BlockListener listener;

  /** A reel that starts {@code base} bytes into the input, or {@code storedBase} as stored. */
  private record Mount(
      int index,
      long base,
      long storedBase,
      ByteReader in,
      DetectedFormat medium,
      ContainerProvider container,
      Unpacker unpacker) {}

  /**
   * What is remembered of every reel. That leaves out its buffers, since a set may have hundreds of
   * reels.
   */
  private record Mounted(String name, DetectedFormat medium) {}

  /** Mounts the reel that has this offset, whose medium is known unless reading starts afresh. */
  Drive(
      Descriptor descriptor,
      Input input,
      @Nullable DetectedFormat known,
      long offset,
      Ledger ledger)
      throws IOException {
    this.descriptor = descriptor;
    this.reels = input instanceof ReelSet set ? set.reels() : List.of(input);
    this.ledger = ledger;
    int index = 0;
    long base = 0;
    while (known != null && index + 1 < reels.size() && offset >= base + reels.get(index).size()) {
      base += reels.get(index++).size();
    }
    this.mount = mount(index, base, base, known);
    this.blocks = blocks(known == null);
  }

  private Mount mount(int index, long base, long storedBase, @Nullable DetectedFormat known)
      throws IOException {
    ByteReader in = ByteReader.open(reels.get(index), descriptor.storage().mostExpansion());
    try {
      ledger.turnTo(reels.size() > 1 ? in.name() : "");
      DetectedFormat medium = known != null ? known : DetectedFormat.of(in, descriptor, ledger);
      Packing packing = medium.packing(descriptor.storage());
      Unpacker unpacker = new Unpacker(packing, descriptor, medium.parity(), ledger);
      mounts.put(base, new Mounted(in.name(), medium));
      return new Mount(
          index,
          base,
          storedBase,
          in,
          medium,
          Containers.provider(medium.containerName()),
          unpacker);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  private PeekableBlocks blocks(boolean atStart) {
    if (medium().isFlat()) {
      marks = null;
      return new PeekableBlocks(mount.unpacker().pieces(mount.in()));
    }
    marks = new TapeMarks(Containers.open(medium().containerName(), mount.in(), ledger), ledger);
    return new PeekableBlocks(new ReelMargins(marks, descriptor.storage().reel(), atStart, ledger));
  }

  /** Moves to a block of the mounted reel. */
  void seek(long offset) throws IOException {
    mount.in().seek(offset - mount.base());
    blocks = blocks(false);
  }

  /** Once this reel has ended: mounts the next, if there is one. */
  boolean mountNext() throws IOException {
    if (mount.index() + 1 == reels.size()) {
      return false;
    }
    Mount before = mount;
    long base = end();
    long storedBase = progress();
    close();
    mount = mount(before.index() + 1, base, storedBase, null);
    blocks = blocks(true);
    boolean alike =
        medium().labels() == before.medium().labels()
            && medium().isFlat() == before.medium().isFlat();
    if (!alike) {
      throw new UnreelException(
          "%s cannot be the reel after %s: their labels or containers differ in kind"
              .formatted(name(), before.in().name()),
          "read them apart, with 'reels: separate'");
    }
    return true;
  }

  /** Once this reel has ended: how many bytes it and those before it had. */
  long end() throws IOException {
    ByteReader in = mount.in();
    if (in.canSeek() && in.position() != in.size()) {
      throw DataFiles.changed(in.name());
    }
    return mount.base() + in.position();
  }

  @Override
  public @Nullable Block next() throws IOException {
    return blocks.next();
  }

  /** The next block, which stays unread. The block that was read last is then no longer good. */
  @Nullable Block peek() throws IOException {
    return blocks.peek(0);
  }

  void unread(Block block) {
    blocks.unread(block);
  }

  /** Passes any tape marks, and says whether the reel has more. */
  boolean passMarks() throws IOException {
    Block block = blocks.peek(0);
    for (; block != null && block.is(Block.Kind.MARK); block = blocks.peek(0)) {
      blocks.next();
    }
    return block != null;
  }

  /** Once this reel has ended: warns unless it did so with this many tape marks. */
  void expectMarks(int count) {
    if (marks != null) {
      marks.expect(count);
      marks = null;
    }
  }

  /** Tells of a reel that the set lacks. That is no loss if each reel is meant to be read alone. */
  void warnOfMissingReel(String warning) {
    if (descriptor.storage().reels() == Storage.Reels.SEPARATE) {
      ledger.warn(warning);
    } else {
      ledger.warnOfLoss(warning);
    }
  }

  /** Counts what is left of the reel, which should have ended after {@code end}. */
  void dropRest(String end) throws IOException {
    if (passMarks()) {
      ledger.warn("blocks after " + end + " were not read");
    }
    for (Block block; (block = next()) != null; ) {
      ledger.add(Overhead.AFTER_END, block.bits());
    }
  }

  void drop(Block block, Overhead kind) {
    drop(block, kind, ledger);
  }

  /** Counts a block as overhead. No reject will tell of a fault in it, so a warning does. */
  static void drop(Block block, Overhead kind, Ledger ledger) {
    ledger.add(kind, block.bits());
    if (!block.problem().isEmpty()) {
      ledger.warn(
          "a fault at byte %d lies outside the records that were read: %s"
              .formatted(block.offset(), block.problem()));
    }
  }

  void listen(BlockListener listener) {
    this.listener = listener;
  }

  Block unpack(Block block) {
    if (listener != null) {
      boolean flat = medium().isFlat();
      Block data = mount.unpacker().unpack(flat ? block : block.placed(block.offset() * 8));
      return data.placed(listener.place(mount.index(), mount.container(), packing(), block, data));
    }
    Block data = mount.unpacker().unpack(block);
    return mount.base() == 0 ? data : data.shifted(mount.base());
  }

  /** Unpacks a block, and drops the bits that only fill its last byte or frame. */
  Block unpack(Block block, BlockShape shape) {
    return mount.unpacker().padding().trim(unpack(block), shape);
  }

  /** The bits of data in a length that a label gives. */
  long bitsOf(long characters) {
    return bitsOf(characters, packing());
  }

  static long bitsOf(long characters, Packing packing) {
    return packing.storedBits() == 0 || packing == Packing.Frames.TRTCH_C
        ? characters * 8
        : characters * 8 / packing.storedBits() * packing.dataBits();
  }

  Packing packing() {
    return mount.unpacker().packing();
  }

  DetectedFormat medium() {
    return mount.medium();
  }

  /** The medium of the reel that has this offset, which must have been mounted. */
  DetectedFormat mediumAt(long offset) {
    return mounts.floorEntry(offset).getValue().medium();
  }

  /** Says where a bit of the input lies, by its own reel. */
  Provenance provenance(int tapeFile, long record, long bit) {
    Map.Entry<Long, Mounted> reel = mounts.floorEntry(bit / 8);
    return new Provenance(reel.getValue().name(), tapeFile, record, bit - reel.getKey() * 8);
  }

  String name() {
    return mount.in().name();
  }

  /** The size of an input that is one flat file in which reading can start anywhere, or else 0. */
  long flatSize() {
    return reels.size() == 1 && medium().isFlat() && mount.in().canSeek() ? mount.in().size() : 0;
  }

  /** Whether reading can start anywhere in every reel. */
  boolean canSeek() throws IOException {
    for (Input reel : reels.subList(1, reels.size())) {
      try (ByteReader in = ByteReader.open(reel)) {
        if (!in.canSeek()) {
          return false;
        }
      }
    }
    return mount.in().canSeek();
  }

  long progress() {
    Mount now = mount;
    return now.storedBase() + now.in().storedPosition();
  }

  @Override
  public void close() throws IOException {
    mount.in().close();
  }
}
