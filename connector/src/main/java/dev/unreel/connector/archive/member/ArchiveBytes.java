package dev.unreel.connector.archive.member;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.Slice;
import java.io.IOException;
import java.io.Serializable;
import java.nio.channels.SeekableByteChannel;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of an archive after any decompression, in which reading can start anywhere.
 *
 * @param spool the key of their {@link Spool}; null if they are the source's own
 */
record ArchiveBytes(Input source, long size, int mostExpansion, @Nullable UUID spool)
    implements Serializable {

  /** Opens some of them. */
  Slice open(long offset, long count) throws IOException {
    if (spool == null) {
      SeekableByteChannel whole = (SeekableByteChannel) source.open();
      return new Slice(source.name(), whole, offset, count, whole);
    }
    Spool copy = Spool.use(spool);
    try {
      SeekableByteChannel whole = copy.fill(source, mostExpansion, size);
      return new Slice(source.name(), whole, offset, count, copy::release);
    } catch (IOException | RuntimeException e) {
      copy.release();
      throw e;
    }
  }
}
