package dev.unreel.connector.archive;

import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.plugin.Provider;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;

/**
 * A format of archive. It says where each member lies, and Unreel does the rest: choosing members,
 * opening archives inside them, reading them in parallel and accounting for the bits.
 *
 * <pre>{@code
 * public void list(SeekableByteChannel archive, Listing out) throws IOException {
 *   for (Header header; (header = Header.read(archive)) != null; ) {
 *     out.add(Member.stored(header.name(), archive.position(), header.size()));
 *     archive.position(archive.position() + header.size());
 *   }
 * }
 * }</pre>
 */
public interface ArchiveProvider extends Provider {
  /** Whether an archive of this format starts so. It is given 4 KiB, or all of a shorter file. */
  boolean recognises(byte[] start);

  /**
   * Gives the members in order, and goes on past damage where it can. It must let an {@link
   * UnreelException} pass, since that comes from the disk or from a limit, not from the archive.
   */
  void list(SeekableByteChannel archive, Listing out) throws IOException;

  /** Receives what an archive holds. Folders need not be mentioned. */
  interface Listing {
    void add(Member member) throws IOException;

    /** Notes an entry that has no data of its own. {@code what} is a noun, such as "link". */
    void passOver(String path, String what) throws IOException;

    /** Notes damage that may have cost members, as in "it ends inside a header". */
    void damage(String what);

    /** Notes something odd that need not be damage. */
    void warn(String what);

    /** Refuses an archive that declares too many members, before they are read into memory. */
    void expect(long members) throws IOException;
  }
}
