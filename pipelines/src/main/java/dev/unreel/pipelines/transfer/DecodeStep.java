package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.job.JobStep;
import dev.unreel.pipelines.lossless.SkeletonFiles;
import dev.unreel.transforms.Counters;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.beam.sdk.metrics.Metrics;
import org.jspecify.annotations.Nullable;

/**
 * Does a piece.
 *
 * @param keeper null unless the job is lossless
 */
record DecodeStep(RangeWork work, @Nullable SkeletonFiles keeper)
    implements JobStep<Piece, Outcome> {
  static final String PROGRESS = "decoded-bytes";

  @Override
  public String name() {
    return "DecodeRanges";
  }

  @Override
  public void run(Piece piece, Consumer<Outcome> out) throws IOException {
    if (piece instanceof Piece.Ranges ranges) {
      out.accept(work.decode(ranges));
      Metrics.counter(Counters.NAMESPACE, PROGRESS).inc(ranges.bytes());
    } else if (piece instanceof Piece.Skeletons skeletons) {
      List<SkeletonFiles.Kept> kept = new ArrayList<>();
      for (Input input : skeletons.lot().inputs()) {
        kept.add(Objects.requireNonNull(keeper).keep(skeletons.lot().first() + kept.size(), input));
      }
      out.accept(new Outcome.Kept(skeletons.lot().first(), kept));
    } else {
      out.accept(((Piece.Known) piece).outcome());
    }
  }
}
