package dev.unreel.pipelines.files;

import static dev.unreel.pipelines.files.OutputFolder.REPORT;
import static dev.unreel.pipelines.files.OutputFolder.subfolderOf;
import static dev.unreel.pipelines.files.OutputFolder.subfoldersOf;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.unreel.schemas.error.RefusedException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files of a folder that earlier jobs made: those that a report or an unfinished commit names.
 * Every other file is the user's, whatever it is called, and is never removed or replaced.
 */
final class EarlierOutput {
  private static final String PART = "part-\\d{5,}\\.[-a-z0-9]+";

  /** A part in a format that the first release did not have. */
  private static final String LATER_PART = ".*part-\\d+\\.(?!(avro|parquet|jsonl|csv)$).*";

  /** A file that a job writes, perhaps in the subfolders of a manifest's entry and of a kind. */
  private static final Pattern OUTPUT_NAME =
      Pattern.compile(
          "([^./\\\\\\x00][^/\\\\\\x00]*/){0,2}("
              + PART
              + "|report\\.(json|html)|arrivals\\.json|rejects\\.jsonl|schema\\.avsc"
              + "|lossless\\.json|skeleton-\\d+\\.(image|data)\\.gz)");

  private final OutputFolder folder;
  private final Collection<String> planned;
  private final Set<String> names = new TreeSet<>();
  private final Set<String> others = new TreeSet<>();

  private EarlierOutput(OutputFolder folder, Collection<String> planned) {
    this.folder = folder;
    this.planned = planned;
  }

  /** What a job finds that is going to write these files. */
  static EarlierOutput in(OutputFolder folder, Collection<String> planned) throws IOException {
    EarlierOutput earlier = new EarlierOutput(folder, planned);
    for (String report : reports(planned)) {
      earlier.addReported(subfolderOf(report));
    }
    if (!earlier.names.contains(REPORT)) {
      CommitPlan unfinished = CommitPlan.in(folder);
      earlier.names.addAll(unfinished.earlier());
      earlier.names.addAll(unfinished.files());
      earlier.names.addAll(ofFirstRelease(folder, planned));
    }
    earlier.keepPresent();
    return earlier;
  }

  static boolean isOutputName(String name) {
    return OUTPUT_NAME.matcher(name).matches();
  }

  /** The reports among some names, the folder's own first. */
  static List<String> reports(Collection<String> names) {
    return subfoldersOf(names).stream()
        .map(place -> place + REPORT)
        .filter(names::contains)
        .toList();
  }

  List<String> names() {
    return List.copyOf(names);
  }

  /** The files that the job would remove or replace, if it were allowed to. */
  List<String> affected() {
    return Stream.concat(names.stream(), planned.stream().filter(others::contains)).toList();
  }

  /** The user's files that a reader of the new parts would take for more of them. */
  List<String> strayParts() {
    Set<String> shapes = planned.stream().map(EarlierOutput::shape).collect(Collectors.toSet());
    return others.stream().filter(name -> shapes.contains(shape(name))).toList();
  }

  /** A name without the number of its part. */
  private static String shape(String name) {
    return name.replaceFirst("part-\\d+(\\.\\w+)$", "part-$1");
  }

  /** Throws {@link RefusedException} unless the job may replace all that is in its way. */
  void requireReplaceable(String folderName) throws IOException {
    for (String name : planned) {
      if (others.contains(name)) {
        throw new RefusedException(
            folder.file(name) + " is in the way, and no report of an earlier job names it",
            "move it away, or choose another folder; --overwrite replaces only"
                + " Unreel's own output");
      }
    }
    if (!names.isEmpty() && !folder.overwrite() && !isOwn()) {
      throw new RefusedException(
          folderName + " already holds output", "choose another folder, or add --overwrite");
    }
  }

  /** Whether this very job made the output, before its runner started it again. */
  private boolean isOwn() throws IOException {
    List<String> pages = names.stream().filter(name -> name.endsWith(OutputFolder.PAGE)).toList();
    for (String page : pages) {
      if (!new String(Folders.read(folder.file(page)), UTF_8).contains(folder.signature())) {
        return false;
      }
    }
    return !pages.isEmpty();
  }

  /** A report lists its parts, and the other files follow from where those are. */
  private void addReported(String place) throws IOException {
    JsonNode report = names.contains(place + REPORT) ? null : stored(place + REPORT, "parts");
    if (report == null) {
      return;
    }
    names.add(place + REPORT);
    List<String> parts = new ArrayList<>(CommitPlan.names(report.path("parts")));
    parts.removeIf(part -> !part.substring(subfolderOf(part).length()).matches(PART));
    for (String part : parts) {
      names.add(place + part);
      names.add(place + subfolderOf(part) + OutputFolder.SCHEMA);
    }
    boolean ofManifest = false;
    for (String entry : place.isEmpty() ? subfoldersOf(parts) : List.<String>of()) {
      if (entry.matches("[^/]+/")) {
        addReported(entry);
        ofManifest |= names.contains(entry + REPORT);
      }
    }
    // A job into tables has no parts to show its subfolders, but only the sum of those lacks a
    // page.
    if (!ofManifest
        && (!parts.isEmpty() || Folders.exists(folder.file(place + OutputFolder.PAGE)))) {
      addCompanions(place);
    }
  }

  private void addCompanions(String place) throws IOException {
    names.add(place + OutputFolder.REJECTS);
    names.add(place + OutputFolder.PAGE);
    if (stored(place + OutputFolder.ARRIVALS, "files") != null) {
      names.add(place + OutputFolder.ARRIVALS);
    }
    JsonNode lossless = stored(place + "lossless.json", "inputs");
    if (lossless != null) {
      names.add(place + "lossless.json");
      for (int input = 0; input < lossless.path("inputs").size(); input++) {
        names.add(place + String.format(Locale.ROOT, "skeleton-%05d.image.gz", input));
        names.add(place + String.format(Locale.ROOT, "skeleton-%05d.data.gz", input));
      }
    }
  }

  /** The content of a file that has our version and this list; null if it is not such a file. */
  private @Nullable JsonNode stored(String name, String list) throws IOException {
    JsonNode json = Folders.json(folder.file(name));
    return json.path("formatVersion").isInt() && json.path(list).isArray() ? json : null;
  }

  /** A link could lead out of the folder, so only one that the job itself fills is followed. */
  private void keepPresent() throws IOException {
    Set<String> subfolders = new HashSet<>(subfoldersOf(planned));
    for (String subfolder : subfoldersOf(names)) {
      String above = subfolderOf(subfolder.replaceFirst("/$", ""));
      if (subfolders.contains(above) && !Folders.isLink(folder.subfolder(subfolder))) {
        subfolders.add(subfolder);
      }
    }
    others.addAll(folder.filesIn(subfolders));
    names.retainAll(others);
    others.removeAll(names);
  }

  /**
   * Lists in a plan the files of a commit that the first release left unfinished, because the mark
   * that shows them to be ours is about to be removed with that job's temporary files.
   */
  static void adoptFirstRelease(OutputFolder folder, Collection<String> planned)
      throws IOException {
    if (!ofFirstRelease(folder, planned).isEmpty()) {
      new CommitPlan("", in(folder, planned).names(), List.of()).store(folder);
    }
  }

  /**
   * The first release's commit had no plan. It emptied an output of all files with such names as
   * ours and then left a mark, so any that are there without a report are its own.
   */
  private static List<String> ofFirstRelease(OutputFolder folder, Collection<String> planned)
      throws IOException {
    Set<String> marks = new HashSet<>();
    for (Staging left : Staging.leftIn(folder.place(), OutputFolder.BATCH)) {
      marks.addAll(left.names());
    }
    List<String> moved = new ArrayList<>();
    for (String report : reports(planned)) {
      String place = subfolderOf(report);
      byte[] path = folder.subfolder(place).toString().getBytes(UTF_8);
      if (marks.contains("cleared-" + UUID.nameUUIDFromBytes(path))
          && !Folders.exists(folder.file(report))) {
        moved.addAll(
            folder.filesIn(
                subfoldersOf(planned).stream().filter(s -> s.startsWith(place)).toList()));
      }
    }
    return moved.stream().filter(name -> isOutputName(name) && !name.matches(LATER_PART)).toList();
  }
}
