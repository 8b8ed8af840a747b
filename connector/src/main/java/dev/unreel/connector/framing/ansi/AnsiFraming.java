package dev.unreel.connector.framing.ansi;

import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.framing.FramingTrial;
import dev.unreel.schemas.machine.Machine;
import java.util.List;

/** Format D or S of ANSI X3.27; {@link AnsiFramer} has their layout. */
public final class AnsiFraming extends FramingProvider {
  public static final AnsiFraming D =
      new AnsiFraming("ansi-d", 4, FramingTrait.ANSI_STANDARD, FramingTrait.UNDIVIDED);
  public static final AnsiFraming S = new AnsiFraming("ansi-s", 5, FramingTrait.ANSI_STANDARD);

  /** The most characters that a control word can count. */
  static final int MOST_COUNTED = 9999;

  /** How many characters a control word has. */
  final int digits;

  private AnsiFraming(String name, int digits, FramingTrait... traits) {
    super(name, "length block-length" + MARGIN_KEYS, traits);
    this.digits = digits;
  }

  @Override
  public Framer framer(FramerSetup setup) {
    return new AnsiFramer(setup, digits);
  }

  @Override
  public Blocker blocker(BlockerSetup setup) {
    return new AnsiBlocker(setup, this);
  }

  @Override
  public List<FramingTrial> trials(Machine machine, boolean isStream) {
    return machine.byteBits() == Byte.SIZE ? List.of(trial(FramingTrial.Evidence.WEAK)) : List.of();
  }

  @Override
  public String labelFormat() {
    return has(FramingTrait.UNDIVIDED) ? "D" : "S";
  }

  /** In format D, the length counts the control word. */
  @Override
  public long labelLength(long most, long fields, long block) {
    return has(FramingTrait.UNDIVIDED)
        ? Math.min(most + digits * 8L, Math.min(block, MOST_COUNTED * 8L))
        : fields;
  }
}
