package dev.unreel.pipelines.write;

import dev.unreel.pipelines.report.InputReport;
import dev.unreel.transforms.account.Totals;
import java.io.IOException;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a write learns of its sources beside their records: warnings, and the accounts that prove
 * that each source was read whole.
 */
public final class SourceFindings implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_WARNINGS = 100;

  private final Set<String> warnings = new LinkedHashSet<>();
  private final SortedMap<Integer, SourceAccount> accounts = new TreeMap<>();
  private final SortedMap<String, FolderSource.Count> folders = new TreeMap<>();
  private boolean lacksData;

  /** Whether a source is known to have lost data before this job read it. */
  boolean lacksData() {
    return lacksData;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Adds a warning, unless it has been given. */
  public void warn(String text) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(text);
    }
  }

  /** Adds a warning that a source is known to lack data. */
  void warnOfLoss(String text) {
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

  /** Adds the findings of later pieces. */
  void add(SourceFindings later) {
    lacksData |= later.lacksData;
    later.warnings.forEach(this::warn);
    later.accounts.forEach(this::account);
    later.folders.forEach(this::countFolder);
  }

  /**
   * Checks the accounts once they are whole, and adds the records that were filtered out to the
   * job's totals.
   *
   * @throws IOException if the bits of an input, or the records of a folder, do not add up
   */
  void closeAccounts(Totals job) throws IOException {
    for (SourceAccount account : accounts.values()) {
      InputReport report = account.report();
      job.addFiltered(account.totals());
      report.missing().forEach(text -> warnOfLoss(report.file() + ": " + text));
      report.warnings().forEach(text -> warn(report.file() + ": " + text));
    }
    accounts.clear();
    for (Map.Entry<String, FolderSource.Count> folder : folders.entrySet()) {
      folder.getValue().check(folder.getKey());
    }
  }
}
