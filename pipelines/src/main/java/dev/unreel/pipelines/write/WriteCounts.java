package dev.unreel.pipelines.write;

import dev.unreel.pipelines.report.InputReport;
import dev.unreel.transforms.account.RemarkCounts;
import java.io.IOException;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What came of some records, or of a whole job. */
public final class WriteCounts implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_WARNINGS = 100;

  private final RemarkCounts remarks = new RemarkCounts();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final SortedMap<Integer, SourceAccount> accounts = new TreeMap<>();
  private final SortedMap<String, FolderSource.Count> folders = new TreeMap<>();
  private long records;
  private long filtered;
  private long rejected;
  private boolean lacksData;
  private @Nullable String firstReject;

  /** How many records were written. */
  public long records() {
    return records;
  }

  public long rejected() {
    return rejected;
  }

  /** Whether the output is known to lack something: a reject, or data that an input has lost. */
  public boolean lacksData() {
    return lacksData || rejected > 0;
  }

  /** How many records of legacy inputs their descriptor did not want. */
  public long filtered() {
    return filtered;
  }

  /** The message of the first reject, if there was one. */
  public @Nullable String firstReject() {
    return firstReject;
  }

  public RemarkCounts remarks() {
    return remarks;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Adds a warning, unless it has been given. */
  public void warn(String text) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(text);
    }
  }

  /** Adds a warning that an input is known to lack data. */
  public void warnOfLoss(String text) {
    lacksData = true;
    warn(text);
  }

  /** Adds the account of the next part of the legacy input that has this number. */
  void account(int input, SourceAccount part) {
    accounts.merge(input, part, SourceAccount::plus);
  }

  /** Adds to the records that a folder from {@code read} is said, or found, to hold. */
  void countFolder(String folder, FolderSource.Count count) {
    folders.merge(folder, count, FolderSource.Count::plus);
  }

  /**
   * Takes in what the accounts say, once they are whole.
   *
   * @throws IOException if the bits of an input, or the records of a folder, do not add up
   */
  void closeAccounts() throws IOException {
    for (SourceAccount account : accounts.values()) {
      InputReport report = account.report();
      filtered += report.filtered();
      report.missing().forEach(text -> warnOfLoss(report.file() + ": " + text));
      report.warnings().forEach(text -> warn(report.file() + ": " + text));
    }
    accounts.clear();
    for (Map.Entry<String, FolderSource.Count> folder : folders.entrySet()) {
      folder.getValue().check(folder.getKey());
    }
  }

  void countRecord() {
    records++;
  }

  void countReject(String message) {
    firstReject = rejected++ == 0 ? message : firstReject;
  }

  /** Adds the counts of later records. */
  void add(WriteCounts later) {
    records += later.records;
    rejected += later.rejected;
    lacksData |= later.lacksData;
    firstReject = firstReject != null ? firstReject : later.firstReject;
    remarks.addAll(later.remarks);
    later.warnings.forEach(this::warn);
    later.accounts.forEach(this::account);
    later.folders.forEach(this::countFolder);
  }
}
