package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.Input;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Inputs that follow one another and go to one worker together: one of any size, or several that
 * are small. The same inputs and split size always make the same groups.
 *
 * @param first the position of the first of them among all of the job's inputs
 */
record InputGroup(int first, List<Input> inputs) implements Serializable {
  /**
   * What opening a file costs, in bytes of input, so that a group of tiny files does not grow
   * without end.
   */
  private static final long OPENING_BYTES = 4 << 10;

  /** Fills each group with small inputs until it holds the split size. */
  static List<InputGroup> of(int first, List<Input> inputs, long splitBytes) {
    List<InputGroup> groups = new ArrayList<>();
    for (int from = 0, to = 0; from < inputs.size(); from = to) {
      for (long bytes = 0;
          bytes < splitBytes && to < inputs.size() && isSmall(inputs.get(to), splitBytes);
          to++) {
        bytes += inputs.get(to).size() + OPENING_BYTES;
      }
      to = Math.max(to, from + 1);
      groups.add(new InputGroup(first + from, List.copyOf(inputs.subList(from, to))));
    }
    return groups;
  }

  private static boolean isSmall(Input input, long splitBytes) {
    return input.size() != Input.UNKNOWN_SIZE && input.size() <= splitBytes;
  }
}
