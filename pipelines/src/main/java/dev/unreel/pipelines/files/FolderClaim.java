package dev.unreel.pipelines.files;

import dev.unreel.schemas.error.RefusedException;
import java.io.Closeable;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.beam.sdk.io.fs.ResourceId;

/** One job's hold on an output folder, until it is closed or its process ends. */
public final class FolderClaim implements Closeable {
  private final String name;
  private final ResourceId place;
  private final Closeable lock;

  private FolderClaim(String name, ResourceId place, Closeable lock) {
    this.name = name;
    this.place = place;
    this.lock = lock;
  }

  /**
   * Claims the folder of this name.
   *
   * @throws RefusedException if it is a file, or another job has it
   */
  public static FolderClaim of(String name) throws IOException {
    ResourceId place = Folders.locate(name, true);
    requireFolder(place, name);
    return new FolderClaim(name, place, JobLock.take(place, "lock", name));
  }

  /** The folder for a job that starts afresh. */
  public OutputFolder fresh(boolean overwrite) {
    return folder(Staging.fresh(place, OutputFolder.BATCH), overwrite);
  }

  /**
   * The folder as an unfinished job left it, if there is one. It may overwrite if that job could.
   */
  public Optional<OutputFolder> unfinished(boolean overwrite) throws IOException {
    for (Staging left : Staging.leftIn(place, OutputFolder.BATCH)) {
      ResourceId state = left.file(OutputFolder.JOB);
      if (Folders.exists(state)) {
        // The first release did not note whether it could.
        boolean couldOverwrite = Folders.json(state).path("overwrite").asBoolean(true);
        boolean wasCommitting = Folders.exists(Folders.file(place, CommitPlan.NAME));
        return Optional.of(folder(left, overwrite || couldOverwrite || wasCommitting));
      }
    }
    return Optional.empty();
  }

  /** The folder of a watch, whose temporary files a restart from a checkpoint must find again. */
  public OutputFolder forWatch() {
    return new OutputFolder(
        place, Staging.named(place, OutputFolder.WATCH), OutputFolder.WATCH, false);
  }

  /**
   * Checks, before any work is done, that a job may write at least these files.
   *
   * @return warnings of files that will stay, and could be taken for part of the output
   * @throws RefusedException if the job would replace something that it may not
   */
  public List<String> check(
      OutputFolder folder, Collection<String> planned, ProtectedInputs originals)
      throws IOException {
    for (String subfolder : OutputFolder.subfoldersOf(planned)) {
      requireFolder(
          folder.subfolder(subfolder),
          name.replaceFirst("/*$", "/") + subfolder.replaceFirst("/$", ""));
    }
    EarlierOutput earlier = EarlierOutput.in(folder, planned);
    for (String file : earlier.affected()) {
      originals.requireNotAmong(folder.file(file).toString());
    }
    earlier.requireReplaceable(name);
    return earlier.strayParts().stream()
        .map(part -> folder.file(part) + " is no part of this output, and stays beside it")
        .toList();
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private OutputFolder folder(Staging staging, boolean overwrite) {
    return new OutputFolder(place, staging, UUID.randomUUID().toString(), overwrite);
  }

  private static void requireFolder(ResourceId folder, String name) throws IOException {
    if (Folders.isTaken(folder)) {
      throw new RefusedException(name + " is a file", "-o names a folder for the output");
    }
  }
}
