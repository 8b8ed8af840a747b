package dev.unreel.pipelines.report;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.source.Names;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a verification found.
 *
 * <pre>{@code
 * if (result.verdict() == Verification.Verdict.DIFFERENT) {
 *   result.places().forEach(place -> System.err.println(place.record() + ": " + place.detail()));
 * }
 * }</pre>
 *
 * @param records how many the inputs gave; each is identical, equal in value or different
 * @param rejected how many could not be read, and so could not be compared
 * @param controlTotals by the path of each numeric field
 * @param places the first records that did not encode to their own bits
 * @param missing those of the warnings which say that an input lacks data
 * @param against null unless a folder was compared
 * @param passedOver the files that the inputs matched but that were not read, each with the reason
 */
public record Verification(
    int formatVersion,
    Verdict verdict,
    long records,
    long identical,
    long equalInValue,
    long different,
    long rejected,
    long filtered,
    List<InputFile> inputs,
    Map<String, Total> controlTotals,
    List<Place> places,
    @Nullable String firstReject,
    List<String> warnings,
    List<String> missing,
    @Nullable Against against,
    List<String> passedOver) {
  @Internal public static final int FORMAT_VERSION = 1;

  @Internal
  public Verification {}

  /** How records compare with their input, from best to worst. */
  public enum Verdict {
    IDENTICAL,
    EQUAL_IN_VALUE,
    DIFFERENT;

    @JsonValue
    public String key() {
      return Names.key(name());
    }
  }

  /** A file or reel as it is stored, and its content if that is compressed. */
  public record InputFile(
      String file, long bytes, String sha256, @Nullable String decompressedSha256)
      implements Serializable {
    @Internal
    public InputFile {}
  }

  /**
   * The exact sum of a field.
   *
   * @param count how many values it has; nulls are not among them
   * @param leftOut how many more were infinite, not numbers, or had exponents beyond 10,000
   */
  public record Total(long count, String sum, long leftOut) {
    @Internal
    public Total {}
  }

  /** A record that did not encode to its own bits. */
  public record Place(Verdict verdict, String record, String detail) implements Serializable {
    @Internal
    public Place {}
  }

  /**
   * A way in which a folder differs from the input.
   *
   * @param kind changed, missing, repeated, reordered, added, skeleton or report
   * @param input the record of the input, if there is one
   * @param part the record of the folder, if there is one
   */
  public record Finding(String kind, @Nullable String input, @Nullable String part, String detail) {
    @Internal
    public Finding {}
  }

  /**
   * The comparison with a folder.
   *
   * @param counts of findings by their kind
   * @param complete false if there were too many to count
   * @param findings the first of them
   */
  public record Against(
      String folder,
      boolean lossless,
      long records,
      Map<String, Total> controlTotals,
      Map<String, Long> counts,
      boolean complete,
      List<Finding> findings) {
    @Internal
    public Against {}
  }

  /** Whether there is a reject, or an input or the folder is known to have lost data. */
  public boolean lacksData() {
    return rejected > 0 || !missing.isEmpty();
  }

  /** Whether all records are identical, with nothing lacking or passed over, and no warning. */
  @JsonIgnore
  public boolean isClean() {
    return verdict == Verdict.IDENTICAL
        && !lacksData()
        && warnings.isEmpty()
        && passedOver.isEmpty();
  }

  /** What {@code unreel verify --json} prints. */
  public String toJson() {
    ObjectNode json = new ObjectMapper().valueToTree(this);
    json.remove("passedOver");
    return json.toPrettyString();
  }
}
