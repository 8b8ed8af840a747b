package dev.unreel.transforms.encode;

import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.encode.Residue.Piece;
import dev.unreel.transforms.encode.Residue.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The runs of bits of one record that its residue is to save. Runs that overlap are saved together,
 * and always if two are values: only the old bits can show which of the two was edited.
 */
final class ResidueRuns {
  private final List<BitRun> bitRuns;

  /** For each run, its leader: the index of the first run that it overlaps, directly or not. */
  private final int[] leader;

  /** For each leader, the end of all that it leads. */
  private final long[] ends;

  private final BitSet chosen = new BitSet();

  /** The runs of the parts of each joined field. */
  private final List<int[]> joins = new ArrayList<>();

  ResidueRuns(Layout layout, List<BitRun> bitRuns) {
    this.bitRuns = bitRuns;
    leader = new int[bitRuns.size()];
    ends = new long[bitRuns.size()];
    int first = -1;
    long valueEnd = 0;
    for (int i :
        IntStream.range(0, bitRuns.size())
            .boxed()
            .sorted(Comparator.comparingLong(n -> bitRuns.get(n).from()))
            .toList()) {
      BitRun bitRun = bitRuns.get(i);
      leader[i] = i;
      ends[i] = bitRun.to();
      if (bitRun.content() == BitRun.Content.JOIN || bitRun.place().equals(Place.END)) {
        continue;
      }
      boolean afterAnchor =
          first >= 0
              && bitRun.from() == bitRuns.get(first).from()
              && bitRuns.get(first).content() != BitRun.Content.VALUE;
      first = afterAnchor || (first >= 0 && bitRun.from() < ends[first]) ? first : i;
      leader[i] = first;
      ends[first] = Math.max(ends[first], bitRun.to());
      if (bitRun.content() == BitRun.Content.VALUE && bitRun.to() > bitRun.from()) {
        chosen.set(first, chosen.get(first) || bitRun.from() < valueEnd);
        valueEnd = Math.max(valueEnd, bitRun.to());
      }
    }
    IntStream.range(0, bitRuns.size())
        .filter(i -> bitRuns.get(i).content() == BitRun.Content.JOIN)
        .forEach(i -> link(layout, i));
  }

  /** Chooses a run to save, and says whether it was not chosen before. */
  boolean add(int index) {
    if (chosen.get(leader[index])) {
      return false;
    }
    chosen.set(leader[index]);
    for (int[] parts : joins) {
      if (IntStream.of(parts).anyMatch(part -> leader[part] == leader[index])) {
        IntStream.of(parts).forEach(this::add);
      }
    }
    return true;
  }

  /** The chosen bits of a record. A field and the room before it make one piece. */
  Map<Place, Piece> pieces(byte[] record, long bits) {
    Map<Place, Piece> pieces = new LinkedHashMap<>();
    for (int i = chosen.nextSetBit(0); i >= 0; i = chosen.nextSetBit(i + 1)) {
      BitRun bitRun = bitRuns.get(i);
      Piece earlier = pieces.get(bitRun.place());
      long from =
          Math.min(
              bitRun.anchor(),
              earlier == null ? bitRun.from() : bitRun.anchor() - earlier.before());
      long count = Math.max(0, Math.min(ends[i], bits) - from);
      pieces.put(
          bitRun.place(),
          new Piece(
              bitRun.anchor() - from,
              count,
              count == 0 ? new byte[0] : Bits.slice(record, from, count)));
    }
    return pieces;
  }

  /** A joined field's parts are saved all or none; and always, if one of them is a value too. */
  private void link(Layout layout, int join) {
    Field field = layout.fields().get(bitRuns.get(join).place().anchor());
    int[] parts =
        Objects.requireNonNull(field.options().join()).parts().stream()
            .mapToInt(part -> latest(((Expression.Reference) part.expression()).field(), join))
            .filter(index -> index >= 0)
            .toArray();
    joins.add(parts);
    if (IntStream.of(parts)
        .anyMatch(
            part ->
                chosen.get(leader[part]) || bitRuns.get(part).content() == BitRun.Content.VALUE)) {
      IntStream.of(parts).forEach(this::add);
    }
  }

  private int latest(int field, int before) {
    int index = before;
    while (index >= 0 && bitRuns.get(index).place().anchor() != field) {
      index--;
    }
    return index;
  }
}
