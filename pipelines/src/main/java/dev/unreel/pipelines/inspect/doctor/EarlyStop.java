package dev.unreel.pipelines.inspect.doctor;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.inspect.Diagnosis;
import dev.unreel.pipelines.inspect.sample.Sample;
import dev.unreel.pipelines.inspect.sample.TrialRead;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.UnreelException;
import java.io.IOException;
import java.util.List;

/** Stops a read whose descriptor plainly does not suit its input, before it makes any output. */
public final class EarlyStop {
  private static final int FEWEST_REJECTS = 20;
  private static final long FEWEST_BITS = 8 * 4096;

  private EarlyStop() {}

  /**
   * Tries the first records of the first input that has any. A pipe cannot be read twice, and is
   * let through.
   *
   * @throws UnreelException with the diagnosis, if most of them are rejected
   */
  public static void check(Descriptor descriptor, List<Input> inputs) throws IOException {
    Input first = inputs.stream().filter(input -> input.size() != 0).findFirst().orElse(null);
    if (first == null || first.size() == Input.UNKNOWN_SIZE) {
      return;
    }
    Sample sample = Sample.of(first);
    TrialRead trial = TrialRead.of(sample, descriptor, Doctor.RECORDS, 0);
    int rejected = trial.avoidable().size();
    boolean many = rejected >= FEWEST_REJECTS && rejected * 2 > trial.tried();
    boolean vast = trial.rejectedShare() > 0.9 && trial.totals().rejectBits() >= FEWEST_BITS;
    // A damaged member of an archive costs only itself, and says nothing about the descriptor.
    if (!trial.failure().isEmpty() || !(many || vast) || first.damage() != null) {
      return;
    }
    // A wrong framing makes a few huge rejects, but so does damage, which must not stop a read.
    // So a few huge rejects stop it only if a remedy is found.
    Diagnosis diagnosis = Doctor.diagnose(sample, descriptor);
    if (many || !diagnosis.remedy().isEmpty()) {
      throw new UnreelException(
          diagnosis.text() + "\nNothing was read. To read it as it is, add --keep-going.", "");
    }
  }
}
