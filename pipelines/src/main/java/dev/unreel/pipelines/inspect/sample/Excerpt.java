package dev.unreel.pipelines.inspect.sample;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.framing.RawRecord;
import dev.unreel.connector.label.DataFile;
import dev.unreel.connector.label.DataFiles;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.storage.Margins;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * The first undamaged blocks of one file, unpacked. A stream, such as a flat file, is one block.
 *
 * @param whole whether they are all that the file has
 * @param packing the packing that has been undone
 */
public record Excerpt(
    DataFile file, List<SampledRecord> blocks, boolean isStream, boolean whole, Packing packing) {
  private static final int MOST_BYTES = 1 << 19;
  private static final int MOST_RECORDS = 20_000;

  /**
   * The records that a framing finds.
   *
   * @param faulty how many more it had to reject
   * @param faultyBits how much of the excerpt those take
   */
  public record Framed(List<SampledRecord> rows, int faulty, long faultyBits) {
    public long shortest() {
      return rows.stream().mapToLong(SampledRecord::bits).min().orElse(0);
    }

    public long longest() {
      return rows.stream().mapToLong(SampledRecord::bits).max().orElse(0);
    }
  }

  /** The start of the first file that a descriptor asks for; empty if there is none. */
  public static Excerpt of(Sample sample, Descriptor descriptor) throws IOException {
    try (DataFiles files = DataFiles.open(descriptor, sample, new Ledger())) {
      DataFile file = files.next();
      if (file == null) {
        return new Excerpt(
            new DataFile(0, "", null, 0, ""), List.of(), true, true, files.packing());
      }
      BlockReader reader = files.blocks(file);
      List<SampledRecord> blocks = new ArrayList<>();
      boolean stream = false;
      boolean whole = false;
      try {
        for (long bits = 0; !whole && bits < MOST_BYTES * 8L; ) {
          Block block = reader.next();
          whole = block == null;
          if (block != null && (block.is(Block.Kind.DATA) || block.is(Block.Kind.PIECE))) {
            blocks.add(new SampledRecord(Bits.slice(block.data(), 0, block.bits()), block.bits()));
            stream |= block.is(Block.Kind.PIECE);
            bits += block.bits();
          }
        }
      } catch (IOException e) {
        if (!Sample.isEnd(e)) {
          throw e;
        }
      }
      return new Excerpt(
          file,
          stream ? List.of(SampledRecord.join(blocks)) : blocks,
          stream,
          whole,
          files.packing());
    }
  }

  public long bits() {
    return blocks.stream().mapToLong(SampledRecord::bits).sum();
  }

  /** The cells of all its blocks, end to end. */
  public int[] cells(int width) {
    return blocks.stream().flatMapToInt(block -> Arrays.stream(block.cells(width))).toArray();
  }

  /** The same data, once the headers and trailers of its blocks are dropped. */
  public Excerpt within(Margins margins) {
    if (isStream || margins.bits() == 0) {
      return this;
    }
    List<SampledRecord> inner =
        blocks.stream()
            .map(row -> row.part(margins.header().bits(), Math.max(0, row.bits() - margins.bits())))
            .toList();
    return new Excerpt(file, inner, false, whole, packing);
  }

  /** Finds its records as a read would. One that the excerpt's end cuts short is left out. */
  public Framed frame(Descriptor descriptor) throws IOException {
    Iterator<SampledRecord> rest = blocks.iterator();
    Block.Kind kind = isStream ? Block.Kind.PIECE : Block.Kind.DATA;
    BlockReader reader =
        () -> {
          SampledRecord block = rest.hasNext() ? rest.next() : null;
          return block == null ? null : new Block(kind, 0, 0, block.data(), block.bits(), "");
        };
    Ledger ledger = new Ledger();
    DataWindow window = new DataWindow(reader, whole ? descriptor.storage().trailer() : 0, ledger);
    window.drop(descriptor.storage().header(), Overhead.HEADER);
    Framer framer = Framer.of(descriptor, file.format(), ledger);
    RawRecord record = new RawRecord();
    List<SampledRecord> rows = new ArrayList<>();
    int faulty = 0;
    long faultyBits = 0;
    long last = 0;
    while (rows.size() + faulty < MOST_RECORDS && framer.next(window, record)) {
      last = record.fault() == null ? 0 : record.storedBits();
      if (record.fault() == null) {
        rows.add(SampledRecord.of(record));
      } else {
        faulty++;
        faultyBits += last;
      }
    }
    boolean cut = !whole && last > 0 && last < bits() / 4;
    return cut
        ? new Framed(rows, faulty - 1, faultyBits - last)
        : new Framed(rows, faulty, faultyBits);
  }
}
