package dev.unreel.cli.lossless;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32C;
import java.util.zip.GZIPOutputStream;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder of version 1, written from the manual. Every release must restore it, so it stays. */
class StoredFormatTest {
  private static final HexFormat HEX = HexFormat.of();

  @TempDir Path folder;

  /** Words are numbers, or bytes in hexadecimal after an x. */
  private void steps(String name, String words) throws IOException {
    try (OutputStream gzip = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      BinaryEncoder out = EncoderFactory.get().directBinaryEncoder(gzip, null);
      for (String word : words.split(" +", -1)) {
        if (word.startsWith("x")) {
          out.writeBytes(HEX.parseHex(word.substring(1)));
        } else {
          out.writeLong(Long.parseLong(word));
        }
      }
    }
  }

  @Test
  void versionOneIsRestored() throws IOException {
    // The data is FF, then the record C1C2: the frames 77, 74, 07 and 02, with odd parity.
    String file = "aa" + "ff7c0702" + "bb";
    steps("skeleton-00000.data.gz", "1 8 xff  2 0 0 1 16 0  3 0 0  0 0");
    steps("skeleton-00000.image.gz", "4 xaa  5 1  6 24 1 0 x80  4 xbb  11  0");
    Path part =
        Files.writeString(folder.resolve("part-00000.jsonl"), "{\"a\":\"AB\",\"_residue\":null}\n");
    CRC32C checksum = new CRC32C();
    checksum.update(HEX.parseHex("c1c210"));
    Files.writeString(
        folder.resolve("lossless.json"),
        """
        {"formatVersion": 1, "byKind": false,
         "inputs": [{"records": 1, "checksum": %d,
           "files": [{"name": "in", "bytes": 6, "sha256": "%2$s", "blocksSha256": "%2$s"}]}],
         "descriptor": {"name": "d", "files": {"d": "{unreel: 1, record: {fields: [a: char(2)]}}"},
           "settings": [["record.residue", "true"]]}}"""
            .formatted(checksum.getValue(), DigestUtils.sha256Hex(HEX.parseHex(file))));

    assertThat(HEX.formatHex(new LosslessFolder(folder, part).restored()), is(file));
  }
}
