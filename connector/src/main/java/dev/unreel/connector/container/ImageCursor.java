package dev.unreel.connector.container;

import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.api.Internal;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * The place that a container's reader has reached in an image. Each byte that it passes becomes a
 * block's data, damage or counted overhead, so the input's bits always add up.
 */
@Experimental
public final class ImageCursor {
  /** The longest block of any container. */
  @Internal public static final int LONGEST_BLOCK = 0xFFFFFF;

  /** The most damage that makes one reject. */
  @Internal public static final int DAMAGE_BYTES = 1 << 20;

  private final ByteReader in;
  private final Ledger ledger;
  private byte[] data = new byte[0];

  ImageCursor(ByteReader in, Ledger ledger) {
    this.in = in;
    this.ledger = ledger;
  }

  /** How many bytes of the image come before the next. */
  public long position() {
    return in.position();
  }

  /** A copy of the next {@code count} bytes, or of all that are left. It passes none of them. */
  public ByteBuffer peek(int count) throws IOException {
    return ByteBuffer.wrap(in.peek(count));
  }

  /**
   * Passes a block of {@code length} bytes, with the container's own bytes before and after it. It
   * is damage instead if that length is impossible, or the image ends before the data does.
   */
  public Block block(int before, int length, int after) throws IOException {
    if (length <= 0 || length > LONGEST_BLOCK) {
      return damage(before, length + " is not the length of a block of up to 16 MiB");
    }
    int left = in.fill(before + length);
    if (left < before + length) {
      return damage(left, "the image ends inside a block of " + length + " bytes");
    }
    long offset = in.position();
    pass(before);
    Block block = read(Block.Kind.DATA, offset, length, "");
    pass(after);
    return block;
  }

  /** The same for a block whose data is not to be trusted, so that its records are rejected. */
  public Block badBlock(int before, int length, int after, String problem) throws IOException {
    Block block = block(before, length, after);
    return block.is(Block.Kind.DATA) ? block.as(Block.Kind.BAD, problem) : block;
  }

  /** Passes bytes that are no block, at least one, and has them rejected. */
  public Block damage(int length, String problem) throws IOException {
    return read(Block.Kind.DAMAGE, in.position(), in.fill(Math.max(1, length)), problem);
  }

  /** Passes a tape mark of so many bytes. */
  public Block mark(int length) throws IOException {
    Block mark = Block.mark(in.position());
    pass(length);
    return mark;
  }

  /** Passes bytes of the container's own, such as a header or a gap. */
  public void pass(int bytes) throws IOException {
    ledger.add(Overhead.CONTAINER, in.skip(bytes) * 8);
  }

  @Internal
  public ByteReader in() {
    return in;
  }

  @Internal
  public Ledger ledger() {
    return ledger;
  }

  private Block read(Block.Kind kind, long offset, int length, String problem) throws IOException {
    data = data.length < length ? new byte[length] : data;
    long dataOffset = in.position();
    return new Block(kind, offset, dataOffset, data, in.read(data, 0, length) * 8L, problem);
  }
}
