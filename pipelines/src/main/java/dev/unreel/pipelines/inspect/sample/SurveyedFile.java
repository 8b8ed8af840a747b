package dev.unreel.pipelines.inspect.sample;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.label.DataFile;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.storage.RecordFormat;
import dev.unreel.schemas.storage.Storage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The blocks of one data file of a tape. Sizes are in bits. */
public final class SurveyedFile {
  private static final int MOST_RUNS = 200;

  private final DataFile file;
  private final List<BlockRun> runs = new ArrayList<>();
  private final Set<Storage.Parity> parities = EnumSet.noneOf(Storage.Parity.class);
  private final int frameBits;
  private long start;
  private long blocks;
  private long bad;
  private long bits;
  private long shortest = Long.MAX_VALUE;
  private long longest;

  /** Blocks that follow one another and are alike. */
  public record BlockRun(long blocks, long bitsEach, boolean bad) {}

  /** Each byte of a block, as the image stores it, gives {@code frameBits} of data. */
  SurveyedFile(DataFile file, int frameBits) {
    this.file = file;
    this.frameBits = frameBits;
  }

  void add(Storage.Parity parity) {
    parities.add(parity);
  }

  /** Where its first block is in the image. */
  long start() {
    return start;
  }

  /** The parity of its first blocks: odd, even, or both; empty if it is not known. */
  public String parity() {
    return parities.stream().map(one -> Names.key(one.name())).collect(Collectors.joining(" and "));
  }

  /** The size of a block in bytes, which on a seven-track tape are its frames. */
  public long bytes(long blockBits) {
    return (blockBits + frameBits - 1) / frameBits;
  }

  void add(Block block) {
    boolean faulty = block.is(Block.Kind.BAD) || block.is(Block.Kind.DAMAGE);
    start = blocks++ == 0 ? block.offset() : start;
    bad += faulty ? 1 : 0;
    bits += block.bits();
    shortest = Math.min(shortest, block.bits());
    longest = Math.max(longest, block.bits());
    int last = runs.size() - 1;
    if (last >= 0
        && last + 1 < MOST_RUNS
        && runs.get(last).bitsEach() == block.bits()
        && runs.get(last).bad() == faulty) {
      runs.set(last, new BlockRun(runs.get(last).blocks() + 1, block.bits(), faulty));
    } else if (runs.size() < MOST_RUNS) {
      runs.add(new BlockRun(1, block.bits(), faulty));
    }
  }

  public DataFile file() {
    return file;
  }

  /** Its first blocks, in order. */
  public List<BlockRun> runs() {
    return Collections.unmodifiableList(runs);
  }

  public long blocks() {
    return blocks;
  }

  /** How many blocks were read with errors, or are damaged. */
  public long bad() {
    return bad;
  }

  public long bits() {
    return bits;
  }

  public long shortest() {
    return blocks == 0 ? 0 : shortest;
  }

  public long longest() {
    return longest;
  }

  /** What its label says of its records, in words; empty if it has none. */
  public String format() {
    RecordFormat format = file.format();
    return format == null
        ? ""
        : Plurals.format(
            "%s, records of %,d, blocks of %,d",
            format.framingName(), format.recordLength() / 8, format.blockLength() / 8);
  }

  /** The sizes of its blocks, and what its label says. */
  public String summary() {
    return sizes() + (format().isEmpty() ? "" : "; labelled " + format());
  }

  /** The sizes of its blocks, in words. */
  public String sizes() {
    return Plurals.of(blocks, "block")
        + (blocks == 0 ? "" : " of " + Plurals.range(bytes(shortest), bytes(longest)) + " bytes")
        + (parities.isEmpty() ? "" : ", " + parity() + " parity")
        + (bad == 0 ? "" : Plurals.format(", %,d bad", bad));
  }
}
