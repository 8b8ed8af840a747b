package dev.unreel.connector.archive.tar;

import dev.unreel.connector.archive.ArchiveProvider;
import dev.unreel.connector.archive.Member;
import dev.unreel.connector.input.Slice;
import dev.unreel.schemas.error.UnreelException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;

/** Lists a tar, and any that follow it in the same file. After damage it finds the next header. */
public final class TarProvider implements ArchiveProvider {
  private static final int BLOCK = 512;
  private static final Pattern MAGIC = Pattern.compile("ustar(  \\x00|\\x{0}00)");
  private static final Pattern CHECKSUM = Pattern.compile(" *0*[1-7][0-7]*[ \\x00]*");

  private static final List<Byte> FILE_TYPES =
      List.of(TarConstants.LF_OLDNORM, TarConstants.LF_NORMAL, TarConstants.LF_CONTIG);

  /** The most that an entry's long names and extended headers may take. */
  private static final int MOST_HEADER_BYTES = 1 << 22;

  @Override
  public String name() {
    return "tar";
  }

  @Override
  public boolean recognises(byte[] start) {
    return isHeader(start) || has(start, 257, MAGIC);
  }

  /** The library would take an empty checksum for zero, which binary data can add up to. */
  private static boolean isHeader(byte[] start) {
    return has(start, 148, CHECKSUM) && TarUtils.verifyCheckSum(Arrays.copyOf(start, BLOCK));
  }

  private static boolean has(byte[] block, int at, Pattern field) {
    return block.length >= BLOCK
        && field.matcher(new String(block, at, 8, StandardCharsets.ISO_8859_1)).matches();
  }

  @Override
  public void list(SeekableByteChannel archive, Listing out) throws IOException {
    InputStream in = Channels.newInputStream(archive);
    boolean ended = false;
    boolean damaged = false;
    for (long at = 0; at < archive.size(); ) {
      archive.position(at);
      byte[] block = in.readNBytes(BLOCK);
      long next = isHeader(block) ? add(archive.position(at), out) : 0;
      if (next > 0 && ended) {
        out.warn(
            "at byte %d members follow an end mark: tars were joined, or members were wiped by zeros"
                .formatted(at));
      }
      ended = Arrays.equals(block, new byte[block.length]);
      if (next == 0 && !ended && !damaged) {
        out.damage("at byte %d a header is damaged or cut, so members are missing".formatted(at));
      }
      damaged = next == 0 && (damaged || !ended);
      at = Math.max(next, at + BLOCK);
    }
    if (!ended && !damaged) {
      out.damage("it is cut short: it has no end mark, so members may be missing");
    }
  }

  /** Adds the entry that the archive is at, and says where the next starts; 0 if it is damaged. */
  private static long add(SeekableByteChannel archive, Listing out) throws IOException {
    long start = archive.position();
    TarArchiveEntry entry;
    long stored;
    try {
      Slice headers = new Slice("tar", archive, start, MOST_HEADER_BYTES, () -> {});
      entry = new TarArchiveInputStream(Channels.newInputStream(headers)).getNextEntry();
      if (entry == null || !entry.isCheckSumOK()) {
        return 0;
      }
      stored =
          entry.isSparse()
              ? entry.getOrderedSparseHeaders().stream().mapToLong(run -> run.getNumbytes()).sum()
              : entry.getSize();
    } catch (UnreelException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      return 0;
    }
    long data = archive.position();
    if (entry.isLink() || entry.isSymbolicLink()) {
      out.passOver(entry.getName(), "link");
    } else if (entry.isSparse()) {
      out.add(
          Member.stored(entry.getName(), start, data - start + stored)
              .decodedBy(TarProvider::fillHoles, entry.getRealSize())
              .withModified(entry.getLastModifiedTime().toInstant()));
    } else if (entry.isDirectory()) {
      return entry.getLinkFlag() == TarConstants.LF_DIR ? data : data + padded(stored);
    } else if (FILE_TYPES.contains(entry.getLinkFlag())) {
      out.add(
          Member.stored(entry.getName(), data, stored)
              .withModified(entry.getLastModifiedTime().toInstant()));
    } else {
      out.passOver(entry.getName(), "special file");
    }
    return data + padded(Math.min(stored, archive.size()));
  }

  private static long padded(long size) {
    return (size + BLOCK - 1) / BLOCK * BLOCK;
  }

  /** A sparse file's headers are part of its stored bytes, since they say where its holes are. */
  private static InputStream fillHoles(InputStream stored) throws IOException {
    TarArchiveInputStream tar = new TarArchiveInputStream(stored);
    tar.getNextEntry();
    return tar;
  }
}
