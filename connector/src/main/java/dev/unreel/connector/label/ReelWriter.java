package dev.unreel.connector.label;

import dev.unreel.connector.container.BlockSink;
import dev.unreel.connector.container.BlockWriter;
import dev.unreel.connector.packing.Packer;
import dev.unreel.connector.packing.SevenTrack;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.storage.Margins;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Writes files on as many reels as they need. Headers and trailers of the user's own are written as
 * zeros, since a descriptor gives only their size.
 */
public final class ReelWriter implements BlockSink {
  private final Storage storage;
  private final Packer packer;
  private final Streams reels;
  private RecordingFormat recording;
  private Labeller labeller;
  private byte[] withMargins = new byte[0];
  private OutputStream out = OutputStream.nullOutputStream();
  private BlockWriter image;
  private int number;
  private long blocks;

  /** Whether this reel has data of an earlier file. */
  private boolean shared;

  /** Where reels go. */
  public interface Streams {
    /** The stream of the reel of this number, from 1. The writer closes it when the reel ends. */
    OutputStream create(int number) throws IOException;
  }

  ReelWriter(RecordingFormat recording, Labeller labeller, Streams reels) {
    this.storage = recording.descriptor().storage();
    this.recording = recording;
    this.packer = recording.packer();
    this.labeller = labeller;
    this.reels = reels;
    this.image = recording.container().writer(out);
  }

  @Override
  public void put(byte[] data, long at, long bits) throws IOException {
    begin();
    Margins margins = storage.block();
    if (margins.bits() == 0) {
      labeller.put(this, data, at, bits);
      return;
    }
    int length = Bits.bytesFor(bits + margins.bits());
    withMargins = withMargins.length < length ? new byte[length] : withMargins;
    Arrays.fill(withMargins, 0, length, (byte) 0);
    Bits.copy(data, at, withMargins, margins.header().bits(), bits);
    labeller.put(this, withMargins, 0, bits + margins.bits());
  }

  @Override
  public void finish() throws IOException {
    begin();
    labeller.flush(this);
    writeMarginBlocks(storage.file().trailer().blocks());
    if (recording.file().last()) {
      dismount(false);
    } else {
      labeller.tail(this, false);
      image.mark();
    }
  }

  void startFile(RecordingFormat next, Labeller nextLabeller) throws IOException {
    recording = next;
    labeller = nextLabeller;
    blocks = 0;
    shared = true;
    labeller.headOfFile(this, number);
    writeMarginBlocks(storage.file().header().blocks());
  }

  /** How many blocks of the file's data this reel has. */
  long blocks() {
    return blocks;
  }

  /** Writes a block of the file's data, on the next reel if this one is full. */
  void dataBlock(byte[] data, long at, long bits) throws IOException {
    makeRoom(bits);
    packed(data, at, bits);
  }

  /** Counts a block of data that is about to be written, and changes reels if it would not fit. */
  void makeRoom(long bits) throws IOException {
    if (!fits(bits) && (blocks > 0 || shared)) {
      if (blocks == 0 && recording.labels() == Storage.Labels.NONE) {
        throw new UnreelException(
            "file %d would start a reel, and with no labels it would be read as the rest of the file before"
                .formatted(recording.file().number()),
            "change 'reel-size' a little, or give 'labels'");
      }
      dismount(true);
      mount();
    }
    if (!fits(bits)) {
      throw new UnreelException(
          "a reel of %,d bytes cannot hold its labels and a block of %,d bytes"
              .formatted(storage.writing().reelSize(), packer.bytesFor(bits)),
          "raise 'reel-size', or lower 'block-size'");
    }
    blocks++;
  }

  void packed(byte[] data, long at, long bits) throws IOException {
    int length = packer.pack(data, at, bits, true);
    image.block(packer.stored(), length);
  }

  BlockWriter image() {
    return image;
  }

  private boolean fits(long bits) {
    long limit = storage.writing().reelSize();
    Margins.Margin trailer = storage.reel().trailer();
    long mark = image.roomFor(0);
    long end =
        labeller.tailBytes(image)
            + 2 * mark
            + (image.roomFor(Label.LENGTH) + mark) * (trailer.files() + trailer.blocks());
    if (!recording.file().last()) {
      // The next file's labels must fit too, even if none of its data does.
      end += mark + 2 * labeller.tailBytes(image);
    }
    return limit == 0 || image.size() + image.roomFor((int) packer.bytesFor(bits)) + end <= limit;
  }

  private void begin() throws IOException {
    if (number == 0) {
      mount();
      writeMarginBlocks(storage.file().header().blocks());
    }
  }

  private void mount() throws IOException {
    out = reels.create(++number);
    image = recording.container().writer(out);
    blocks = 0;
    shared = false;
    Margins.Margin header = storage.reel().header();
    for (int i = 0; i < header.files() + header.blocks(); i++) {
      image.block(new byte[Label.LENGTH], Label.LENGTH);
      if (header.files() > 0) {
        image.mark();
      }
    }
    labeller.head(this, number);
  }

  private void dismount(boolean goesOn) throws IOException {
    labeller.tail(this, goesOn);
    image.mark();
    Margins.Margin trailer = storage.reel().trailer();
    for (int i = 0; i < trailer.files() + trailer.blocks(); i++) {
      image.block(new byte[Label.LENGTH], Label.LENGTH);
      if (trailer.files() > 0 || i + 1 == trailer.blocks()) {
        image.mark();
      }
    }
    image.mark();
    out.close();
  }

  private void writeMarginBlocks(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      long bits = (long) Label.LENGTH * packer.blockUnit();
      byte[] block = new byte[Bits.bytesFor(bits)];
      Arrays.fill(block, packer.isPartial() ? (byte) SevenTrack.BLANK : 0);
      labeller.put(this, block, 0, bits);
      labeller.flush(this);
    }
  }
}
