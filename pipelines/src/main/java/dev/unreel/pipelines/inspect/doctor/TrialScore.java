package dev.unreel.pipelines.inspect.doctor;

import dev.unreel.pipelines.inspect.sample.Glyphs;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.pipelines.inspect.sample.TrialRead;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.transforms.decode.FieldTracer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** Scores a trial. A wrong descriptor often rejects nothing, so the values count too. */
final class TrialScore {
  private double characters;
  private double unprintable;
  private double values;
  private double invalid;
  private double integers;
  private double fullness;

  private TrialScore() {}

  /**
   * A score from 0 to 1, where higher is better.
   *
   * @param expected the first records as the inspection found them, if it is confident
   */
  static double of(TrialRead trial, List<SampledRecord> expected) {
    if (!trial.failure().isEmpty() || trial.tried() == 0) {
      return 0;
    }
    TrialScore score = new TrialScore();
    trial.specimens().forEach(specimen -> specimen.sightings().forEach(score::add));
    double unread =
        (double) trial.totals().remarks().total(Remark.UNREAD_BITS)
            / Math.max(1, trial.totals().recordBits());
    return (1 - trial.rejectedShare())
        * (1 - 0.6 * score.unprintable / Math.max(1, score.characters))
        * (1 - 0.3 * score.invalid / Math.max(1, score.values))
        * (1 - 0.2 * score.fullness / Math.max(1, score.integers))
        * (1 - 0.4 * Math.min(1, unread))
        * (agrees(trial, expected) ? 1 : 0.85);
  }

  private static boolean agrees(TrialRead trial, List<SampledRecord> expected) {
    long margin = trial.descriptor().storage().framing().margins().header().bits();
    return IntStream.range(0, Math.min(expected.size(), trial.specimens().size()))
        .allMatch(i -> agrees(trial.specimens().get(i).row(), expected.get(i), margin));
  }

  /** A record may be filled out with blanks, or lack a header that the inspection left on it. */
  private static boolean agrees(SampledRecord found, SampledRecord expected, long header) {
    return found.part(0, expected.bits()).hasSameBits(expected)
        || found.hasSameBits(expected.part(header, expected.bits()));
  }

  private void add(FieldTracer.Sighting sighting) {
    values++;
    // A number that a shift has moved onto blanks is null, which must not count as a success.
    invalid += sighting.value() == null ? 1 : 0;
    if (sighting.value() instanceof CharSequence text) {
      for (int character : text.toString().codePoints().limit(256).toArray()) {
        characters++;
        unprintable += !Glyphs.isVisible(character) ? 1 : character > 0x7F ? 0.5 : 0;
      }
    } else if (sighting.field().type() instanceof BinaryType
        && sighting.value() instanceof Number number) {
      // Most integers are far smaller than their fields, unless their bytes are the wrong way
      // round.
      BigInteger digits =
          number instanceof BigDecimal decimal
              ? decimal.unscaledValue()
              : BigInteger.valueOf(number.longValue());
      integers++;
      fullness += Math.min(1, (double) digits.bitLength() / Math.max(1, sighting.bits()));
    }
  }
}
