package dev.unreel.transforms.encode;

import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.encode.Residue.Piece;
import dev.unreel.transforms.encode.Residue.Place;
import dev.unreel.transforms.value.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Residue} of records that have just been decoded. An instance serves one thread.
 *
 * <pre>{@code
 * decoder.decode(data, at, bits, avro);
 * byte[] residue = finder.find(data, at, bits, avro.array(), 0, avro.size());
 * }</pre>
 */
public final class ResidueFinder {
  /** Each round finds what differs up to the next field that a saved count moves. */
  private static final int MOST_ROUNDS = 16;

  private final Layout layout;
  private final RecordEncoder encoder;
  private final EncodeState state;

  public ResidueFinder(Layout layout) {
    this.layout = layout;
    this.encoder = RecordEncoder.of(layout);
    this.state = encoder.state;
  }

  /**
   * As {@link RecordEncoder#setLength}; the encoder that restores the records must have the same.
   */
  public void setLength(long bits) {
    encoder.setLength(bits);
  }

  /**
   * The residue of the record in {@code bits} bits of {@code data}, which decoded to this Avro
   * binary. It is null if the values give those bits back, no two of them share any, and the old
   * rules make no difference.
   */
  public byte @Nullable [] find(byte[] data, long at, long bits, byte[] avro, int from, int to) {
    boolean mayEndEarly = false;
    try {
      state.bitRuns = null;
      if (encoder.write(avro, from, to, Map.of(), false) == bits
          && !state.overlapped
          && state.deferred == null
          && same(data, at, 0, bits)) {
        return encoder.residues.write(Map.of());
      }
    } catch (UnfitRecordException needsResidue) {
      mayEndEarly = needsResidue.condition() == Condition.ERROR;
    }
    byte[] original = Bits.slice(data, at, bits);
    ToLongFunction<Map<Place, Piece>> pass = saved -> encoder.write(avro, from, to, saved, false);
    return encoder.residues.write(fewest(original, bits, pass, mayEndEarly));
  }

  /** Saves ever more runs of bits until the record is encoded as it was, or else saves it all. */
  private Map<Place, Piece> fewest(
      byte[] original, long bits, ToLongFunction<Map<Place, Piece>> pass, boolean mayEndEarly) {
    Map<Place, Piece> whole = Map.of(Place.START, new Piece(0, bits, original));
    List<BitRun> actual = new ArrayList<>();
    if (trace(pass, whole, actual) != bits) {
      return whole;
    }
    ResidueRuns choice = new ResidueRuns(layout, actual);
    if (mayEndEarly) {
      choice.add(actual.size() - 1);
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Map<Place, Piece> pieces = choice.pieces(original, bits);
      List<BitRun> tried = new ArrayList<>();
      long length = trace(pass, pieces, tried);
      if (length == bits && state.deferred == null && same(original, 0, 0, bits)) {
        return pieces;
      }
      if (!chooseMore(choice, actual, tried, original, bits)) {
        break;
      }
    }
    return whole;
  }

  private boolean chooseMore(
      ResidueRuns choice, List<BitRun> actual, List<BitRun> tried, byte[] original, long bits) {
    boolean more = false;
    for (int i = 0; i < Math.min(actual.size(), tried.size()); i++) {
      BitRun bitRun = actual.get(i);
      if (!bitRun.equals(tried.get(i))) {
        return more || choice.add(i);
      }
      long end = Math.min(bitRun.to(), bits);
      if (state.unfit.contains(bitRun.place())
          || (end > bitRun.from() && !same(original, 0, bitRun.from(), end))) {
        more |= choice.add(i);
      }
    }
    return more;
  }

  /** Encodes the record, and gives its length, or -1 if it broke off. */
  private long trace(
      ToLongFunction<Map<Place, Piece>> pass, Map<Place, Piece> pieces, List<BitRun> bitRuns) {
    state.bitRuns = bitRuns;
    state.unfit.clear();
    try {
      return pass.applyAsLong(pieces);
    } catch (UnfitRecordException e) {
      return -1;
    }
  }

  /** Whether some bits of the encoded record equal those of the one that starts at {@code at}. */
  private boolean same(byte[] data, long at, long from, long to) {
    byte[] written = state.bits.array();
    for (long next = from; next < to; next += 56) {
      int count = (int) Math.min(56, to - next);
      if (Bits.get(data, at + next, count) != Bits.get(written, next, count)) {
        return false;
      }
    }
    return true;
  }
}
