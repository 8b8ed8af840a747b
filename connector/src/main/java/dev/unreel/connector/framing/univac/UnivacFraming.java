package dev.unreel.connector.framing.univac;

import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.framing.FramingTrial;
import dev.unreel.schemas.machine.Machine;
import java.util.List;

/** The Univac 1100's System Data Format; {@link UnivacFramer} has its layout. */
public final class UnivacFraming extends FramingProvider {
  public UnivacFraming() {
    super(
        "univac",
        "length spanning block-length after-end trust-bad-blocks" + MARGIN_KEYS,
        FramingTrait.WHOLE_WORDS,
        FramingTrait.DROPS_BLANKS_OF_TEXT);
  }

  @Override
  public Framer framer(FramerSetup setup) {
    return new UnivacFramer(setup);
  }

  @Override
  public Blocker blocker(BlockerSetup setup) {
    return new UnivacBlocker(setup);
  }

  @Override
  public List<FramingTrial> trials(Machine machine, boolean isStream) {
    if (!machine.charset().name().equals("fieldata")) {
      return List.of();
    }
    // A tape block's first and last words may be control words, which would pass for short images.
    // That comes first, since counts do not chain if such words were dropped wrongly.
    FramingTrial inner =
        trial(FramingTrial.Evidence.WEAK, "block-header", "1 words", "block-trailer", "1 words");
    FramingTrial plain = trial(FramingTrial.Evidence.WEAK);
    return isStream ? List.of(plain) : List.of(inner, plain);
  }
}
