package dev.unreel.pipelines.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.pipelines.files.WholeFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Joins a class path into one jar. As on the class path, the first file of a name wins; but lists
 * of services are joined, and every jar's licence is kept.
 */
public final class Bundle {
  private static final String SERVICES = "META-INF/services/";
  private static final Pattern VOID_WHEN_JOINED =
      Pattern.compile("META-INF/([^/]+\\.(SF|RSA|DSA|EC)|INDEX\\.LIST)|(.*/)?module-info\\.class");
  private static final Pattern LICENCE =
      Pattern.compile("(META-INF/)?(LICENSE|NOTICE)[^/]*", Pattern.CASE_INSENSITIVE);

  private final ZipArchiveOutputStream out;
  private final Set<String> names = new HashSet<>();
  private final Map<String, String> services = new TreeMap<>();

  private Bundle(ZipArchiveOutputStream out) {
    this.out = out;
  }

  /** This process's jars and class folders. */
  public static List<Path> classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> Path.of(entry).toAbsolutePath())
        .filter(Files::exists)
        .toList();
  }

  /** The same, less those that the runner's cluster has. */
  public static List<Path> classPath(RunnerSetup runner) {
    return classPath().stream()
        .filter(entry -> !runner.provides(entry))
        // The command silences logging; on a cluster that is the operator's choice.
        .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("slf4j-nop"))
        .toList();
  }

  /** Writes the jar, which appears only when it is whole. */
  public static void write(List<Path> classPath, String mainClass, Path jar) throws IOException {
    WholeFile.write(
        jar,
        file -> {
          ZipArchiveOutputStream out = new ZipArchiveOutputStream(file);
          new Bundle(out).fill(classPath, mainClass);
          out.close();
        });
  }

  private void fill(List<Path> classPath, String mainClass) throws IOException {
    String manifest = "Manifest-Version: 1.0\nMulti-Release: true\nMain-Class: " + mainClass + "\n";
    add(JarFile.MANIFEST_NAME, manifest.getBytes(UTF_8));
    for (Path entry : classPath) {
      if (Files.isDirectory(entry)) {
        addFolder(entry);
      } else {
        addJar(entry);
      }
    }
    for (Map.Entry<String, String> service : services.entrySet()) {
      add(service.getKey(), service.getValue().getBytes(UTF_8));
    }
  }

  private void addFolder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        if (name.startsWith(SERVICES)) {
          addService(name, Files.readAllBytes(file));
        } else {
          add(name, Files.readAllBytes(file));
        }
      }
    }
  }

  private void addJar(Path path) throws IOException {
    try (ZipFile jar = ZipFile.builder().setPath(path).get()) {
      for (ZipArchiveEntry entry : Collections.list(jar.getEntries())) {
        String name = entry.getName();
        if (entry.isDirectory() || VOID_WHEN_JOINED.matcher(name).matches()) {
          continue;
        }
        if (name.startsWith(SERVICES)) {
          addService(name, read(jar, entry));
        } else if (LICENCE.matcher(name).matches()) {
          add("META-INF/licenses/" + path.getFileName() + "/" + name, read(jar, entry));
        } else if (names.add(name)) {
          out.addRawArchiveEntry(entry, jar.getRawInputStream(entry));
        }
      }
    }
  }

  private static byte[] read(ZipFile jar, ZipArchiveEntry entry) throws IOException {
    try (InputStream in = jar.getInputStream(entry)) {
      return in.readAllBytes();
    }
  }

  private void addService(String name, byte[] providers) {
    services.merge(name, new String(providers, UTF_8) + "\n", String::concat);
  }

  private void add(String name, byte[] content) throws IOException {
    if (names.add(name)) {
      out.putArchiveEntry(new ZipArchiveEntry(name));
      out.write(content);
      out.closeArchiveEntry();
    }
  }
}
