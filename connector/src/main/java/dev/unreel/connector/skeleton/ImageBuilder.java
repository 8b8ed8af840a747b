package dev.unreel.connector.skeleton;

import dev.unreel.connector.container.AssembledBlock;
import dev.unreel.connector.container.Containers;
import dev.unreel.connector.packing.Packer;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Follows the steps that make an input's files from its data. */
final class ImageBuilder {
  private static final long STREAM_BITS = 1 << 20;

  private final Descriptor descriptor;
  private final StepReader steps;
  private final DataBuilder dataBuilder;
  private List<Packer> packers = List.of();
  private final BitBuffer data = new BitBuffer();
  private long used;
  private boolean streamed;

  ImageBuilder(Descriptor descriptor, StepReader steps, DataBuilder dataBuilder) {
    this.descriptor = descriptor;
    this.steps = steps;
    this.dataBuilder = dataBuilder;
  }

  /** Writes the next file. */
  void build(ImageOutput out) throws IOException {
    for (int code; (code = steps.code()) != SkeletonStep.END_FILE; ) {
      switch (code) {
        case SkeletonStep.BYTES -> write(steps.bytes(), out);
        case SkeletonStep.PACKING -> choose(steps.code());
        case SkeletonStep.PACK -> pack(out);
        case SkeletonStep.EITHER -> either(out);
        case SkeletonStep.BLOCK -> out.beginBlock();
        case SkeletonStep.END_BLOCK -> endBlock(out);
        case SkeletonStep.STREAM -> stream(out);
        default -> throw steps.damaged();
      }
    }
  }

  /** Takes any last steps, which make no data. */
  void finish() throws IOException {
    if (gather(1) > 0 || steps.code() != SkeletonStep.END) {
      throw streamed
          ? new RefusedEditException("the records no longer end with a whole byte")
          : steps.damaged();
    }
  }

  private static void write(byte[] bytes, ImageOutput out) throws IOException {
    out.write(bytes, bytes.length);
  }

  private void endBlock(ImageOutput out) throws IOException {
    int level = steps.code();
    AssembledBlock form = Containers.assembled(steps.bytes());
    if (form == null) {
      throw steps.damaged();
    }
    out.endBlock(level, form);
  }

  private void choose(int code) throws IOException {
    Packing packing = code < 0 ? descriptor.storage().packing() : SkeletonStep.PACKINGS.get(code);
    if (packing == null) {
      throw steps.damaged();
    }
    packers = SkeletonStep.packers(packing, descriptor.machine());
  }

  private void pack(ImageOutput out) throws IOException {
    long bits = steps.number();
    Packer packer = packers.get(steps.code());
    int flags = steps.code();
    byte[] difference = steps.bytes();
    long at = take(bits);
    String problem = packer.problemWith(data.array(), at, bits);
    if (problem != null) {
      throw new RefusedEditException("a block cannot hold an edited value: its " + problem);
    }
    int length = packer.pack(data.array(), at, bits, flags == SkeletonStep.LAST);
    byte[] stored = packer.stored();
    for (int i = 0; i < difference.length; i++) {
      stored[i] ^= difference[i];
    }
    out.write(stored, length - (flags == SkeletonStep.CUT ? 1 : 0));
  }

  private void either(ImageOutput out) throws IOException {
    long bits = steps.number();
    byte[] original = steps.bytes();
    byte[] stored = steps.bytes();
    long at = take(bits);
    if (Arrays.equals(original, Bits.slice(data.array(), at, bits))) {
      write(stored, out);
    } else {
      int length = packers.get(0).pack(data.array(), at, bits, false);
      out.write(packers.get(0).stored(), length);
    }
  }

  private void stream(ImageOutput out) throws IOException {
    streamed = true;
    dataBuilder.allowResizing();
    for (long bits; (bits = gather(STREAM_BITS) & -Byte.SIZE) > 0; used += bits) {
      write(Bits.slice(data.array(), used, bits), out);
    }
  }

  /** Passes the next bits of data, and says where they are. */
  private long take(long bits) throws IOException {
    if (gather(bits) < bits) {
      throw steps.damaged();
    }
    used += bits;
    return used - bits;
  }

  /** Makes data until so many bits wait or it ends, and says how many wait. */
  private long gather(long bits) throws IOException {
    if (data.size() - used < bits) {
      data.dropFirst(used);
      used = 0;
      boolean more = true;
      while (more && data.size() < bits) {
        more = dataBuilder.step(data) != SkeletonStep.END;
      }
    }
    return data.size() - used;
  }

  /** Whether the file was nothing but its data. */
  boolean wasStreamed() {
    return streamed;
  }
}
