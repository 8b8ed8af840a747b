package dev.unreel.connector.framing.fortran;

import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.framing.FramingTrial;
import dev.unreel.connector.framing.SegmentBlocker;
import dev.unreel.connector.framing.SegmentFramer;
import dev.unreel.connector.framing.SegmentFramer.Part;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.storage.Blocking;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fortran's unformatted sequential records, each between two copies of its length in bytes. A long
 * record is cut into subrecords: a negative first marker says that another follows, and a negative
 * second one that another came before.
 */
public final class FortranFraming extends FramingProvider {
  private static final int USUAL_BITS = 32;

  /** The size of each of the byte counts around a record. */
  private final int markerBits;

  private final Endian order;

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
    return new FortranFramer(setup);
  }

  @Override
  public Blocker blocker(BlockerSetup setup) {
    return new FortranBlocker(setup);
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

  private final class FortranFramer extends SegmentFramer {

    FortranFramer(FramerSetup setup) {
      super(setup, true);
    }

    /** Lost frames cannot go unseen, since the two markers of a record would then differ. */
    @Override
    protected boolean isShiftedBy(long blockBits) {
      return false;
    }

    @Override
    protected boolean look(DataWindow window) throws IOException {
      if (!reachControl(window, markerBits, "a record marker")) {
        return false;
      }
      long first = marker(window, 0);
      long most = longest / machine.byteBits();
      if (first > most || first < -most) {
        return damaged(first + " is too long for a record; check 'marker' and 'marker-order'");
      }
      long bits = Math.abs(first) * machine.byteBits();
      long whole = bits + 2L * markerBits;
      long second = room(window, whole) == whole ? marker(window, markerBits + bits) : first;
      if (second != first && second != -first) {
        return damaged(
            "the markers around a record say %d and %d; check 'marker' and 'marker-order'"
                .formatted(first, second));
      }
      return segment(window, Part.of(second >= 0, first >= 0), markerBits, bits, markerBits);
    }

    private long marker(DataWindow window, long ahead) {
      long value = 0;
      if (order == Endian.BIG) {
        value = window.peek(ahead, markerBits);
      } else {
        int unit = machine.byteBits();
        for (int i = 0, bytes = markerBits / unit; i < bytes; i++) {
          value = value << unit | window.peek(ahead + (long) order.place(i, bytes) * unit, unit);
        }
      }
      return value << -markerBits >> -markerBits;
    }
  }

  /** A record that a marker cannot count is cut as gfortran cuts it. */
  private final class FortranBlocker extends SegmentBlocker {

    FortranBlocker(BlockerSetup setup) {
      super(setup, setup.keepsWithinBlocks(true), shape(setup, markerBits));
    }

    private static Shape shape(BlockerSetup setup, int marker) {
      int unit = setup.descriptor().machine().byteBits();
      long mostBytes = (1L << (Math.min(marker, Integer.SIZE) - 1)) - 1;
      return new Shape(unit, 2 * marker, mostBytes * unit, 0, true);
    }

    @Override
    protected @Nullable String problem() {
      return bits == 0 && fill != null && fill.isZeros()
          ? "the record is empty, and its markers would be read as padding"
          : null;
    }

    @Override
    protected boolean fillsBlocks() {
      return false;
    }

    @Override
    protected void segment(Part part, long from, long count) {
      long bytes = count / machine.byteBits();

      marker(part.isLast() ? bytes : -bytes);
      addData(from, count);
      marker(part.isFirst() ? bytes : -bytes);
    }

    private void marker(long value) {
      long start = out.size();
      int unit = machine.byteBits();
      out.append(value, markerBits);
      int bytes = markerBits / unit;
      for (int i = 0; order != Endian.BIG && i < bytes; i++) {
        long place = start + (long) order.place(i, bytes) * unit;
        Bits.put(out.array(), place, unit, value >> ((bytes - 1 - i) * unit));
      }
    }
  }
}
