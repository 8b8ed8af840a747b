package dev.unreel.connector.archive.member;

import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.InputDamage;
import dev.unreel.connector.input.Slice;
import dev.unreel.schemas.error.UnreelException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of an archive that can only be read from its start, such as a tar.gz, in a temporary
 * file. A process makes the file once, so that to read each member does not cost all before it.
 */
final class Spool {
  private static final int MOST_IDLE = 64;
  private static final long MOST_IDLE_BYTES = 1L << 30;

  /** The least recently used comes first. It also guards each spool's count of users. */
  private static final Map<UUID, Spool> KEPT = new LinkedHashMap<>(16, 0.75f, true);

  private int users;
  private volatile @Nullable FileChannel file;
  private volatile long size;
  private volatile @Nullable InputDamage damage;

  private Spool() {}

  /** The spool that has this key, which the caller must {@link #release}. */
  static Spool use(UUID key) {
    synchronized (KEPT) {
      Spool spool = KEPT.computeIfAbsent(key, unused -> new Spool());
      spool.users++;
      return spool;
    }
  }

  /** Makes the file unless it is there. It stops once it has more than {@code mostBytes}. */
  synchronized FileChannel fill(Input source, int mostExpansion, long mostBytes)
      throws IOException {
    FileChannel copy = file;
    if (copy != null && copy.isOpen()) {
      return copy;
    }
    copy = Slice.temporaryFile();
    try (ByteReader in = ByteReader.open(source, mostExpansion, true)) {
      OutputStream out = Channels.newOutputStream(copy);
      byte[] piece = new byte[1 << 16];
      for (int n; in.position() <= mostBytes && (n = in.read(piece, 0, piece.length)) > 0; ) {
        out.write(piece, 0, n);
      }
      size = in.position();
      damage = in.damage();
    } catch (IOException e) {
      copy.close();
      throw e instanceof UnreelException
          ? e
          : new UnreelException(
              source.name(),
              "it cannot be unpacked into a temporary file: " + e.getMessage(),
              "make room there, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=DIR");
    }
    file = copy;
    return copy;
  }

  long size() {
    return size;
  }

  /** What went wrong as the file was made, if anything. */
  @Nullable InputDamage damage() {
    return damage;
  }

  /** Ends one use, and deletes the oldest of the other files that nobody is using. */
  @SuppressWarnings("ReferenceEquality")
  void release() throws IOException {
    synchronized (KEPT) {
      users--;
      List<Spool> idle = KEPT.values().stream().filter(s -> s.users == 0 && s != this).toList();
      long bytes = idle.stream().mapToLong(Spool::size).sum();
      for (int i = 0; idle.size() - i > MOST_IDLE || bytes > MOST_IDLE_BYTES; i++) {
        try (FileChannel deleted = idle.get(i).file) {
          bytes -= idle.get(i).size;
          KEPT.values().remove(idle.get(i));
        }
      }
    }
  }
}
