package dev.unreel.connector.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A file in an archive.
 *
 * @param path with {@code /} between its steps
 * @param offset where its stored bytes start in the archive
 * @param storedSize how many they are; if that passes the archive's end, the member is cut short
 * @param size of its data; negative if only decoding it tells
 * @param decoder null if the stored bytes are the data, which can then be split among workers
 * @param modified null if the archive does not say
 * @param storage its record format, as keys of a descriptor's {@code storage} with values in YAML;
 *     they apply unless the descriptor gives a framing or a length
 */
public record Member(
    String path,
    long offset,
    long storedSize,
    long size,
    @Nullable Decoder decoder,
    @Nullable Instant modified,
    Map<String, String> storage)
    implements Serializable {

  /** Makes a member's data of its stored bytes, on any worker. */
  public interface Decoder extends Serializable {
    /** Any failure, here or in reading, is reported as damage to this member alone. */
    InputStream decode(InputStream stored) throws IOException;
  }

  /** A member whose data lies in the archive as it is. */
  public static Member stored(String path, long offset, long size) {
    return new Member(path, offset, size, size, null, null, Map.of());
  }

  /** A copy whose stored bytes must be decoded, which gives data of this size. */
  public Member decodedBy(Decoder how, long dataSize) {
    return new Member(path, offset, storedSize, dataSize, how, modified, storage);
  }

  public Member withModified(Instant time) {
    return new Member(path, offset, storedSize, size, decoder, time, storage);
  }

  /** A copy with a record format, such as {@code Map.of("framing", "vb")}. */
  public Member withStorage(Map<String, String> keys) {
    return new Member(path, offset, storedSize, size, decoder, modified, Map.copyOf(keys));
  }
}
