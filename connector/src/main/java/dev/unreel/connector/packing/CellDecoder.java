package dev.unreel.connector.packing;

import dev.unreel.schemas.storage.Packing;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.bits.Bits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Cells of one size, whose data bits lie in the same places in each. */
final class CellDecoder implements PackingDecoder {
  private static final int LONGEST_RUN = 48;

  private final Packing.Cells packing;
  private final int dataBits;
  private final boolean dropsCutCell;
  private final int[] runs;
  private final int[] spare;
  private final int[] places;
  private final BitSink sink = new BitSink();

  /** The spare bits of a cell that is small enough to be read as one long. */
  private final long spareMask;

  CellDecoder(Packing.Cells packing, boolean ignoresSpareBits, boolean dropsCutCell) {
    this.dropsCutCell = dropsCutCell;
    this.packing = packing;
    this.dataBits = packing.dataBits();
    this.places =
        packing.runs().stream()
            .flatMapToInt(run -> IntStream.range(run.at(), run.at() + run.bits()))
            .toArray();
    BitSet unused = new BitSet();
    unused.set(0, ignoresSpareBits ? 0 : packing.storedBits());
    Arrays.stream(places).forEach(unused::clear);
    this.runs = runsOf(places);
    this.spare = runsOf(unused.stream().toArray());
    this.spareMask = unused.stream().mapToLong(bit -> Long.MIN_VALUE >>> bit).sum();
  }

  /** Pairs of a start and a length that cover these bits, in their order. */
  private static int[] runsOf(int[] bits) {
    IntStream.Builder runs = IntStream.builder();
    int start = 0;
    for (int i = 1; i <= bits.length; i++) {
      if (i == bits.length || bits[i] != bits[i - 1] + 1 || i - start == LONGEST_RUN) {
        runs.add(bits[start]).add(i - start);
        start = i;
      }
    }
    return runs.build().toArray();
  }

  @Override
  public Unpacked decode(byte[] stored, int length, Extent extent) {
    int size = packing.storedBits();
    int cells = (int) (length * 8L / size);
    BitSet flawed = new BitSet();
    sink.reset((cells + 1L) * dataBits);
    if (size <= LONGEST_RUN) {
      decodeWhole(stored, cells, flawed);
    } else {
      decodeByRuns(stored, cells, flawed);
    }
    int cut = cutBits(length);
    for (int bit = 0; bit < cut; bit++) {
      sink.add(Bits.get(stored, (long) cells * size + bit, 1), 1);
    }
    flawed.set(cells, cut > 0);
    return new Unpacked(
        length,
        sink.data(),
        sink.bits(),
        this::position,
        dataBits,
        flawed,
        cell -> flaw(cell == cells));
  }

  /** How much is kept, as it is stored, of a last cell that so many bytes cut short. */
  int cutBits(long bytes) {
    int rest = (int) (bytes * 8 % packing.storedBits());
    return rest < Byte.SIZE || dropsCutCell ? 0 : Math.min(rest, dataBits);
  }

  private void decodeWhole(byte[] stored, int cells, BitSet flawed) {
    int size = packing.storedBits();
    for (int cell = 0; cell < cells; cell++) {
      long whole = Bits.get(stored, (long) cell * size, size) << -size;
      long word = whole << runs[0] >>> -runs[1];
      for (int i = 2; i < runs.length; i += 2) {
        word = word << runs[i + 1] | whole << runs[i] >>> -runs[i + 1];
      }
      sink.add(word, dataBits);
      if ((whole & spareMask) != 0) {
        flawed.set(cell);
      }
    }
  }

  private void decodeByRuns(byte[] stored, int cells, BitSet flawed) {
    int size = packing.storedBits();
    for (int cell = 0; cell < cells; cell++) {
      long at = (long) cell * size;
      for (int i = 0; i < runs.length; i += 2) {
        sink.add(Bits.get(stored, at + runs[i], runs[i + 1]), runs[i + 1]);
      }
      for (int i = 0; i < spare.length; i += 2) {
        if (Bits.get(stored, at + spare[i], spare[i + 1]) != 0) {
          flawed.set(cell);
        }
      }
    }
  }

  private long position(long bit) {
    int within = (int) (bit % dataBits);
    return bit / dataBits * packing.storedBits() + (within == 0 ? 0 : places[within]);
  }

  private Fault flaw(boolean cut) {
    return cut
        ? Fault.of(Fault.Kind.SHORT_RECORD, "the data ends inside a word of " + packing.name())
        : Fault.of(Fault.Kind.PACKING, "bits are set that " + packing.name() + " leaves spare");
  }
}
