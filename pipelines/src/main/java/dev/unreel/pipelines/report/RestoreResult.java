package dev.unreel.pipelines.report;

import dev.unreel.schemas.api.Internal;
import java.util.List;

/**
 * What came of restoring a lossless folder. Nothing is ever left out: a record that does not fit
 * fails the job.
 *
 * <pre>{@code
 * result.files().forEach(file -> System.out.println(file.name() + " " + file.likeness()));
 * }</pre>
 *
 * @param files in the order in which they were read
 * @param warnings of edited values that were changed to fit, and of files that the folder lacks or
 *     has to spare
 */
public record RestoreResult(List<RestoredFile> files, List<String> warnings) {
  @Internal
  public RestoreResult {
    files = List.copyOf(files);
    warnings = List.copyOf(warnings);
  }

  /** How a restored file compares with the one that was read. */
  public enum Likeness {
    IDENTICAL,
    /** The blocks of a HET image are identical, but were compressed to other bytes. */
    SAME_BLOCKS,
    EDITED
  }

  /**
   * A file that was restored. Its size and hash are those before any compression.
   *
   * @param original the name of the file that was read
   */
  public record RestoredFile(
      String name, String original, long bytes, String sha256, Likeness likeness) {
    @Internal
    public RestoredFile {}
  }

  /**
   * Whether there is no warning. Edits are not faults; {@link RestoredFile#likeness} shows them.
   */
  public boolean isClean() {
    return warnings.isEmpty();
  }
}
