package dev.unreel.pipelines;

import dev.unreel.connector.skeleton.FileSum;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.ProtectedInputs;
import dev.unreel.pipelines.files.Shutdown;
import dev.unreel.pipelines.job.JobMonitor;
import dev.unreel.pipelines.lossless.Restoration;
import dev.unreel.pipelines.lossless.StoredFolder;
import dev.unreel.pipelines.report.RestoreResult;
import dev.unreel.pipelines.write.Destination;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.error.RefusedException;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.source.ControlCharacters;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/**
 * Gives back the files that a lossless folder was read from, with any edits to its records. It runs
 * in this process, in bounded memory, and needs no descriptor.
 *
 * <pre>{@code
 * RestoreResult result = Restore.from("out/payroll").to("payroll.tap").run();
 * }</pre>
 */
public final class Restore {
  private static final Pattern COMPRESSED = Pattern.compile("(?i)\\.(gz|bz2|zst)$");

  private final String folder;
  private final @Nullable String output;
  private final boolean overwrite;
  private final @Nullable Function<Map<String, String>, Descriptor> expected;

  private Restore(
      String folder,
      @Nullable String output,
      boolean overwrite,
      @Nullable Function<Map<String, String>, Descriptor> expected) {
    this.folder = folder;
    this.output = output;
    this.overwrite = overwrite;
    this.expected = expected;
  }

  /** Restores this folder. */
  public static Restore from(String folder) {
    return new Restore(folder, null, false, null);
  }

  /** Whether a name is that of a lossless folder. */
  public static boolean isLossless(String folder) throws IOException {
    return StoredFolder.isLossless(folder);
  }

  /** One file takes this name. Several go into a folder of this name, under their own. */
  public Restore to(String output) {
    return new Restore(folder, output, overwrite, expected);
  }

  /** Allows earlier output of the same names to be replaced. */
  public Restore withOverwrite() {
    return new Restore(folder, output, true, expected);
  }

  /** Refuses the folder unless it was read with this descriptor. */
  public Restore withDescriptor(Descriptor descriptor) {
    return withDescriptorLoader(descriptor::with);
  }

  /** The same, for a descriptor that is loaded with the settings which an old folder needs. */
  @Experimental
  public Restore withDescriptorLoader(Function<Map<String, String>, Descriptor> loader) {
    return new Restore(folder, output, overwrite, loader);
  }

  /**
   * Restores every file, and only then gives them their names.
   *
   * @throws UnreelException if the folder is damaged, or an edit cannot be stored
   * @throws RefusedException if the output may not be made
   */
  public RestoreResult run() throws IOException {
    return JobMonitor.run(this::run);
  }

  /** The same, for a program that handles interruptions. */
  @Experimental
  public RestoreResult run(JobMonitor monitor) throws IOException {
    if (output == null) {
      throw new IllegalStateException("name the output with to(file)");
    }
    if (output.isEmpty()) {
      throw new RefusedException(
          "the output's name is empty", "name a file, or a folder for several");
    }
    if (!isLossless(folder)) {
      throw new UnreelException(
          folder + " is not a lossless folder: it has no lossless.json",
          "give all of a folder that a lossless transfer filled, or a named data set's subfolder");
    }
    StoredFolder stored = StoredFolder.of(folder);
    Restoration restoration = new Restoration(stored);
    ProtectedInputs inputs = ProtectedInputs.of(stored.files());
    if (expected != null) {
      String hint = "leave it out to restore the input, or give '%s' to write the records anew";
      inputs.and(
          restoration.index().requireSame(expected, folder, hint.formatted(stored.glob("part-*"))));
    }
    List<String> names = names(restoration.index().files(), output);
    Destination first = Destination.claim(names.get(0), false, overwrite, inputs);
    monitor.describe(output, first::isCommitted);
    List<RestoreResult.RestoredFile> files;
    try {
      List<Destination> destinations = new ArrayList<>(List.of(first));
      for (String name : names.subList(1, names.size())) {
        destinations.add(first.sibling(name, overwrite, inputs));
      }
      files = restore(restoration, destinations);
    } finally {
      first.staging().remove();
    }
    List<String> warnings = new ArrayList<>(restoration.remarks().writingWarnings());
    warnings.addAll(stored.passedOver());
    if (!stored.isFinished()) {
      // The skeleton counts the records too, so what was restored is whole.
      warnings.add(stored.unfinished());
    }
    return new RestoreResult(files, warnings);
  }

  private static List<RestoreResult.RestoredFile> restore(
      Restoration restoration, List<Destination> destinations) throws IOException {
    List<ResourceId> plain = destinations.stream().map(one -> one.staging().temporary()).toList();
    List<Restoration.Restored> restored = restoration.into(plain);
    List<ResourceId> staged = new ArrayList<>();
    for (int i = 0; i < plain.size(); i++) {
      staged.add(destinations.get(i).compress(plain.get(i)));
      Folders.flush(staged.get(i));
    }
    List<RestoreResult.RestoredFile> files = new ArrayList<>();
    try (Shutdown.Delay unused = Shutdown.delay()) {
      for (int i = 0; i < staged.size(); i++) {
        destinations.get(i).commit(List.of(staged.get(i)), null);
        FileSum sum = restored.get(i).sum();
        files.add(
            new RestoreResult.RestoredFile(
                destinations.get(i).name(),
                sum.name(),
                sum.bytes(),
                sum.sha256(),
                restored.get(i).likeness()));
      }
    }
    return files;
  }

  private static List<String> names(List<FileSum> files, String output) {
    if (files.size() == 1 && !output.endsWith("/") && !new File(output).isDirectory()) {
      return List.of(output);
    }
    List<String> own = files.stream().map(Restore::ownName).toList();
    boolean distinct =
        own.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count() == own.size();
    return IntStream.range(0, own.size())
        .mapToObj(
            i ->
                output.replaceFirst("/*$", "/")
                    + (distinct ? "" : String.format(Locale.ROOT, "%04d-", i + 1))
                    + own.get(i))
        .toList();
  }

  /**
   * The last step of a file's or a member's name. The folder may have come from anywhere, so a name
   * in it must never lead out of the output.
   */
  private static String ownName(FileSum file) {
    String last =
        COMPRESSED.matcher(file.name().replaceFirst("(?s).*[/\\\\]", "")).replaceFirst("");
    StringBuilder name = new StringBuilder();
    last.codePoints().forEach(c -> name.appendCodePoint(ControlCharacters.is(c) ? '_' : c));
    return (Folders.isStep(name.toString()) ? "" : "_") + name;
  }
}
