package dev.unreel.connector.framing.bare;

import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.framing.MeasuringFramer;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.storage.Framing;
import java.io.IOException;

/** Records with nothing around them. */
public final class BareFraming extends FramingProvider {
  private static final String BLOCK_KEYS = "spanning block-length padding trust-bad-blocks";

  public static final BareFraming FIXED =
      new BareFraming(Framing.FIXED, "F", "length " + BLOCK_KEYS + MARGIN_KEYS);
  public static final BareFraming BLOCK =
      new BareFraming(
          Framing.BLOCK, "U", "block-length" + MARGIN_KEYS, FramingTrait.ONE_TO_A_BLOCK);
  public static final BareFraming CONTIGUOUS =
      new BareFraming(
          Framing.CONTIGUOUS,
          "",
          BLOCK_KEYS + " align",
          FramingTrait.MEASURED_BY_FIELDS,
          FramingTrait.SELF_DELIMITING);

  private final String labelFormat;

  private BareFraming(String name, String labelFormat, String keys, FramingTrait... traits) {
    super(name, keys, traits);
    this.labelFormat = labelFormat;
  }

  @Override
  public Framer framer(FramerSetup setup) {
    return switch (name()) {
      case Framing.FIXED -> new FixedFramer(setup);
      case Framing.BLOCK -> new BlockFramer(setup);
      default -> new MeasuringFramer(setup);
    };
  }

  @Override
  public Blocker blocker(BlockerSetup setup) {
    return new BareBlocker(setup, this);
  }

  @Override
  public void checkStart(DataWindow window, Descriptor descriptor, Ledger ledger)
      throws IOException {
    if (name().equals(Framing.FIXED) && descriptor.storage().framing().margins().bits() == 0) {
      FramingCheck.ofFixed(window, descriptor.layout(), ledger);
    }
  }

  @Override
  public String labelFormat() {
    return labelFormat;
  }
}
