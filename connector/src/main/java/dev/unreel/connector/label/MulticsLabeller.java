package dev.unreel.connector.label;

import static dev.unreel.connector.label.MulticsBlock.HEADER_BITS;
import static dev.unreel.connector.label.MulticsBlock.WORD;

import dev.unreel.connector.container.BlockWriter;
import dev.unreel.schemas.storage.WriteSettings;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Writes a Multics standard tape: a label and a mark, data blocks with a mark after every 128, then
 * a mark and the end-of-reel record. The counts in the trailers start again on each reel.
 */
final class MulticsLabeller implements Labeller {
  private static final int BLOCKS_A_FILE = 128;
  private static final int NAME_LENGTH = 32;
  private static final int BYTE = 9;
  private static final long ADMINISTRATIVE = 1L << 35;
  private static final long LABEL = 1L << 34;
  private static final long END_OF_REEL = 1L << 33;

  /** Bit 16, and bit 14, which says that some later flag is set. */
  private static final long PADDED = 1L << 21 | 1L << 19;

  /** Bit 19, likewise: another reel follows. */
  private static final long CONTINUED = 1L << 21 | 1L << 16;

  private static final long HEADER_VERSION = 1L << 9;

  private final RecordingFormat recording;
  private final boolean keepsBlocks;
  private final long room;
  private final byte[] block;
  private final ChunkWriter stream;
  private final long day;
  private long inFile;
  private long file;
  private long serial;
  private long totalBits;
  private long written;
  private int reelNumber;

  MulticsLabeller(RecordingFormat recording) {
    WriteSettings writing = recording.writing();
    this.recording = recording;
    this.keepsBlocks = !recording.geometry().flat();
    this.room = dataBits(writing);
    this.block = new byte[Bits.bytesFor(room + 2L * HEADER_BITS)];
    this.stream = new ChunkWriter(room);
    this.day = recording.created().toEpochDay();
    if (Stream.concat(writing.volumes().stream(), Stream.of(writing.owner(), setName()))
        .anyMatch(name -> name.length() > NAME_LENGTH)) {
      throw writing.error("a name is too long for a Multics label", "give at most 32 characters");
    }
  }

  /** The room for data in each block. */
  static long dataBits(WriteSettings writing) {
    long asked = writing.blockSize();
    if (asked != 0 && asked != 256 * WORD && asked != 1024 * WORD) {
      throw writing.error(
          "a Multics standard tape cannot have this block-size", "use 1024 words or 256 words");
    }
    return asked == 0 ? 1024L * WORD : asked;
  }

  @Override
  public void head(ReelWriter reel, int number) throws IOException {
    reelNumber = number - 1;
    file = 0;
    inFile = 0;
    serial = 0;
    totalBits = 0;
    String owner = recording.writing().owner();
    String text = "%-32s%-32s%-32s".formatted(owner, recording.volume(number), setName());
    byte[] label = new byte[Bits.bytesFor((long) text.length() * BYTE)];
    for (int i = 0; i < text.length(); i++) {
      Bits.put(label, (long) i * BYTE, BYTE, text.charAt(i));
    }
    write(reel, label, (long) text.length() * BYTE, ADMINISTRATIVE | LABEL);
    mark(reel);
  }

  @Override
  public void put(ReelWriter reel, byte[] data, long at, long bits) throws IOException {
    stream.add(data, at, bits, (chunk, size) -> data(reel, chunk, size));
    if (keepsBlocks) {
      flush(reel);
    }
  }

  @Override
  public void flush(ReelWriter reel) throws IOException {
    stream.flush((chunk, size) -> data(reel, chunk, size));
  }

  @Override
  public void tail(ReelWriter reel, boolean goesOn) throws IOException {
    if (inFile > 0) {
      mark(reel);
    }
    write(reel, new byte[0], 0, ADMINISTRATIVE | END_OF_REEL | (goesOn ? CONTINUED : 0));
  }

  @Override
  public long tailBytes(BlockWriter image) {
    long stored = recording.packer().bytesFor(room + 2L * HEADER_BITS);
    return image.roomFor(0) + image.roomFor((int) stored);
  }

  private String setName() {
    return recording.writing().dataSets().stream().findFirst().orElse("");
  }

  private void data(ReelWriter reel, byte[] data, long bits) throws IOException {
    reel.makeRoom(room + 2L * HEADER_BITS);
    write(reel, data, bits, 0);
    if (inFile == BLOCKS_A_FILE) {
      mark(reel);
    }
  }

  private void mark(ReelWriter reel) throws IOException {
    reel.image().mark();
    inFile = 0;
    file++;
  }

  private void write(ReelWriter reel, byte[] data, long bits, long flags) throws IOException {
    totalBits += bits;
    long ones = -1;
    long[] words = {
      MulticsBlock.HEADER_START,
      day,
      written,
      inFile << 18 | file,
      bits << 18 | room,
      flags | HEADER_VERSION | (bits < room ? PADDED : 0),
      0,
      MulticsBlock.HEADER_END,
      MulticsBlock.TRAILER_START,
      day,
      written,
      totalBits,
      ones,
      (long) reelNumber << 24 | file,
      serial,
      MulticsBlock.TRAILER_END
    };
    words[MulticsBlock.CHECKSUM] = MulticsBlock.checksum(i -> words[i]);
    Arrays.fill(block, (byte) ones);
    Bits.copy(data, 0, block, HEADER_BITS, bits);
    for (int i = 0; i < words.length; i++) {
      Bits.put(block, (long) i * WORD + (i < 8 ? 0 : room), WORD, words[i]);
    }
    reel.packed(block, 0, room + 2L * HEADER_BITS);
    inFile++;
    serial++;
    written++;
  }
}
