package dev.unreel.pipelines.verify;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.scan.Range;
import dev.unreel.pipelines.report.Verification;
import dev.unreel.transforms.account.Totals;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A piece of the verify job that one worker does, and what comes of it. */
sealed interface VerifyTask extends Serializable {
  /** An input that is to be cut into ranges. */
  record Whole(int input, Input source) implements VerifyTask {}

  /** The ledger of a whole input. */
  record Scanned(int input, Ledger ledger) implements VerifyTask {}

  /** A range that is to be encoded again. */
  record Records(int input, Range range) implements VerifyTask {}

  /** {@code verdicts} counts records by verdict; {@code sums} are by output. */
  record Compared(
      int input,
      int range,
      Totals totals,
      Map<Verification.Verdict, Long> verdicts,
      List<Verification.Place> places,
      List<RecordSummer.Sums> sums)
      implements VerifyTask {}

  /** A file or reel whose SHA-256 is wanted. */
  record Stored(int file, Input source) implements VerifyTask {}

  record Digested(int file, Verification.InputFile digest) implements VerifyTask {}

  /** A part of the folder that is to be added up. */
  record Part(int output, int part, Input source) implements VerifyTask {}

  record Summed(int output, int part, RecordSummer.Sums sums) implements VerifyTask {}

  /** A lossless folder is to be restored on trial. */
  record Trial() implements VerifyTask {}

  /** Why that trial does not give what was read; null if it does. */
  record Tried(@Nullable String problem) implements VerifyTask {}
}
