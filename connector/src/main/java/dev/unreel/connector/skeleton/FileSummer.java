package dev.unreel.connector.skeleton;

import java.security.MessageDigest;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Works out a {@link FileSum}. */
final class FileSummer {
  private final MessageDigest stored = DigestUtils.getSha256Digest();
  private @Nullable MessageDigest blocks;
  private long bytes;

  /** Adds bytes of the file. */
  void addStored(byte[] data, int from, int length) {
    stored.update(data, from, length);
    bytes += length;
  }

  /** Adds bytes outside any assembled block to the sum that ignores compression. */
  void addPlain(byte[] data, int from, int length) {
    if (blocks != null) {
      blocks.update(data, from, length);
    }
  }

  /** Adds the data of a block whose stored bytes come next. Until the first, one sum is enough. */
  void addBlock(byte[] data) {
    try {
      blocks = blocks != null ? blocks : (MessageDigest) stored.clone();
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException(e);
    }
    blocks.update(data);
  }

  FileSum finish(String name) {
    HexFormat hex = HexFormat.of();
    String whole = hex.formatHex(stored.digest());
    return new FileSum(name, bytes, whole, blocks == null ? whole : hex.formatHex(blocks.digest()));
  }
}
