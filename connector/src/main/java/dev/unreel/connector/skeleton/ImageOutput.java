package dev.unreel.connector.skeleton;

import dev.unreel.connector.container.AwsBlock;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One file that is being restored. */
final class ImageOutput {
  private final OutputStream out;
  private final FileSummer summing = new FileSummer();
  private @Nullable ByteArrayOutputStream block;

  /** What the next AWS header says of the chunk before it, and what it must say now. */
  private int said;

  private int meant;

  ImageOutput(OutputStream out) {
    this.out = out;
  }

  void write(byte[] bytes, int length) throws IOException {
    if (block != null) {
      block.write(bytes, 0, length);
    } else {
      summing.addPlain(bytes, 0, length);
      store(bytes, length);
    }
  }

  /** Gathers what follows as the data of an AWS or HET block. */
  void beginBlock() {
    block = new ByteArrayOutputStream();
  }

  void endBlock(int level, AwsBlock original) throws IOException {
    byte[] data = Objects.requireNonNull(block).toByteArray();
    block = null;
    byte[] content = original.compress(data, level);
    AwsBlock headers = original.resized(content.length);
    summing.addBlock(data);
    store(headers.stored(content), headers.size());
    said = original.lastLength();
    meant = headers.lastLength();
  }

  FileSum finish(String name) {
    return summing.finish(name);
  }

  private void store(byte[] bytes, int length) throws IOException {
    if (said != meant && length >= 4 && ((bytes[2] & 0xFF) | (bytes[3] & 0xFF) << 8) == said) {
      bytes[2] = (byte) meant;
      bytes[3] = (byte) (meant >> 8);
    }
    said = meant;
    summing.addStored(bytes, 0, length);
    out.write(bytes, 0, length);
  }
}
