package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RangePlanner;
import dev.unreel.pipelines.job.JobStep;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Cuts a group of inputs into tasks. An input that is no larger than a range is not opened. */
record PlanRanges(TransferPlan plan) implements JobStep<InputGroup, Task> {

  @Override
  public void run(InputGroup group, Consumer<Task> out) throws IOException {
    // A skeleton is one pass over a whole input, so it should not be the last task to start.
    if (plan.lossless()) {
      out.accept(new Task.Skeletons(group));
    }
    int number = group.first();
    Input input = group.inputs().get(0);
    if (input.size() <= plan.splitBytes()) {
      out.accept(new Task.Ranges(number, group.inputs().stream().map(Range::whole).toList()));
      return;
    }
    RangePlanner.plan(
            plan.routeOf(number).descriptor(),
            input,
            plan.splitBytes(),
            range -> out.accept(new Task.Ranges(number, List.of(range))))
        .ifPresent(
            ledger -> out.accept(new Task.Known(new TaskResult.Scanned(number, input, ledger))));
  }
}
