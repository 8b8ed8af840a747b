package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.watch.ListedFile;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.pipelines.lossless.SkeletonFiles;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.transforms.account.Totals;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/** What a task tells the commit. {@code input} is the input's position. */
sealed interface TaskResult extends Serializable {
  int input();

  /** The pass that cut an input into ranges has ended. */
  record Scanned(int input, Input source, Ledger ledger) implements TaskResult {}

  /**
   * The records of a task have been written, and any rejects are in a temporary file.
   *
   * @param sources its inputs, in order
   * @param totals those of the whole task
   * @param wholeInputs their accounts; none for a range that was planned
   * @param written what each writer gave, by the position of its table
   */
  record Decoded(
      int input,
      int range,
      List<Input> sources,
      Totals totals,
      List<InputReport> wholeInputs,
      Map<Integer, Serializable> written,
      @Nullable ResourceId rejects)
      implements TaskResult {
    /** Its temporary files, if the sink is the folder. */
    List<ResourceId> files() {
      return Stream.concat(written.values().stream(), Stream.ofNullable(rejects))
          .map(ResourceId.class::cast)
          .toList();
    }
  }

  /** The skeletons of a group are in temporary files. */
  record Kept(int input, List<SkeletonFiles.Kept> skeletons) implements TaskResult {}

  /** A watch has found the input. */
  record Arrived(int input, ListedFile file) implements TaskResult {}

  /** Nothing of the input is to be output, whatever became of its other ranges. */
  record Unread(int input, String name, String reason) implements TaskResult {}
}
