package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.scan.Range;
import java.io.Serializable;
import java.util.List;

/** What planning gives a worker to do. */
sealed interface Task extends Serializable {
  /**
   * What is decoded by one writer for each table: a range of an input, or the whole of each input
   * of a group.
   *
   * @param input the position of the first range's input
   */
  record Ranges(int input, List<Range> ranges) implements Task {
    Range first() {
      return ranges.get(0);
    }

    List<Input> inputs() {
      return ranges.stream().map(Range::input).toList();
    }

    long bytes() {
      return ranges.stream().mapToLong(Range::bytes).sum();
    }
  }

  /** Inputs whose skeletons are to be kept. */
  record Skeletons(InputGroup group) implements Task {}

  /** What planning itself found out, which is only passed on. */
  record Known(TaskResult result) implements Task {}
}
