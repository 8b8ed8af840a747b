package dev.unreel.connector.input;

import dev.unreel.schemas.error.UnreelException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Some bytes of a channel, as a channel of their own. Several threads may slice one channel. */
public final class Slice implements SeekableByteChannel {
  private final String name;
  private final SeekableByteChannel whole;
  private final long offset;
  private final long size;
  private @Nullable Closeable release;
  private long position;

  /** {@code name} is for errors, and {@code release} is closed with this. */
  public Slice(String name, SeekableByteChannel whole, long offset, long size, Closeable release) {
    this.name = name;
    this.whole = whole;
    this.offset = offset;
    this.size = size;
    this.release = release;
  }

  /** Makes a file that has no name, so that it goes when it is closed or the process ends. */
  public static FileChannel temporaryFile() throws IOException {
    return FileChannel.open(
        Files.createTempFile("unreel-", ".tmp"),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  @Override
  public int read(ByteBuffer target) throws IOException {
    if (position >= size) {
      return -1;
    }
    int limit = target.limit();
    target.limit(target.position() + (int) Math.min(target.remaining(), size - position));
    try {
      synchronized (whole) {
        if (whole.position() != offset + position) {
          whole.position(offset + position);
        }
        int count = whole.read(target);
        position += Math.max(0, count);
        return count;
      }
    } catch (IOException e) {
      throw e instanceof UnreelException ? e : ByteReader.unreadable(name, e);
    } finally {
      target.limit(limit);
    }
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public Slice position(long target) throws IOException {
    if (target < 0) {
      throw new EOFException("an offset lies before the start");
    }
    position = target;
    return this;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public int write(ByteBuffer source) {
    throw new NonWritableChannelException();
  }

  @Override
  public Slice truncate(long newSize) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return release != null;
  }

  @Override
  public void close() throws IOException {
    try (Closeable last = release) {
      release = null;
    }
  }
}
