package dev.unreel.pipelines.transfer;

import dev.unreel.pipelines.job.JobStep;
import java.io.IOException;
import java.util.function.Consumer;

/** Says what is to be done for a lot. */
record PlanStep(RangeWork work, boolean lossless) implements JobStep<InputGroup, Piece> {
  @Override
  public String name() {
    return "PlanRanges";
  }

  @Override
  public void run(InputGroup lot, Consumer<Piece> out) throws IOException {
    // A skeleton is one pass over a whole input, so it should not be the last piece to start.
    if (lossless) {
      out.accept(new Piece.Skeletons(lot));
    }
    work.plan(lot, out);
  }
}
