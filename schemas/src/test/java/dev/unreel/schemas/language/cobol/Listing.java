package dev.unreel.schemas.language.cobol;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Resolves a copybook, and lists its elementary fields as {@code NAME@offset+size} in bytes. */
final class Listing {
  private Listing() {}

  static Layout layout(Path folder, byte[] source, String... settings) throws IOException {
    Map<String, String> keys = new HashMap<>();
    for (String setting : settings) {
      keys.put(
          setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
    }
    return Descriptor.ofCopybook(Files.write(folder.resolve("record.cpy"), source), keys).layout();
  }

  static String of(Path folder, String source, String... settings) throws IOException {
    return of(layout(folder, source.getBytes(UTF_8), settings));
  }

  static String of(Layout layout) {
    int unit = layout.machine().byteBits();
    return layout.fields().stream()
            .filter(field -> field.type() != null && field.isOutput())
            .map(
                f ->
                    f.path()
                        + "@"
                        + f.offset().most() / unit
                        + "+"
                        + f.elementSize().most() / unit
                        + " ")
            .collect(Collectors.joining())
        + "="
        + layout.size().most() / unit;
  }
}
