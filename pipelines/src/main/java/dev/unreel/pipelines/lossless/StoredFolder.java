package dev.unreel.pipelines.lossless;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.connector.FileSystemInput;
import dev.unreel.connector.input.Glob;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.pipelines.report.Report;
import dev.unreel.pipelines.write.source.RecordFileFormat;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.kind.Output;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.transforms.output.OutputDecoder;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.EmptyMatchTreatment;
import org.apache.beam.sdk.io.fs.ResourceId;

/** A folder that {@code read} filled. Other tools may have rewritten its parts since. */
public record StoredFolder(String name, ResourceId place) implements Serializable {

  private static final Pattern OF_RECORDS =
      Pattern.compile("(?i)part-.*\\.(avro|jsonl|json|ndjson|csv|parquet)(\\.(gz|bz2|zst))?");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

  public static StoredFolder of(String name) throws IOException {
    return new StoredFolder(name, Folders.locate(name, true));
  }

  /**
   * Whether a name is that of a folder. In an object store, any prefix that has files under it is
   * one.
   */
  public static boolean isFolder(String name) throws IOException {
    if (!name.contains("://")) {
      return Files.isDirectory(Path.of(name));
    }
    return !Glob.isGlob(name) && !of(name).files().isEmpty();
  }

  /** Whether a name is that of a folder which {@code read --lossless} filled. */
  public static boolean isLossless(String name) throws IOException {
    return isFolder(name) && of(name).has(LosslessIndex.NAME);
  }

  /** The subfolder that a data set of this name filled, if it has a name and there is one. */
  public StoredFolder subfolderOrSelf(String dataSet) throws IOException {
    StoredFolder own = dataSet.isEmpty() ? this : of(glob(dataSet));
    return own.isFinished() ? own : this;
  }

  /** A glob for some of its files, as a user would type it. */
  public String glob(String pattern) {
    return name.replaceFirst("/*$", "/") + pattern;
  }

  public boolean has(String file) throws IOException {
    return list(place).containsKey(file);
  }

  /** Whether its report names parts in subfolders, as {@code --by-kind} makes them. */
  public boolean hasKinds() throws IOException {
    return isFinished() && report().parts().stream().anyMatch(part -> part.contains("/"));
  }

  /** Its parts in the order of its input, if it has just those that it had when it was finished. */
  public List<Input> finishedParts() throws IOException {

    Map<String, Input> files = list(place);
    if (!files.containsKey(OutputFolder.REPORT)) {
      throw new UnreelException(unfinished(), hintToWrite("*"));
    }
    Set<String> reported = new LinkedHashSet<>(report().parts());
    for (String part : reported) {
      if (part.contains("/")) {
        throw new UnreelException(
            name + " has its records divided by kind, so their order is lost",
            "read the input again into one set of parts");
      }
      if (!files.containsKey(part)) {
        throw new UnreelException(
            name + " lacks " + part + ", which its report names", hintToWrite("part-*"));
      }
    }
    for (String file : files.keySet()) {
      if ((OF_RECORDS.matcher(file).matches() || isExactPart(file)) && !reported.contains(file)) {
        throw new UnreelException(
            name + " has " + file + ", which its report does not name", hintToWrite("part-*"));
      }
    }
    return inOrder(files, reported::contains);
  }

  private String hintToWrite(String pattern) {
    return "to write the files that it has, give '" + glob(pattern) + "'";
  }

  /** A warning for each file that is named like a part, but is not among these. */
  public List<String> passedOver(List<Input> parts) throws IOException {
    Set<String> taken = parts.stream().map(Input::name).collect(Collectors.toSet());
    return list(place).entrySet().stream()
        .filter(
            file -> file.getKey().startsWith("part-") && !taken.contains(file.getValue().name()))
        .map(file -> name + ": " + file.getKey() + " is not one of its parts, and was passed over")
        .toList();
  }

  /** The same, for a reader that takes every part whose format has exact values. */
  public List<String> passedOver() throws IOException {
    return passedOver(inOrder(list(place), StoredFolder::isExactPart));
  }

  /** What its report says that its parts lack: rejects, inputs set aside, and data already lost. */
  public List<String> losses() throws IOException {
    Report report = report();
    List<String> losses = new ArrayList<>();
    if (report.rejected() > 0) {
      losses.add(
          "%s: its parts lack %,d record%s that 'read' rejected; see its rejects.jsonl"
              .formatted(name, report.rejected(), report.rejected() == 1 ? "" : "s"));
    }
    report.unread().forEach(file -> losses.add(name + ": 'read' set aside " + file));
    for (InputReport input : report.inputs()) {
      input.missing().forEach(text -> losses.add(warned(input.file() + ": " + text)));
    }
    return losses;
  }

  /** All the warnings in its report. */
  public List<String> warnings() throws IOException {
    Report report = report();
    return Stream.concat(report.passedOver().stream(), report.allWarnings().stream())
        .distinct()
        .map(this::warned)
        .toList();
  }

  private String warned(String warning) {
    return name + ": 'read' warned of " + warning;
  }

  /** Whether it has its report, which {@code read} writes last of all. */
  public boolean isFinished() throws IOException {
    return has(OutputFolder.REPORT);
  }

  /** Says that it lacks a report. */
  public String unfinished() {
    return name + " has no report.json, so it is not the finished output of 'read'";
  }

  public Report report() throws IOException {
    Input file = file(OutputFolder.REPORT);
    try (InputStream in = Channels.newInputStream(file.open())) {
      ObjectMapper mapper =
          new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
      JsonNode json = mapper.readValue(in, JsonNode.class);
      for (String key : List.of("records", "rejected", "parts", "unread", "inputs")) {
        if (json == null || !json.hasNonNull(key)) {
          throw LosslessIndex.damaged(file, "it has no '" + key + "'", null);
        }
      }
      return mapper.treeToValue(json, Report.class);
    } catch (JacksonException e) {
      throw LosslessIndex.damaged(file, e.getOriginalMessage(), e);
    }
  }

  public List<Input> files() throws IOException {
    return List.copyOf(list(place).values());
  }

  public LosslessIndex index() throws IOException {
    return LosslessIndex.read(file(LosslessIndex.NAME));
  }

  Input file(String file) throws IOException {
    if (Folders.isLocal(place) ? !new File(place + file).isFile() : !has(file)) {
      throw new UnreelException(
          name + " has no " + file, "copy the whole folder, not only its parts");
    }
    return Folders.isLocal(place)
        ? LocalInput.of(Path.of(place + file))
        : Objects.requireNonNull(list(place).get(file));
  }

  /** The parts of each output, in the order of their names and of the numbers in those. */
  public List<List<Input>> parts(Descriptor descriptor) throws IOException {
    List<List<Input>> all = new ArrayList<>();
    for (Output output : OutputDecoder.outputs(descriptor)) {
      ResourceId folder =
          descriptor.isSplitByKind() ? Folders.subfolder(place, output.name()) : place;
      all.add(inOrder(list(folder), StoredFolder::isExactPart));
    }
    return all;
  }

  private static boolean isExactPart(String file) {
    return file.startsWith("part-")
        && Providers.of(RecordFileFormat.class).all().stream()
            .flatMap(format -> format.partExtensions().stream())
            .anyMatch(extension -> file.endsWith("." + extension));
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
