package dev.unreel.connector.archive.zip;

import dev.unreel.connector.archive.ArchiveProvider;
import dev.unreel.connector.archive.Member;
import dev.unreel.connector.input.Slice;
import dev.unreel.schemas.error.UnreelException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.deflate.DeflateCompressorInputStream;
import org.apache.commons.compress.compressors.deflate.DeflateParameters;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Lists a zip by its central directory; or, if that is lost, by the header before each member. */
public final class ZipProvider implements ArchiveProvider {
  /** "PK", 3, 4, a version up to 6.3, any flags, and a method below 100. */
  private static final Pattern LOCAL_HEADER =
      Pattern.compile("504b0304[0-3].(0.|1[0-3])....[0-6].00");

  private static final int HEADER_START = 10;
  private static final int END_BYTES = 22;
  private static final int ZIP64_END_BYTES = 76;

  /** Enough of a file's end to hold the longest comment and the records before it. */
  private static final int TAIL_BYTES = 66_000;

  @Override
  public String name() {
    return "zip";
  }

  @Override
  public boolean recognises(byte[] start) {
    return start.length >= HEADER_START
        && LOCAL_HEADER.matcher(HexFormat.of().formatHex(start, 0, HEADER_START)).matches();
  }

  @Override
  public void list(SeekableByteChannel archive, Listing out) throws IOException {
    long declared = declaredCount(archive);
    out.expect(declared);
    List<ZipArchiveEntry> entries;
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new Slice(name(), archive, 0, archive.size(), () -> {}))
            .get()) {
      entries = Collections.list(zip.getEntriesInPhysicalOrder());
      // The library takes a damaged entry for the end of the directory. Old counts wrap at 16 bits.
      if ((char) entries.size() != (char) declared) {
        throw new ZipException();
      }
    } catch (IOException | RuntimeException e) {
      out.damage("its directory is missing or damaged, so members may be missing");
      listByHeaders(archive, out);
      return;
    }
    for (ZipArchiveEntry entry : entries) {
      add(entry, entry.getCompressedSize(), out);
    }
  }

  /** The count of entries in the end record, or in the Zip64 record that comes before it. */
  private static long declaredCount(SeekableByteChannel archive) throws IOException {
    archive.position(Math.max(0, archive.size() - TAIL_BYTES));
    byte[] tail = Channels.newInputStream(archive).readAllBytes();
    String text = new String(tail, StandardCharsets.ISO_8859_1);
    ByteBuffer numbers = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
    int end = text.lastIndexOf("PK\5\6", tail.length - END_BYTES);
    if (text.startsWith("PK\6\6", end - ZIP64_END_BYTES)) {
      return numbers.getLong(end - ZIP64_END_BYTES + 32);
    }
    return end < 0 ? 0 : numbers.getChar(end + 10);
  }

  /** A member's sizes may follow its data, so each is added once the next has been looked for. */
  private static void listByHeaders(SeekableByteChannel archive, Listing out) throws IOException {
    InputStream bytes = new BufferedInputStream(Channels.newInputStream(archive.position(0)));
    long size = archive.size();
    ZipArchiveEntry last = null;
    try (ZipArchiveInputStream zip = new ZipArchiveInputStream(bytes, "UTF-8", true, true)) {
      do {
        ZipArchiveEntry next = zip.getNextEntry();
        if (last != null) {
          add(last, last.getCompressedSize(), out);
        }
        last = next;
      } while (last != null);
    } catch (UnreelException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      if (last != null) {
        // With no size, it has all the rest; and more than that if the archive ends inside it.
        long rest = size - last.getDataOffset();
        boolean cut = e instanceof EOFException || String.valueOf(e.getMessage()).contains("Trunc");
        long known = last.getCompressedSize();
        add(last, known >= 0 ? known : rest + (cut ? 1 : 0), out);
      }
    }
  }

  private static void add(ZipArchiveEntry entry, long storedSize, Listing out) throws IOException {
    if (entry.isUnixSymlink()) {
      out.passOver(entry.getName(), "link");
    } else if (!entry.isDirectory() || entry.getSize() > 0) {
      boolean encrypted = entry.getGeneralPurposeBit().usesEncryption();
      out.add(
          Member.stored(entry.getName(), entry.getDataOffset(), storedSize)
              .decodedBy(new Method(entry.getMethod(), encrypted, entry.getCrc()), entry.getSize())
              .withModified(Instant.ofEpochMilli(entry.getTime())));
    }
  }

  /** Decompresses a member, and fails at its end unless it has this CRC. */
  private record Method(int code, boolean encrypted, long crc) implements Member.Decoder {
    @Override
    public InputStream decode(InputStream stored) throws IOException {
      CheckedInputStream data = new CheckedInputStream(decompress(stored), new CRC32());
      return new ProxyInputStream(data) {
        @Override
        protected void afterRead(int count) throws IOException {
          if (count < 0 && data.getChecksum().getValue() != crc) {
            throw new ZipException("its data does not match its CRC");
          }
        }
      };
    }

    private InputStream decompress(InputStream stored) throws IOException {
      if (encrypted) {
        throw new ZipException("it is encrypted; unpack it first, with its password");
      }
      return switch (code) {
        case 0 -> stored;
        case 8 -> {
          DeflateParameters raw = new DeflateParameters();
          raw.setWithZlibHeader(false);
          yield new DeflateCompressorInputStream(stored, raw);
        }
        case 9 -> new Deflate64CompressorInputStream(stored);
        case 12 -> new BZip2CompressorInputStream(stored);
        case 93 -> new ZstdCompressorInputStream(stored);
        default -> throw new ZipException("zip's method " + code + " is unknown; unpack it first");
      };
    }
  }
}
