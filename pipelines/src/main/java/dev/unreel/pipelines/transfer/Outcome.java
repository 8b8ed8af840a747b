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

/** What a step of the read job tells the last one. {@code input} is the input's position. */
sealed interface Outcome extends Serializable {
  int input();

  /** The pass that cut an input into ranges has ended. */
  record Scanned(int input, Input source, Ledger ledger) implements Outcome {}

  /**
   * A piece is in temporary files: one for each output that got records, and any rejects.
   *
   * @param sources its inputs, from {@code input} on
   * @param totals those of the whole piece
   * @param wholeInputs their accounts, from {@code input} on; none for a range that was planned
   */
  record Decoded(
      int input,
      int range,
      List<Input> sources,
      Totals totals,
      List<InputReport> wholeInputs,
      Map<Integer, ResourceId> parts,
      @Nullable ResourceId rejects)
      implements Outcome {
    List<ResourceId> files() {
      return Stream.concat(parts.values().stream(), Stream.ofNullable(rejects)).toList();
    }
  }

  /** The skeletons of a lot are in temporary files. */
  record Kept(int input, List<SkeletonFiles.Kept> skeletons) implements Outcome {}

  /** A watch has found the input. */
  record Arrived(int input, ListedFile file) implements Outcome {}

  /** Nothing of the input is to be output, whatever became of its other ranges. */
  record Unread(int input, String name, String reason) implements Outcome {}
}
