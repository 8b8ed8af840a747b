package dev.unreel.connector.skeleton;

import dev.unreel.connector.container.AssembledBlock;
import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.ContainerProvider;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.transforms.bits.Bits;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the steps that make an input's files from its data. It reads the files a second time, in
 * step with the scan.
 */
final class ImageStepWriter implements Closeable {
  private static final int PIECE = 1 << 16;

  /** Hercules uses 4 unless it is told otherwise, and zlib 6. */
  private static final List<Integer> LEVELS = List.of(4, 6, 9, 1, 2, 3, 5, 7, 8);

  private final Machine machine;
  private final int mostExpansion;
  private final List<Input> reels;
  private final StepWriter out;
  private final List<FileSum> sums = new ArrayList<>();
  private final byte[] piece = new byte[PIECE];
  private ByteReader in;
  private FileSummer summer = new FileSummer();
  private @Nullable PackingStepWriter packingSteps;
  private int level = LEVELS.get(0);
  private boolean foreignCompressor;

  ImageStepWriter(Descriptor descriptor, List<Input> reels, StepWriter out) throws IOException {
    this.machine = descriptor.machine();
    this.mostExpansion = descriptor.storage().mostExpansion();
    this.reels = reels;
    this.out = out;
    this.in = ByteReader.open(reels.get(0), mostExpansion);
  }

  /** Writes the steps that reach and make a block. The arguments are a {@code BlockListener}'s. */
  void write(int reel, ContainerProvider container, Packing packing, Block stored, Block data)
      throws IOException {
    while (sums.size() < reel) {
      endFile();
    }
    pass(stored.offset() - in.position(), true);
    boolean flat = container.name().equals(Storage.FLAT);
    if (flat && packing instanceof Packing.Dense && reels.size() == 1) {
      if (in.position() == 0) {
        out.number(SkeletonStep.STREAM);
      }
      pass(data.bits() / Byte.SIZE, false);
      return;
    }
    if (packingSteps == null || !packingSteps.isFor(packing)) {
      packingSteps = new PackingStepWriter(packing, machine, out);
    }
    AssembledBlock block = container.assembledAt(in);
    if (block != null) {
      writeAssembled(block, packingSteps, stored, data);
      return;
    }
    pass(flat ? 0 : stored.inputBit(0) / Byte.SIZE - in.position(), true);
    byte[] bytes = in.peek(flat ? packingSteps.mostBytes(data) : (int) (stored.bits() / Byte.SIZE));
    pass(packingSteps.write(data, bytes), false);
  }

  List<FileSum> finish() throws IOException {
    while (sums.size() < reels.size()) {
      endFile();
    }
    out.number(SkeletonStep.END).finish();
    return List.copyOf(sums);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void writeAssembled(
      AssembledBlock block, PackingStepWriter steps, Block stored, Block data) throws IOException {
    byte[] image = in.peek(block.size());
    byte[] content = block.content(image);
    byte[] plain = block.expand(content, in);
    chooseLevel(block, plain, content);
    out.number(SkeletonStep.BLOCK);
    // The scan may have left out a reel's header at the front of the block.
    byte[] bytes = Bits.slice(stored.data(), 0, stored.bits());
    int from = plain.length - bytes.length;
    while (!Arrays.equals(plain, from, from + bytes.length, bytes, 0, bytes.length)) {
      from--;
    }
    out.number(SkeletonStep.BYTES).bytes(plain, 0, from);
    int end = from + steps.write(data, bytes);
    out.number(SkeletonStep.BYTES).bytes(plain, end, plain.length - end);
    out.number(SkeletonStep.END_BLOCK).number(level).bytes(block.headers());
    summer.addBlock(plain);
    summer.addStored(image, 0, image.length);
    in.skip(image.length);
  }

  /** Looks for the level that gives the very same bytes, until a block shows that none does. */
  private void chooseLevel(AssembledBlock block, byte[] plain, byte[] content) throws IOException {
    if (foreignCompressor || Arrays.equals(block.compress(plain, level), content)) {
      return;
    }
    for (int tried : LEVELS) {
      if (Arrays.equals(block.compress(plain, tried), content)) {
        level = tried;
        return;
      }
    }
    foreignCompressor = true;
  }

  private void endFile() throws IOException {
    pass(Long.MAX_VALUE, true);
    out.number(SkeletonStep.END_FILE);
    sums.add(summer.finish(in.name()));
    summer = new FileSummer();
    if (sums.size() < reels.size()) {
      in.close();
      in = ByteReader.open(reels.get(sums.size()), mostExpansion);
    }
  }

  private void pass(long bytes, boolean kept) throws IOException {
    for (long left = bytes; left > 0; ) {
      int length = in.read(piece, 0, (int) Math.min(left, PIECE));
      if (length == 0) {
        return;
      }
      summer.addStored(piece, 0, length);
      summer.addPlain(piece, 0, length);
      if (kept) {
        out.number(SkeletonStep.BYTES).bytes(piece, 0, length);
      }
      left -= length;
    }
  }
}
