package dev.unreel.pipelines.transfer;

import dev.unreel.connector.FileSystemInput;
import dev.unreel.connector.input.ChangedInputException;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.watch.Arrival;
import dev.unreel.connector.scan.InputResolver;
import dev.unreel.connector.scan.Range;
import dev.unreel.pipelines.files.WriteFailure;
import dev.unreel.pipelines.job.JobStep;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.transforms.account.BadRecordException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/**
 * The steps of a watch. They set aside a file that cannot be read, which would otherwise stop the
 * stream for good.
 */
final class WatchSteps {
  private WatchSteps() {}

  static JobStep<Arrival, Task> plan(TransferPlan plan) {
    return (arrival, out) -> {
      int number = arrival.number();
      out.accept(new Task.Known(new TaskResult.Arrived(number, arrival.file())));
      String objection = arrival.objection();
      if (objection != null) {
        out.accept(new Task.Known(new TaskResult.Unread(number, arrival.file().name(), objection)));
        return;
      }
      Input file = FileSystemInput.of(arrival.file());
      try {
        List<Input> inputs =
            InputResolver.resolve(plan.routeOf(number).descriptor(), List.of(file));
        if (inputs.stream().anyMatch(Input::isArchive)) {
          // An arrival has one number, so its members are one task, and succeed or fail together.
          out.accept(new Task.Ranges(number, inputs.stream().map(Range::whole).toList()));
        } else {
          new PlanRanges(plan).run(new InputGroup(number, List.of(file)), out);
        }
      } catch (IOException | UncheckedIOException | DescriptorException e) {
        out.accept(new Task.Known(unread(number, file, e)));
      }
    };
  }

  static JobStep<Task, TaskResult> decode(DecodeRanges step) {
    return (task, out) -> {
      try {
        step.run(task, out);
      } catch (IOException | UncheckedIOException | DescriptorException | BadRecordException e) {
        // A watch's other tasks only pass a result on. An archive comes after its members.
        Task.Ranges failed = (Task.Ranges) task;
        out.accept(unread(failed.input(), failed.inputs().get(failed.ranges().size() - 1), e));
      }
    };
  }

  /** Output that cannot be written is no fault of the file's, and stops the watch. */
  private static TaskResult unread(int number, Input input, Exception cause) {
    if (cause instanceof WriteFailure failure) {
      throw new UncheckedIOException(failure);
    }
    Throwable root = ChangedInputException.behind(cause).orElse(cause);
    String reason = Objects.requireNonNullElse(root.getMessage(), root.toString());
    return new TaskResult.Unread(number, input.name(), "none of it was read: " + reason);
  }
}
