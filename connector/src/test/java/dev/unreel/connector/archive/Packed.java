package dev.unreel.connector.archive;

import dev.unreel.testing.Outside;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes archives with the JDK's zip writer and the machine's tar. Names and contents alternate. */
public final class Packed {
  private Packed() {}

  /** The members are stored as they are unless {@code deflated}. */
  public static byte[] zip(boolean deflated, Object... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < members.length; i += 2) {
        byte[] data = bytes(members[i + 1]);
        ZipEntry entry = new ZipEntry((String) members[i]);
        if (!deflated) {
          CRC32 crc = new CRC32();
          crc.update(data);
          entry.setMethod(ZipEntry.STORED);
          entry.setSize(data.length);
          entry.setCrc(crc.getValue());
        }
        zip.putNextEntry(entry);
        zip.write(data);
      }
    }
    return bytes.toByteArray();
  }

  /** A content that is a {@link Path} makes a link to it. */
  public static byte[] tar(Path folder, String options, Object... members) throws Exception {
    Path tree = Files.createTempDirectory(folder, "tree");
    List<String> arguments = new ArrayList<>(List.of((options + " -f out").split(" ")));
    for (int i = 0; i < members.length; i += 2) {
      Path file = tree.resolve((String) members[i]);
      Files.createDirectories(file.getParent());
      if (members[i + 1] instanceof Path target) {
        Files.createSymbolicLink(file, target);
      } else {
        Files.write(file, bytes(members[i + 1]));
      }
      arguments.add((String) members[i]);
    }
    Outside.output(tree, "tar", arguments.toArray(String[]::new));
    return Files.readAllBytes(tree.resolve("out"));
  }

  /** A copy in which the first byte of some text is another. */
  public static byte[] spoil(byte[] archive, String text) {
    byte[] copy = archive.clone();
    copy[find(archive, text)] ^= 1;
    return copy;
  }

  public static int find(byte[] archive, String text) {
    return new String(archive, StandardCharsets.ISO_8859_1).indexOf(text);
  }

  private static byte[] bytes(Object content) {
    return content instanceof String text
        ? text.getBytes(StandardCharsets.UTF_8)
        : (byte[]) content;
  }
}
