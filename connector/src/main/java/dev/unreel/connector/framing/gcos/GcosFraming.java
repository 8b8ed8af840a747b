package dev.unreel.connector.framing.gcos;

import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.framing.FramingTrial;
import dev.unreel.schemas.machine.Machine;
import java.util.List;

/** The GCOS standard system format; {@link GcosFramer} has its layout. */
public final class GcosFraming extends FramingProvider {
  public GcosFraming() {
    super(
        "gcos",
        "length block-length after-end" + MARGIN_KEYS,
        FramingTrait.WHOLE_WORDS,
        FramingTrait.DROPS_BLANKS_OF_TEXT);
  }

  @Override
  public Framer framer(FramerSetup setup) {
    return new GcosFramer(setup);
  }

  @Override
  public Blocker blocker(BlockerSetup setup) {
    return new GcosBlocker(setup);
  }

  @Override
  public List<FramingTrial> trials(Machine machine, boolean isStream) {
    boolean suits = machine.byteBits() != Byte.SIZE && machine.wordBits() != 60;
    return suits ? List.of(trial(FramingTrial.Evidence.CHECKED)) : List.of();
  }

  @Override
  public long prescribedBlock() {
    return GcosFramer.DISK_BLOCK;
  }
}
