package dev.unreel.connector.framing;

import dev.unreel.connector.container.BlockSink;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.transforms.bits.BitBuffer;
import java.io.IOException;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Gathers what a framing writes into blocks, or cuts it into blocks if records span them. */
public final class BlockFiller {
  private static final long STREAM_PIECE = 1 << 20;

  private final BlockGeometry geometry;
  private final BlockSink sink;
  private final Storage storage;
  private final int wordBits;
  private final boolean bounded;
  private final LongPredicate isRecord;
  private final BitBuffer buffer = new BitBuffer();
  private long passed;
  private long origin;

  /**
   * If blocks are {@code bounded}, their framing ends each; otherwise they are cut anywhere.
   *
   * @param isRecord whether reading would find a record in so many zeros
   */
  BlockFiller(BlockerSetup setup, boolean bounded, LongPredicate isRecord) {
    this.isRecord = isRecord;
    this.geometry = setup.geometry();
    this.sink = setup.sink();
    this.storage = setup.descriptor().storage();
    this.wordBits = setup.descriptor().machine().wordBits();
    this.bounded = bounded;
  }

  /** Writes zeros for the file's header. */
  void begin() throws IOException {
    margin(storage.header());
    origin = passed + buffer.size();
  }

  BitBuffer buffer() {
    return buffer;
  }

  /** The bits since the block's start, or since that of the records if they span blocks. */
  public long position() {
    return bounded ? buffer.size() : passed + buffer.size() - origin;
  }

  /** How many more bits the block can take. */
  public long room() {
    return bounded ? geometry.block() - buffer.size() : Long.MAX_VALUE;
  }

  /** Sends on the blocks of a stream that are full. */
  void drain() throws IOException {
    long size = geometry.flat() ? STREAM_PIECE : geometry.block();
    if (bounded || buffer.size() < size) {
      return;
    }
    long sent = 0;
    for (; buffer.size() - sent >= size; sent += size) {
      sink.put(buffer.array(), sent, size);
    }
    passed += sent;
    buffer.dropFirst(sent);
  }

  /** Ends a block, with {@code fill} or else zeros up to a multiple of the medium's unit. */
  public void endBlock(@Nullable BitPattern fill) throws IOException {
    if (!geometry.flat()) {
      padToUnit(Math.floorMod(-buffer.size(), geometry.unit()), fill);
    }
    if (buffer.size() > 0) {
      sink.put(buffer.array(), 0, buffer.size());
    }
    passed += buffer.size();
    buffer.setSize(0);
  }

  /** Fills out a block of a flat file, whose end only its size shows. */
  public void fillOut(@Nullable BitPattern fill, boolean zerosWillDo) throws IOException {
    if (fill == null && !zerosWillDo && room() >= wordBits) {
      throw new UnreelException(
          "the records do not fill a block of 'block-length', and reading could not tell zeros from records",
          "say what pads a block, as in 'padding: 0x00', or remove 'block-length'");
    }
    pad(room(), fill);
  }

  /** The bits that {@link #finish} would have to add to the records. */
  private long slack() {
    long bits = (geometry.flat() ? passed : 0) + buffer.size();
    return Math.floorMod(
        -bits - (bounded && !geometry.flat() ? 0 : storage.trailer()), geometry.unit());
  }

  /** Writes zeros for the file's trailer, and ends the file. */
  void finish(@Nullable BitPattern fill) throws IOException {
    padToUnit(slack(), fill);
    if (bounded) {
      endBlock(fill);
    }
    margin(storage.trailer());
    endBlock(null);
    sink.finish();
  }

  private void margin(long bits) throws IOException {
    for (long left = bits; left > 0; left -= geometry.block()) {
      buffer.appendZeros(Math.min(left, geometry.block()));
      if (bounded) {
        endBlock(null);
      }
      drain();
    }
  }

  private void padToUnit(long bits, @Nullable BitPattern fill) throws IOException {
    if (bits > 0 && fill == null && isRecord.test(bits)) {
      throw new UnreelException(
          "the %d bits that fill out the end of a block or file would be read as another record"
              .formatted(bits),
          "say what padding holds, as in 'padding: 0b1', or make each record, header and trailer a multiple of %d bits"
              .formatted(geometry.unit()));
    }
    pad(bits, fill);
  }

  private void pad(long bits, @Nullable BitPattern fill) {
    if (fill == null) {
      buffer.appendZeros(bits);
    } else {
      fill.repeatInto(buffer, bits);
    }
  }
}
