package dev.unreel.connector.input;

import dev.unreel.schemas.error.UnreelException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** An input is no longer what it was when the job found it, so its records may be a mixture. */
public final class ChangedInputException extends UnreelException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_CAUSES = 50;

  ChangedInputException(String name, String difference) {
    super(
        name + " changed during the job: " + difference,
        "wait until nothing is writing to it, and run the job again");
  }

  /**
   * The change of an input that caused a failure, if one did. A reader notices a change only as it
   * closes, so this may be a suppressed exception of a failure that came first.
   */
  public static Optional<Throwable> behind(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(MOST_CAUSES)
        .flatMap(cause -> Stream.concat(Stream.of(cause), Stream.of(cause.getSuppressed())))
        .filter(ChangedInputException.class::isInstance)
        .findFirst();
  }
}
