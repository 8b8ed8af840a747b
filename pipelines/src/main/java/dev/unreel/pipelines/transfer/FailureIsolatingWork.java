package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.ChangedInputException;
import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.files.WriteFailure;
import dev.unreel.pipelines.job.JobStep;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.transforms.account.BadRecordException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * The steps of a watch, whose lots are single files. They set aside one that cannot be read, which
 * would otherwise stop the stream for good.
 */
final class FailureIsolatingWork {
  private FailureIsolatingWork() {}

  record Plan(PlanStep step) implements JobStep<InputGroup, Piece> {
    @Override
    public String name() {
      return step.name();
    }

    @Override
    public void run(InputGroup lot, Consumer<Piece> out) {
      try {
        step.run(lot, out);
      } catch (IOException | UncheckedIOException | DescriptorException e) {
        out.accept(new Piece.Known(unread(lot.first(), lot.inputs().get(0), e)));
      }
    }
  }

  record Decode(DecodeStep step) implements JobStep<Piece, Outcome> {
    @Override
    public String name() {
      return step.name();
    }

    @Override
    public void run(Piece piece, Consumer<Outcome> out) throws IOException {
      if (!(piece instanceof Piece.Ranges ranges)) {
        step.run(piece, out);
        return;
      }
      Input file = ranges.first().input();
      try {
        step.run(piece, out);
      } catch (IOException | UncheckedIOException | DescriptorException | BadRecordException e) {
        out.accept(unread(ranges.input(), file, e));
      }
    }
  }

  /** Output that cannot be written is no fault of the file's, and stops the watch. */
  private static Outcome unread(int number, Input input, Exception cause) {
    if (cause instanceof WriteFailure failure) {
      throw new UncheckedIOException(failure);
    }
    Throwable root = ChangedInputException.behind(cause).orElse(cause);
    String reason = Objects.requireNonNullElse(root.getMessage(), root.toString());
    return new Outcome.Unread(number, input.name(), "none of it was read: " + reason);
  }
}
