package dev.unreel.connector.archive.zip;

import dev.unreel.connector.archive.ArchiveProvider;
import dev.unreel.connector.archive.Member;
import dev.unreel.connector.input.Slice;
import dev.unreel.schemas.error.UnreelException;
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
import java.util.Objects;
import java.util.function.IntPredicate;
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
import org.jspecify.annotations.Nullable;

/** Lists a zip by its central directory; or, if that is lost, by the header before each member. */
public final class ZipProvider implements ArchiveProvider {
  /** "PK", 3, 4, a version up to 6.3, any flags, and a method below 100. */
  private static final Pattern LOCAL_HEADER =
      Pattern.compile("504b0304[0-3].(0.|1[0-3])....[0-6].00");

  private static final int HEADER_MARK = 0x504B0304;
  private static final int SIZES_MARK = 0x504B0708;
  private static final int DIRECTORY_MARK = 0x504B0102;
  private static final int SIZES_BYTES = 12;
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
    byte[] tail = read(archive, Math.max(0, archive.size() - TAIL_BYTES), TAIL_BYTES).array();
    String text = new String(tail, StandardCharsets.ISO_8859_1);
    int end = text.lastIndexOf("PK\5\6", tail.length - END_BYTES);
    ByteBuffer numbers = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
    long declared = end < 0 ? 0 : numbers.getChar(end + 10);
    if (text.startsWith("PK\6\6", end - ZIP64_END_BYTES)) {
      declared = numbers.getLong(end - ZIP64_END_BYTES + 32);
    }
    out.expect(declared);
    List<ZipArchiveEntry> entries = directory(archive);
    // A directory that has a member before its first, or after itself, is that of another zip: one
    // that is stored in an archive that was cut short, or one that was joined on.
    long first =
        entries == null || entries.isEmpty()
            ? archive.size()
            : entries.get(0).getLocalHeaderOffset();
    boolean foreign =
        (first > 0 && isHeader(archive, 0)) || text.lastIndexOf("PK\3\4") >= end + END_BYTES;
    // The library takes a damaged entry for the end of the directory. Old counts wrap at 16 bits.
    if (entries == null || foreign || (char) entries.size() != (char) declared) {
      out.damage("its directory is missing or damaged, so members may be missing");
      for (long at = find(archive, 0, word -> word == HEADER_MARK); at < archive.size(); ) {
        long next = isHeader(archive, at) ? addByHeader(archive, at, end < 0, out) : at + 1;
        at = find(archive, next, word -> word == HEADER_MARK);
      }
      return;
    }
    for (ZipArchiveEntry entry : entries) {
      add(entry, entry.getDataOffset(), out);
    }
  }

  /** The entries of the last directory in the order of their data; null if it cannot be read. */
  private static @Nullable List<ZipArchiveEntry> directory(SeekableByteChannel archive) {
    try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(rest(archive, 0)).get()) {
      return Collections.list(zip.getEntriesInPhysicalOrder());
    } catch (IOException | RuntimeException e) {
      return null;
    }
  }

  /** Adds the member whose own header lies here, and says where to look for the next. */
  private static long addByHeader(SeekableByteChannel archive, long at, boolean cut, Listing out)
      throws IOException {
    ZipArchiveEntry entry;
    try (ZipArchiveInputStream zip =
        new ZipArchiveInputStream(Channels.newInputStream(rest(archive, at)))) {
      entry = Objects.requireNonNull(zip.getNextEntry());
    } catch (UnreelException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      return at + 1;
    }
    long data = at + entry.getDataOffset();
    if (entry.getCompressedSize() < 0) {
      findSizes(archive, data, cut, entry);
    }
    add(entry, data, out);
    return data + Math.min(entry.getCompressedSize(), archive.size());
  }

  /**
   * Looks for the CRC and stored size that follow a member's data. They come after a mark or, in
   * old archives, just before the next header. The data may hold either, so the size must fit.
   */
  private static void findSizes(
      SeekableByteChannel archive, long data, boolean cut, ZipArchiveEntry entry)
      throws IOException {
    IntPredicate marks =
        word -> word == SIZES_MARK || word == HEADER_MARK || word == DIRECTORY_MARK;
    for (long at = data - 1; (at = find(archive, at + 1, marks)) < archive.size(); ) {
      boolean marked = Integer.reverseBytes(read(archive, at, 4).getInt()) == SIZES_MARK;
      long end = marked ? at : at - SIZES_BYTES;
      ByteBuffer sizes = read(archive, marked ? at + 4 : end, 8);
      if (end >= data && (sizes.limit() < 8 || sizes.getInt(4) == (int) (end - data))) {
        entry.setCrc(sizes.limit() < 4 ? 0 : Integer.toUnsignedLong(sizes.getInt(0)));
        entry.setCompressedSize(end - data);
        return;
      }
    }
    // It has all the rest, and more than that if the archive ends inside it.
    entry.setCompressedSize(archive.size() - data + (cut ? 1 : 0));
  }

  private boolean isHeader(SeekableByteChannel archive, long at) throws IOException {
    return recognises(read(archive, at, HEADER_START).array());
  }

  /** Where four bytes next pass a test; the archive's size if none do. */
  private static long find(SeekableByteChannel archive, long from, IntPredicate mark)
      throws IOException {
    InputStream in = Channels.newInputStream(rest(archive, from));
    byte[] piece = new byte[1 << 12];
    int word = 0;
    long at = from;
    for (int count; (count = in.read(piece)) > 0; at += count) {
      for (int i = 0; i < count; i++) {
        word = word << 8 | (piece[i] & 0xFF);
        if (mark.test(word)) {
          return at + i - 3;
        }
      }
    }
    return archive.size();
  }

  /** So many bytes, or all that are left. */
  private static ByteBuffer read(SeekableByteChannel archive, long at, int count)
      throws IOException {
    return ByteBuffer.wrap(Channels.newInputStream(rest(archive, at)).readNBytes(count))
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  private static Slice rest(SeekableByteChannel archive, long from) throws IOException {
    return new Slice("zip", archive, from, Math.max(0, archive.size() - from), () -> {});
  }

  private static void add(ZipArchiveEntry entry, long data, Listing out) throws IOException {
    if (entry.isUnixSymlink()) {
      out.passOver(entry.getName(), "link");
    } else if (!entry.isDirectory() || entry.getSize() > 0) {
      boolean encrypted = entry.getGeneralPurposeBit().usesEncryption();
      out.add(
          Member.stored(entry.getName(), data, entry.getCompressedSize())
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
