package dev.unreel.connector.input;

import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.storage.Storage;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Reads an input's bytes in order, with as much look-ahead as its caller asks for. */
public final class ByteReader implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;

  /** The first read is small, since many inputs are opened only to see what they are. */
  public static final int FIRST_BYTES = 1 << 12;

  /** Any file may expand by this much, since a small one of blanks has no bound to its ratio. */
  public static final long FREE_EXPANSION = 1 << 28;

  private final String name;
  private final ReadableByteChannel channel;
  private final long size;
  private final @Nullable ByteReader compressed;
  private ByteBuffer buffer = ByteBuffer.allocate(0);
  private long position;
  private boolean ended;
  private @Nullable Input source;
  private long storedSize;
  private int mostExpansion = Integer.MAX_VALUE;
  private long expanded;

  private ByteReader(
      String name, ReadableByteChannel channel, long size, @Nullable ByteReader compressed) {
    this.name = name;
    this.channel = channel;
    this.size = channel instanceof SeekableByteChannel ? size : Input.UNKNOWN_SIZE;
    this.compressed = compressed;
  }

  /** Opens an input, and decompresses it if it is gzip, bzip2 or zstd. */
  public static ByteReader open(Input input) throws IOException {
    return open(input, Storage.USUAL_EXPANSION);
  }

  /** The same, for a file that may expand to so many times its size. */
  public static ByteReader open(Input input, int mostExpansion) throws IOException {
    return open(input, mostExpansion, false);
  }

  /** The same. What is, or may be, an {@code archive} is read up to any {@link #damage}. */
  public static ByteReader open(Input input, int mostExpansion, boolean archive)
      throws IOException {
    ByteReader stored = new ByteReader(input.name(), input.open(), input.size(), null);
    try {
      Compression form = Compression.of(stored, archive);
      ByteReader reader = stored;
      if (form != null) {
        InputStream rest = stored.new Rest();
        ReadableByteChannel plain =
            archive || input.isMember()
                ? new SalvageChannel(stored, () -> form.decompress(rest))
                : Channels.newChannel(form.open(input.name(), rest));
        reader = new ByteReader(input.name(), plain, Input.UNKNOWN_SIZE, stored);
      }
      reader.source = input;
      reader.storedSize = input.size();
      reader.mostExpansion = mostExpansion;
      return reader;
    } catch (IOException e) {
      stored.close();
      input.requireUnchanged();
      throw String.valueOf(e.getMessage()).startsWith(input.name())
          ? e
          : unreadable(input.name(), e);
    }
  }

  /** Reads bytes that are at hand. */
  public static ByteReader of(String name, byte[] bytes) {
    ByteReader reader =
        new ByteReader(
            name, Channels.newChannel(InputStream.nullInputStream()), Input.UNKNOWN_SIZE, null);
    reader.buffer = ByteBuffer.wrap(bytes);
    reader.ended = true;
    return reader;
  }

  public String name() {
    return name;
  }

  /** Whether reading can start anywhere, which also means that {@link #size} is known. */
  public boolean canSeek() {
    return size != Input.UNKNOWN_SIZE;
  }

  public long size() {
    return size;
  }

  public long position() {
    return position;
  }

  /** Once a member or an archive has ended: why it did so early, if it did. */
  public @Nullable InputDamage damage() {
    InputDamage beneath = compressed == null ? null : compressed.damage();
    return beneath == null && channel instanceof SalvageChannel data ? data.damage() : beneath;
  }

  /** How much of the file as stored has been read. */
  public long storedPosition() {
    return compressed != null ? compressed.position : position;
  }

  /** How many bytes decompression has made so far, of the file and of blocks in it. */
  public long expanded() {
    return expanded;
  }

  /** Counts bytes that decompression made, and refuses a file that makes too many. */
  public void addExpanded(long bytes) throws ExpansionException {
    expanded += bytes;
    if ((expanded - FREE_EXPANSION) / mostExpansion > Math.max(storedSize, storedPosition())) {
      throw new ExpansionException(name, mostExpansion);
    }
  }

  /** Moves to another position, which needs {@link #canSeek}. */
  public void seek(long target) throws IOException {
    long inBuffer = target - position + buffer.position();
    if (inBuffer >= 0 && inBuffer <= buffer.limit()) {
      buffer.position((int) inBuffer);
    } else {
      ((SeekableByteChannel) channel).position(target);
      ended = false;
      buffer.limit(0);
    }
    position = target;
  }

  /** The next {@code count} bytes, or all that are left, without passing them. */
  public byte[] peek(int count) throws IOException {
    int available = fill(count);
    return Arrays.copyOfRange(buffer.array(), buffer.position(), buffer.position() + available);
  }

  /** Looks ahead, and says how many of the next {@code count} bytes exist. */
  public int fill(int count) throws IOException {
    while (!ended && buffer.remaining() < count) {
      int room = room();
      buffer = room > buffer.capacity() ? ByteBuffer.allocate(room).put(buffer) : buffer.compact();
      while (!ended && buffer.hasRemaining() && buffer.position() < count) {
        ended = !readChannel(buffer);
      }
      buffer.flip();
    }
    return Math.min(count, buffer.remaining());
  }

  /** The byte this far ahead, which {@link #fill} must have found. */
  public int byteAt(int ahead) {
    return buffer.get(buffer.position() + ahead) & 0xFF;
  }

  /** The little-endian 16 bits this far ahead, which {@link #fill} must have found. */
  public int littleShortAt(int ahead) {
    return Character.reverseBytes(buffer.getChar(buffer.position() + ahead));
  }

  /** The little-endian 32 bits this far ahead, which {@link #fill} must have found. */
  public int littleIntAt(int ahead) {
    return Integer.reverseBytes(buffer.getInt(buffer.position() + ahead));
  }

  /**
   * The first distance from {@code from} at which the little-endian 32 bits pass a test. The search
   * ends at {@code to}, or at the last three bytes that {@link #fill} has found.
   */
  public int findInt(int from, int to, IntPredicate test) {
    byte[] bytes = buffer.array();
    int start = buffer.position();
    int end = Math.min(to, buffer.remaining() - 3);
    int word = from < end ? littleIntAt(from) << 8 : 0;
    int at = from;
    for (; at < end; at++) {
      word = word >>> 8 | bytes[start + at + 3] << 24;
      if (test.test(word)) {
        break;
      }
    }
    return at;
  }

  /** Reads {@code count} bytes, or all that are left, and says how many. */
  public int read(byte[] target, int from, int count) throws IOException {
    int buffered = Math.min(count, buffer.remaining());
    buffer.get(target, from, buffered);
    position += buffered;
    ByteBuffer rest = ByteBuffer.wrap(target, from + buffered, count - buffered);
    boolean more = !ended;
    while (more && rest.hasRemaining()) {
      buffer.limit(0);
      more = readChannel(rest);
    }
    position += rest.position() - from - buffered;
    return rest.position() - from;
  }

  /** Passes {@code count} bytes, or all that are left, and says how many. */
  public long skip(long count) throws IOException {
    long left = count;
    while (left > 0 && fill(1) > 0) {
      int step = (int) Math.min(left, buffer.remaining());
      buffer.position(buffer.position() + step);
      position += step;
      left -= step;
    }
    return count - left;
  }

  /** Fails if the input has changed, since what was read may then be a mixture. */
  @Override
  public void close() throws IOException {
    channel.close();
    if (source != null) {
      source.requireUnchanged();
    }
  }

  /** Room grows with the bytes that really come, not with a length that data claims. */
  private int room() {
    if (buffer.capacity() == 0) {
      return FIRST_BYTES;
    }
    int usual = canSeek() ? (int) Math.min(BUFFER_BYTES, size + 1) : BUFFER_BYTES;
    return Math.max(usual, buffer.remaining() == buffer.capacity() ? buffer.capacity() * 2 : 0);
  }

  private boolean readChannel(ByteBuffer target) throws IOException {
    int count;
    try {
      count = channel.read(target);
    } catch (UnreelException e) {
      throw e;
    } catch (IOException e) {
      throw compressed == null ? unreadable(name, e) : Compression.damaged(name, e);
    }
    if (compressed != null) {
      addExpanded(Math.max(0, count));
    }
    return count >= 0;
  }

  /** The error for an input that fails, with a hint unless the cause has its own. */
  public static UnreelException unreadable(String name, IOException cause) {
    String reason = String.valueOf(cause.getMessage());
    String hint = reason.contains("\n") ? "" : "check its disk, or copy it again";
    return new UnreelException(Diagnostic.of(name + " cannot be read: " + reason, hint), cause);
  }

  /** The bytes that are left, as a stream. */
  private final class Rest extends InputStream {
    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int from, int count) throws IOException {
      int got = ByteReader.this.read(target, from, count);
      return got == 0 && count > 0 ? -1 : got;
    }

    @Override
    public void close() throws IOException {
      ByteReader.this.close();
    }
  }
}
