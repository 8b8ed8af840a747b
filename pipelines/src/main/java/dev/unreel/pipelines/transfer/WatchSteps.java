package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.ChangedInputException;
import dev.unreel.connector.input.Input;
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
import java.util.function.Consumer;

/**
 * The steps of a watch, whose groups are single files. They set aside a file that cannot be read,
 * which would otherwise stop the stream for good.
 */
final class WatchSteps {
  private WatchSteps() {}

  record Plan(PlanStep step) implements JobStep<InputGroup, Task> {
    @Override
    public String name() {
      return step.name();
    }

    @Override
    public void run(InputGroup group, Consumer<Task> out) {
      try {
        List<Input> inputs =
            InputResolver.resolve(step.plan().routeOf(0).descriptor(), group.inputs());
        if (inputs.stream().anyMatch(Input::isArchive)) {
          // An arrival has one number, so its members are one task, and are read or set aside
          // together.
          out.accept(new Task.Ranges(group.first(), inputs.stream().map(Range::whole).toList()));
        } else {
          step.run(group, out);
        }
      } catch (IOException | UncheckedIOException | DescriptorException e) {
        out.accept(new Task.Known(unread(group.first(), group.inputs().get(0), e)));
      }
    }
  }

  record Decode(DecodeStep step) implements JobStep<Task, TaskResult> {
    @Override
    public String name() {
      return step.name();
    }

    @Override
    public void run(Task task, Consumer<TaskResult> out) throws IOException {
      if (!(task instanceof Task.Ranges ranges)) {
        step.run(task, out);
        return;
      }
      // An archive comes after its members.
      Input file = ranges.inputs().get(ranges.ranges().size() - 1);
      try {
        step.run(task, out);
      } catch (IOException | UncheckedIOException | DescriptorException | BadRecordException e) {
        out.accept(unread(ranges.input(), file, e));
      }
    }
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
