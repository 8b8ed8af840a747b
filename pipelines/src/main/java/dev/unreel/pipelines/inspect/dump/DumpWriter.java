package dev.unreel.pipelines.inspect.dump;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.label.DataFile;
import dev.unreel.connector.label.DataFiles;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.pipelines.inspect.sample.Glyphs;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.storage.Packing;
import java.io.IOException;
import java.util.List;

/** Shows some blocks of an input, or a range of a flat file. */
public final class DumpWriter {
  private final Descriptor descriptor;
  private final Extent extent;
  private final DumpLines lines;
  private final Appendable out;
  private long number;
  private boolean shown;

  /** The bits of a stream that do not yet fill a line. They start at {@link #position}. */
  private SampledRecord waiting = new SampledRecord(new byte[0], 0);

  private long position;

  /**
   * Which blocks to show, counted from 1, and which bits of each block or of a flat file.
   *
   * @param eachFile whether blocks are counted anew in each file
   */
  public record Extent(long firstBlock, long lastBlock, boolean eachFile, long from, long bits) {
    long end() {
      return from + Math.min(bits, Long.MAX_VALUE - from);
    }
  }

  public DumpWriter(Descriptor descriptor, Extent extent, DumpLines lines, Appendable out) {
    this.descriptor = descriptor;
    this.extent = extent;
    this.lines = lines;
    this.out = out;
  }

  /**
   * Shows the files that the descriptor asks for.
   *
   * @throws UnreelException if the input ends before the extent starts
   */
  public void show(Input input) throws IOException {
    try (DataFiles files = DataFiles.open(descriptor, input, new Ledger())) {
      boolean flat = files.mediumAt(0).isFlat();
      if (flat && extent.firstBlock() > 1) {
        throw new UnreelException(
            input.name() + " is a flat file, with no blocks",
            "say which byte to start from, or name its container");
      }
      for (DataFile file; (file = files.next()) != null; ) {
        if (extent.eachFile() && !flat) {
          start();
          out.append(Glyphs.of(file.toString(), 80)).append('\n');
          number = 0;
          position = 0;
          BlockReader reader = files.blocks(file);
          boolean ended = blocks(reader);
          while (!ended) {
            ended = reader.next() == null;
          }
          continue;
        }
        boolean more = flat ? flat(files, file) : blocks(files.blocks(file));
        if (!more) {
          return;
        }
        if (!flat && shown) {
          out.append("tape mark\n");
        }
      }
      files.finish();
      if (!shown && (extent.from() > 0 || extent.firstBlock() > 1)) {
        throw new UnreelException(
            input.name()
                + " ends before that: it has "
                + (flat ? lines.size(position) : Plurals.of(number, "block")),
            "");
      }
    }
  }

  private boolean flat(DataFiles files, DataFile file) throws IOException {
    Packing packing = files.packing();
    long groups = 0;
    if (files.flatSize() > 0 && packing.storedBits() > 0) {
      // Eight cells start and end on a byte, both as they are stored and as data.
      groups =
          Math.min(
              extent.from() / (packing.dataBits() * 8L), files.flatSize() / packing.storedBits());
    }
    position = groups * packing.dataBits() * 8;
    return blocks(
        groups > 0 ? files.resume(file, groups * packing.storedBits()) : files.blocks(file));
  }

  /** Shows the wanted blocks, and returns false once the extent has ended. */
  private boolean blocks(BlockReader blocks) throws IOException {
    for (Block block; (block = blocks.next()) != null; ) {
      SampledRecord row = new SampledRecord(block.data(), block.bits());
      if (block.is(Block.Kind.PIECE)) {
        add(row, false);
        if (position >= extent.end()) {
          return false;
        }
      } else if (++number >= extent.firstBlock()) {
        add(new SampledRecord(new byte[0], 0), true);
        start();
        String fault = block.problem().isEmpty() ? "" : "; " + block.problem();
        out.append(
            Plurals.format(
                "block %,d, at byte %,d: %s%s\n",
                number, block.offset(), lines.size(block.bits()), fault));
        position = 0;
        add(row, true);
        if (number >= extent.lastBlock()) {
          return false;
        }
      }
    }
    add(new SampledRecord(new byte[0], 0), true);
    return true;
  }

  private void add(SampledRecord more, boolean last) throws IOException {
    SampledRecord all = SampledRecord.join(List.of(waiting, more));
    long end = Math.min(all.bits(), extent.end() - position);
    long at = Math.max(0, Math.min(all.bits(), extent.from() - position));
    boolean ends = last || position + all.bits() >= extent.end();
    for (; at < end && (ends || at + lines.lineBits() <= end); at += lines.lineBits()) {
      start();
      out.append(lines.line(position + at, all.part(at, Math.min(lines.lineBits(), end - at))))
          .append('\n');
    }
    at = ends ? all.bits() : at;
    waiting = all.part(at, all.bits());
    position += at;
  }

  private void start() throws IOException {
    if (!shown) {
      out.append(lines.heading()).append('\n');
    }
    shown = true;
  }
}
