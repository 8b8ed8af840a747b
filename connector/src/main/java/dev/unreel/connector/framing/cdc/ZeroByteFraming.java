package dev.unreel.connector.framing.cdc;

import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.framing.FramingTrial;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.storage.Sentinel;
import java.util.List;

/** CDC's zero-byte records; {@link ZeroByteFramer} has their layout. */
public final class ZeroByteFraming extends FramingProvider {
  /** The twelve bits that end a line. */
  private final long zero;

  public ZeroByteFraming() {
    this(0);
  }

  private ZeroByteFraming(long zero) {
    super(
        "cdc-z",
        "length spanning block-length end-of-record trust-bad-blocks" + MARGIN_KEYS,
        FramingTrait.WHOLE_WORDS,
        FramingTrait.DROPS_BLANKS,
        FramingTrait.ZEROS_ARE_RECORDS);
    this.zero = zero;
  }

  @Override
  public FramingProvider configure(Mapping keys, Layout layout) {
    Node node = keys.get("end-of-record").orElse(null);
    if (node == null) {
      return this;
    }
    Sentinel given = Sentinel.read(node, layout.machine().charset());
    if (given.bits() != ZeroByteFramer.BYTE) {
      throw node.error("the byte that ends a CDC line has twelve bits", "write it as in 0o1632");
    }
    return new ZeroByteFraming(given.value());
  }

  @Override
  public Framer framer(FramerSetup setup) {
    return new ZeroByteFramer(setup, zero);
  }

  @Override
  public Blocker blocker(BlockerSetup setup) {
    return new ZeroByteBlocker(setup, zero);
  }

  @Override
  public List<FramingTrial> trials(Machine machine, boolean isStream) {
    return machine.wordBits() == 60
        ? List.of(
            trial(FramingTrial.Evidence.WEAK),
            trial(FramingTrial.Evidence.WEAK, "end-of-record", "0o1632"))
        : List.of();
  }
}
