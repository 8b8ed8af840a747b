package dev.unreel.pipelines.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundleTest {
  @TempDir Path folder;

  @Test
  void aFailureLeavesNoJarAndAFullDiskIsNamed() {
    Path full = Path.of("/dev/full");
    Outside.require(Files.exists(full), full.toString());
    Path jar = folder.resolve("new/bundle.jar");

    assertThrows(
        IOException.class, () -> Bundle.write(List.of(folder.resolve("gone.jar")), "p.A", jar));
    IOException failure =
        assertThrows(IOException.class, () -> Bundle.write(List.of(), "p.A", full));

    assertThat(Files.exists(jar.getParent()), is(false));
    assertThat(failure.getMessage(), containsString("cannot write to /dev/full"));
  }

  @Test
  void theFirstFileWinsButServicesAndLicencesAreAllKept() throws IOException {
    Path classes = Files.createDirectories(folder.resolve("classes/p")).getParent();
    Files.writeString(classes.resolve("p/A.class"), "ours");
    Path a =
        jar("a.jar", "p/A.class", "p/B.class", "META-INF/services/S", "LICENSE", "META-INF/A.SF");
    Path b = jar("b.jar", "p/B.class", "META-INF/services/S", "LICENSE", "module-info.class");
    Path bundle = folder.resolve("new/bundle.jar");

    Bundle.write(List.of(classes, a, b), "p.A", bundle);

    Map<String, String> contents = new TreeMap<>();
    try (JarFile jar = new JarFile(bundle.toFile())) {
      assertThat(jar.getManifest().getMainAttributes().getValue("Main-Class"), is("p.A"));
      for (JarEntry entry : Collections.list(jar.entries())) {
        contents.put(entry.getName(), new String(jar.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    contents.remove(JarFile.MANIFEST_NAME);
    assertThat(
        contents,
        is(
            Map.of(
                "p/A.class", "ours",
                "p/B.class", "a.jar",
                "META-INF/services/S", "a.jar\nb.jar\n",
                "META-INF/licenses/a.jar/LICENSE", "a.jar",
                "META-INF/licenses/b.jar/LICENSE", "b.jar")));
  }

  /** A jar whose every file holds the jar's name. */
  private Path jar(String name, String... files) throws IOException {
    Path path = folder.resolve(name);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(path))) {
      for (String file : files) {
        out.putNextEntry(new ZipEntry(file));
        out.write(name.getBytes(UTF_8));
      }
    }
    return path;
  }
}
