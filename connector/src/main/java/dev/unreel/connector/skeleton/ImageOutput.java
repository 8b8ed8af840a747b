package dev.unreel.connector.skeleton;

import dev.unreel.connector.container.AssembledBlock;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One file that is being restored. */
final class ImageOutput {
  private final OutputStream out;
  private final FileSummer summer = new FileSummer();
  private @Nullable ByteArrayOutputStream block;

  /** The original form of the block that was stored last, until anything follows it. */
  private @Nullable AssembledBlock previous;

  private int previousContentSize;

  ImageOutput(OutputStream out) {
    this.out = out;
  }

  void write(byte[] bytes, int length) throws IOException {
    if (block != null) {
      block.write(bytes, 0, length);
    } else {
      summer.addPlain(bytes, 0, length);
      store(bytes, length);
    }
  }

  /** Gathers what follows as the data of an {@link AssembledBlock}. */
  void beginBlock() {
    block = new ByteArrayOutputStream();
  }

  void endBlock(int level, AssembledBlock original) throws IOException {
    byte[] data = Objects.requireNonNull(block).toByteArray();
    block = null;
    byte[] content = original.compress(data, level);
    byte[] stored = original.stored(content);
    summer.addBlock(data);
    store(stored, stored.length);
    previous = original;
    previousContentSize = content.length;
  }

  FileSum finish(String name) {
    return summer.finish(name);
  }

  private void store(byte[] bytes, int length) throws IOException {
    if (previous != null) {
      previous.amendFollowing(bytes, length, previousContentSize);
      previous = null;
    }
    summer.addStored(bytes, 0, length);
    out.write(bytes, 0, length);
  }
}
