package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Layout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** PL/I source in a folder, and the layout that it gives. */
record SampleSource(Path folder, String machine) {
  Descriptor load(String text, String... settings) {
    Map<String, String> keys =
        new HashMap<>(Map.of("machine", machine, "storage.length", "4000 bytes"));
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      keys.put("record." + parts[0], parts[1]);
    }
    return Descriptor.ofPli(write("record.pl1", text), keys);
  }

  /**
   * Each named elementary field and its offset, then the record's size, in units of so many bits.
   */
  String offsets(int unit, String text, String... settings) {
    Layout layout = load(text, settings).layout();
    return layout.fields().stream()
            .filter(field -> field.type() != null && !field.name().isEmpty())
            .map(field -> field.name() + "@" + show(field.offset().least(), unit) + " ")
            .collect(Collectors.joining())
        + "="
        + show(layout.size().least(), unit);
  }

  Path write(String name, String text) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String show(long bits, int unit) {
    return bits / unit + (bits % unit == 0 ? "" : "+" + bits % unit);
  }
}
