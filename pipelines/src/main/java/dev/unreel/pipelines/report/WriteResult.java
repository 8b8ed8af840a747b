package dev.unreel.pipelines.report;

import dev.unreel.schemas.api.Internal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What came of writing a legacy file.
 *
 * <pre>{@code
 * if (result.rejected() > 0) {
 *   System.err.println(result.firstReject() + "; all are in " + result.rejectsFile());
 * }
 * }</pre>
 *
 * @param outputs the name of the file, or of each reel; empty if no record could be written
 * @param files how many files the records are in; more than one only on a tape
 * @param filtered how many records of a legacy source its descriptor did not want
 * @param rejected how many records could not be read or did not fit
 * @param remarks how many values were changed: by the kind of change, such as {@code rounded}, and
 *     then by field
 * @param passedOver the files, and the fields of a legacy source, that were left out before the job
 *     began
 * @param lacksData whether there is a reject, or a source is known to have lost data
 */
public record WriteResult(
    List<String> outputs,
    int files,
    long records,
    long filtered,
    long rejected,
    @Nullable String rejectsFile,
    @Nullable String firstReject,
    Map<String, Map<String, Long>> remarks,
    List<String> warnings,
    List<String> passedOver,
    boolean lacksData) {
  @Internal
  public WriteResult {
    warnings = List.copyOf(warnings);
    passedOver = List.copyOf(passedOver);
  }

  /** Whether nothing is lacking, nothing was passed over, and there is no warning. */
  public boolean isClean() {
    return !lacksData && warnings.isEmpty() && passedOver.isEmpty();
  }
}
