package dev.unreel.connector.framing.fortran;

import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.framing.FramingTrial;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.storage.Blocking;
import dev.unreel.schemas.storage.Framing;
import java.util.ArrayList;
import java.util.List;

/** Fortran's unformatted records; {@link FortranFramer} has their layout. */
public final class FortranFraming extends FramingProvider {
  private static final int USUAL_BITS = 32;

  /** The size of each of the byte counts around a record. */
  final int markerBits;

  final Endian order;

  public FortranFraming() {
    this(USUAL_BITS, Endian.BIG);
  }

  private FortranFraming(int markerBits, Endian order) {
    super(
        "fortran",
        "length spanning block-length padding marker marker-order" + MARGIN_KEYS,
        FramingTrait.ZEROS_ARE_RECORDS,
        FramingTrait.RESEMBLES_TAPE_IMAGE);
    this.markerBits = markerBits;
    this.order = order;
  }

  @Override
  public FramingProvider configure(Mapping keys, Layout layout) {
    Blocking.requireKnownPadding(keys);
    Machine machine = layout.machine();
    long bits = Framing.size(keys, "marker", machine);
    if (bits > Long.SIZE || bits % machine.byteBits() != 0) {
      throw keys.require("marker", "")
          .error("a marker must be whole bytes, and at most 64 bits", "try 4 bytes or 8 bytes");
    }
    int usual =
        machine.byteBits() == Byte.SIZE ? USUAL_BITS : Math.min(Long.SIZE, machine.wordBits());
    return new FortranFraming(
        bits > 0 ? (int) bits : usual,
        keys.get("marker-order")
            .map(n -> n.choice(Endian.class, "byte order"))
            .orElse(machine.byteOrder()));
  }

  @Override
  public Framer framer(FramerSetup setup) {
    return new FortranFramer(setup, this);
  }

  @Override
  public Blocker blocker(BlockerSetup setup) {
    return new FortranBlocker(setup, this);
  }

  @Override
  public List<FramingTrial> trials(Machine machine, boolean isStream) {
    if (machine.byteBits() != Byte.SIZE) {
      return List.of(trial(FramingTrial.Evidence.CHECKED));
    }
    List<FramingTrial> trials = new ArrayList<>();
    for (String marker : List.of("4 bytes", "8 bytes")) {
      trials.add(trial(FramingTrial.Evidence.CHECKED, "marker", marker, "marker-order", "little"));
      trials.add(trial(FramingTrial.Evidence.CHECKED, "marker", marker, "marker-order", "big"));
    }
    return trials;
  }
}
