package dev.unreel.transforms.encode;

import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.bits.Bits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The slots of one record that its residue is to save. Slots that overlap are saved together, and
 * always if two are values: only the old bits can show which of the two was edited.
 */
final class ResidueRuns {
  private final List<BitRun> slots;

  /** For each slot, the index of the first of those that it overlaps, directly or not. */
  private final int[] leader;

  /** For each leader, the end of all that it leads. */
  private final long[] ends;

  private final BitSet chosen = new BitSet();

  /** The slots of the parts of each joined field. */
  private final List<int[]> joins = new ArrayList<>();

  ResidueRuns(Layout layout, List<BitRun> slots) {
    this.slots = slots;
    leader = new int[slots.size()];
    ends = new long[slots.size()];
    int first = -1;
    long valueEnd = 0;
    for (int i :
        IntStream.range(0, slots.size())
            .boxed()
            .sorted(Comparator.comparingLong(n -> slots.get(n).from()))
            .toList()) {
      BitRun slot = slots.get(i);
      leader[i] = i;
      ends[i] = slot.to();
      if (slot.content() == BitRun.Content.JOIN || slot.place().equals(Residue.Place.END)) {
        continue;
      }
      boolean afterAnchor =
          first >= 0
              && slot.from() == slots.get(first).from()
              && slots.get(first).content() != BitRun.Content.VALUE;
      first = afterAnchor || (first >= 0 && slot.from() < ends[first]) ? first : i;
      leader[i] = first;
      ends[first] = Math.max(ends[first], slot.to());
      if (slot.content() == BitRun.Content.VALUE && slot.to() > slot.from()) {
        chosen.set(first, chosen.get(first) || slot.from() < valueEnd);
        valueEnd = Math.max(valueEnd, slot.to());
      }
    }
    IntStream.range(0, slots.size())
        .filter(i -> slots.get(i).content() == BitRun.Content.JOIN)
        .forEach(i -> link(layout, i));
  }

  /** Chooses a slot, and says whether that is news. */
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
  Map<Residue.Place, Residue.Piece> pieces(byte[] record, long bits) {
    Map<Residue.Place, Residue.Piece> pieces = new LinkedHashMap<>();
    for (int i = chosen.nextSetBit(0); i >= 0; i = chosen.nextSetBit(i + 1)) {
      BitRun slot = slots.get(i);
      Residue.Piece earlier = pieces.get(slot.place());
      long from =
          Math.min(slot.anchor(), earlier == null ? slot.from() : slot.anchor() - earlier.before());
      long count = Math.max(0, Math.min(ends[i], bits) - from);
      pieces.put(
          slot.place(),
          new Residue.Piece(
              slot.anchor() - from,
              count,
              count == 0 ? new byte[0] : Bits.slice(record, from, count)));
    }
    return pieces;
  }

  /** A joined field's parts are saved all or none; and always, if one of them is a value too. */
  private void link(Layout layout, int join) {
    Field field = layout.fields().get(slots.get(join).place().anchor());
    int[] parts =
        Objects.requireNonNull(field.options().join()).parts().stream()
            .mapToInt(part -> latest(((Expression.Reference) part.expression()).field(), join))
            .filter(index -> index >= 0)
            .toArray();
    joins.add(parts);
    if (IntStream.of(parts)
        .anyMatch(
            part ->
                chosen.get(leader[part]) || slots.get(part).content() == BitRun.Content.VALUE)) {
      IntStream.of(parts).forEach(this::add);
    }
  }

  private int latest(int field, int before) {
    int index = before;
    while (index >= 0 && slots.get(index).place().anchor() != field) {
      index--;
    }
    return index;
  }
}
