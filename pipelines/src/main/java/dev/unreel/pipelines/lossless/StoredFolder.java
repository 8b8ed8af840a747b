package dev.unreel.pipelines.lossless;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.connector.FileSystemInput;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.pipelines.output.Folders;
import dev.unreel.pipelines.output.OutputFolder;
import dev.unreel.schemas.kind.Output;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.EmptyMatchTreatment;
import org.apache.beam.sdk.io.fs.ResourceId;

/** A folder that {@code read} filled. Other tools may have rewritten its parts since. */
public record StoredFolder(String name, ResourceId place) implements Serializable {
  private static final Pattern PART = Pattern.compile("part-.*\\.(avro|jsonl|json|ndjson)");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

  public static StoredFolder of(String name) throws IOException {
    return new StoredFolder(name, Folders.locate(name, true));
  }

  /** Whether a name is that of a folder. An object store has one wherever it has files. */
  public static boolean isFolder(String name) throws IOException {
    if (!name.contains("://")) {
      return Files.isDirectory(Path.of(name));
    }
    return !Folders.isGlob(name) && !of(name).files().isEmpty();
  }

  /** Whether a name is that of a folder which {@code read --lossless} filled. */
  public static boolean isLossless(String name) throws IOException {
    return isFolder(name) && of(name).has(Manifest.NAME);
  }

  public boolean has(String file) throws IOException {
    return list(place).containsKey(file);
  }

  /** Whether its report names parts in subfolders, as {@code --by-kind} makes them. */
  public boolean hasKinds() throws IOException {
    return has(OutputFolder.REPORT)
        && reportedParts().stream().anyMatch(part -> part.contains("/"));
  }

  /** Its parts in the order of its input, if it is finished and still has all that it had then. */
  public List<Input> finishedParts() throws IOException {
    String glob =
        "\n  hint    to write the files that it has, give '" + name.replaceFirst("/*$", "/");
    Map<String, Input> files = list(place);
    if (!files.containsKey(OutputFolder.REPORT)) {
      throw new IOException(
          name + " has no report.json, so it is not the finished output of 'read'" + glob + "*'");
    }
    for (String part : reportedParts()) {
      if (part.contains("/")) {
        throw new IOException(
            name
                + " has its records divided by kind, so their order is lost"
                + "\n  hint    read the input again into one set of parts");
      }
      if (!files.containsKey(part)) {
        throw new IOException(
            name + " lacks " + part + ", which its report names" + glob + "part-*'");
      }
    }
    return inOrder(files, file -> file.startsWith("part-"));
  }

  private List<String> reportedParts() throws IOException {
    Input report = file(OutputFolder.REPORT);
    try (InputStream in = Channels.newInputStream(report.open())) {
      List<String> parts = new ArrayList<>();
      new ObjectMapper().readTree(in).path("parts").forEach(part -> parts.add(part.asText()));
      return parts;
    } catch (JacksonException e) {
      throw new IOException(
          report.name() + " is damaged: " + e.getOriginalMessage() + "\n  hint    copy it again",
          e);
    }
  }

  public List<Input> files() throws IOException {
    return List.copyOf(list(place).values());
  }

  public Manifest manifest() throws IOException {
    return Manifest.read(file(Manifest.NAME));
  }

  Input file(String file) throws IOException {
    if (Folders.isLocal(place) ? !new File(place + file).isFile() : !has(file)) {
      throw new FileNotFoundException(
          name + " has no " + file + "\n  hint    copy the whole folder, not only its parts");
    }
    return Folders.isLocal(place)
        ? LocalInput.of(Path.of(place + file))
        : Objects.requireNonNull(list(place).get(file));
  }

  /** The parts of each output, in the order of their names and of the numbers in those. */
  public List<List<Input>> parts(List<Output> outputs, boolean byKind) throws IOException {
    List<List<Input>> all = new ArrayList<>();
    for (Output output : outputs) {
      ResourceId folder = byKind ? Folders.subfolder(place, output.name()) : place;
      all.add(inOrder(list(folder), PART.asMatchPredicate()));
    }
    return all;
  }

  private static List<Input> inOrder(Map<String, Input> files, Predicate<String> wanted) {
    return files.entrySet().stream()
        .filter(file -> wanted.test(file.getKey()))
        .sorted(Comparator.comparing(file -> sortable(file.getKey())))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static String sortable(String file) {
    return NUMBER.matcher(file).replaceAll(n -> "0".repeat(18 - n.group().length()) + n.group());
  }

  /** A local folder is listed, not matched, since its own name may look like a glob. */
  private static Map<String, Input> list(ResourceId folder) throws IOException {
    Map<String, Input> files = new TreeMap<>();
    if (Folders.isLocal(folder)) {
      File[] found = new File(folder.toString()).listFiles();
      if (found == null && new File(folder.toString()).isDirectory()) {
        throw new AccessDeniedException(folder.toString());
      }
      for (File file : Objects.requireNonNullElse(found, new File[0])) {
        files.put(file.getName(), LocalInput.of(file.toPath()));
      }
    } else {
      FileSystems.match(folder + "*", EmptyMatchTreatment.ALLOW)
          .metadata()
          .forEach(
              file -> files.put(file.resourceId().getFilename() + "", FileSystemInput.of(file)));
    }
    return files;
  }
}
