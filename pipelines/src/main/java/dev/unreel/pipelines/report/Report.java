package dev.unreel.pipelines.report;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.source.ControlCharacters;
import dev.unreel.transforms.account.Totals;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What came of a transfer, which is also the content of {@code report.json}. Later releases may add
 * components.
 *
 * <pre>{@code
 * if (report.lacksData()) {
 *   System.err.println(report.rejected() + " rejected; " + report.allWarnings());
 * }
 * }</pre>
 *
 * @param records how many were written
 * @param filtered how many source records the descriptor did not want
 * @param recordsByKind how many of each kind of record were written
 * @param inputBytes the size of all inputs, after any decompression; of an archive, that of the
 *     members that were read
 * @param bits where the inputs' bits went; they add up to eight times {@code inputBytes}
 * @param firstReject the first reject in words, if there is one
 * @param parts the names of the output's files, in input order
 * @param unread the files that a watch set aside, each with the reason
 * @param passedOver the files that the inputs' names matched but that were not read, each with the
 *     reason
 */
public record Report(
    int formatVersion,
    long records,
    long rejected,
    long filtered,
    long inputBytes,
    Map<String, Long> bits,
    Map<String, Long> recordsByKind,
    Map<String, Long> rejectsByKind,
    @Nullable String firstReject,
    List<String> parts,
    List<String> unread,
    List<String> passedOver,
    List<InputReport> inputs)
    implements Serializable {
  private static final int FORMAT_VERSION = 1;

  /** The first release stored no {@code passedOver}. */
  @Internal
  public Report {
    bits = Collections.unmodifiableMap(bits);
    recordsByKind = Collections.unmodifiableMap(recordsByKind);
    rejectsByKind = Collections.unmodifiableMap(rejectsByKind);
    parts = List.copyOf(parts);
    unread = List.copyOf(unread);
    passedOver = List.copyOf(Objects.requireNonNullElse(passedOver, List.of()));
    inputs = List.copyOf(inputs);
  }

  /** {@code all} is the sum of the totals that the inputs' reports were made from. */
  @Internal
  public static Report of(
      List<InputReport> inputs,
      Totals all,
      List<String> parts,
      List<String> unread,
      List<String> passedOver) {
    Map<String, Long> bits = new LinkedHashMap<>();
    // The members of an archive are inputs too, so it would be counted twice.
    List<InputReport> data = inputs.stream().filter(input -> !input.describesArchive()).toList();
    data.forEach(input -> input.bits().forEach((kind, n) -> bits.merge(kind, n, Long::sum)));
    return new Report(
        FORMAT_VERSION,
        all.records(),
        all.rejected(),
        all.filtered(),
        data.stream().mapToLong(InputReport::bytes).sum(),
        bits,
        all.recordsByKind(),
        all.rejectsByKind(),
        all.firstReject(),
        parts,
        unread,
        passedOver,
        inputs);
  }

  /** The report of several outputs, given by the names of their subfolders. */
  @Internal
  public static Report ofSubfolders(Map<String, Report> outputs) {
    Collection<Report> all = outputs.values();
    Map<String, Long> bits = new LinkedHashMap<>();
    Map<String, Long> recordsByKind = new TreeMap<>();
    Map<String, Long> rejectsByKind = new TreeMap<>();
    List<String> parts = new ArrayList<>();
    outputs.forEach(
        (name, report) -> {
          report.bits.forEach((kind, n) -> bits.merge(kind, n, Long::sum));
          report.recordsByKind.forEach((kind, n) -> recordsByKind.put(name + "/" + kind, n));
          report.rejectsByKind.forEach((kind, n) -> rejectsByKind.merge(kind, n, Long::sum));
          report.parts.forEach(part -> parts.add(name + "/" + part));
        });
    return new Report(
        FORMAT_VERSION,
        all.stream().mapToLong(Report::records).sum(),
        all.stream().mapToLong(Report::rejected).sum(),
        all.stream().mapToLong(Report::filtered).sum(),
        all.stream().mapToLong(Report::inputBytes).sum(),
        bits,
        recordsByKind,
        rejectsByKind,
        all.stream().map(Report::firstReject).filter(Objects::nonNull).findFirst().orElse(null),
        parts,
        List.of(),
        all.stream().flatMap(report -> report.passedOver.stream()).toList(),
        all.stream().flatMap(report -> report.inputs.stream()).toList());
  }

  /** Reads a {@code report.json}, and passes over any keys that a later release has added. */
  public static Report read(InputStream json) throws IOException {
    return new ObjectMapper()
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .readValue(json, Report.class);
  }

  /** The text of its {@code report.json}. */
  public String toJson() throws IOException {
    return ControlCharacters.spelt(
        new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(this));
  }

  /** Whether the output is known to lack something: a reject, or data that an input has lost. */
  public boolean lacksData() {
    return rejected > 0 || inputs.stream().anyMatch(input -> !input.missing().isEmpty());
  }

  /** Whether nothing is lacking, set aside or passed over, and no input has a warning. */
  @JsonIgnore
  public boolean isClean() {
    return !lacksData() && unread.isEmpty() && passedOver.isEmpty() && allWarnings().isEmpty();
  }

  /** Every input's warnings, each after its input's name. */
  public List<String> allWarnings() {
    return inputs.stream()
        .flatMap(input -> input.warnings().stream().map(text -> input.file() + ": " + text))
        .toList();
  }
}
