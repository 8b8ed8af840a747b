package dev.unreel.pipelines.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lines up the records of a folder with those of the input, and says what became of the rest. */
final class RecordAlignment {
  /** The most records out of place that are followed up, on each side. */
  private static final int MOST = 100_000;

  private static final int NEAR = 1 << 14;

  /** How many searches may go beyond {@link #NEAR} records. */
  private static final int FAR_SEARCHES = 32;

  private final HashFile input;
  private final HashFile folder;

  /** Records that only one side has at their place, each with the number of its gap. */
  private final List<Stray> absent = new ArrayList<>();

  private final List<Stray> extra = new ArrayList<>();
  private int farSearches;
  private boolean complete = true;

  private record Stray(long index, int gap) {}

  /** How many records of each side lie before the place where they agree again. */
  private record Gap(long input, long folder) {}

  /** A finding, by the positions of its records; -1 stands for none. */
  record Difference(String kind, long input, long folder) {}

  RecordAlignment(HashFile input, HashFile folder) {
    this.input = input;
    this.folder = folder;
  }

  /** Whether {@link #differences} gave all that there are. */
  boolean isComplete() {
    return complete;
  }

  List<Difference> differences() {
    long one = 0;
    long other = 0;
    for (int number = 0; complete && (one < input.size() || other < folder.size()); ) {
      if (agree(one, other)) {
        one++;
        other++;
        continue;
      }
      Gap gap = gap(one, other);
      note(absent, one, gap.input(), number);
      note(extra, other, gap.folder(), number++);
      one += gap.input();
      other += gap.folder();
    }
    List<Difference> found = new ArrayList<>();
    findMoved(found);
    findChanged(found);
    found.sort(Comparator.comparingLong(d -> d.folder() < 0 ? d.input() : d.folder()));
    return found;
  }

  private boolean agree(long one, long other) {
    return one < input.size() && other < folder.size() && input.get(one) == folder.get(other);
  }

  private Gap gap(long one, long other) {
    // Among many records that are alike, one that is changed would pass for one added.
    if (input.size() - one == folder.size() - other && agree(one + 1, other + 1)) {
      return new Gap(1, 1);
    }
    Map<Long, Long> seenInInput = new HashMap<>();
    Map<Long, Long> seenInFolder = new HashMap<>();
    long longest = Math.max(input.size() - one, folder.size() - other);
    for (long ahead = 0; ahead < longest; ahead++) {
      if (ahead == NEAR && ++farSearches > FAR_SEARCHES) {
        complete = false;
        return new Gap(0, 0);
      }
      Long inFolder = look(input, one + ahead, ahead, seenInInput, seenInFolder);
      if (inFolder != null) {
        return new Gap(ahead, inFolder);
      }
      Long inInput = look(folder, other + ahead, ahead, seenInFolder, seenInInput);
      if (inInput != null) {
        return new Gap(inInput, ahead);
      }
    }
    return new Gap(input.size() - one, folder.size() - other);
  }

  /** Notes a record of one side, and says how far ahead the other side had it, if it did. */
  private static @Nullable Long look(
      HashFile side, long index, long ahead, Map<Long, Long> own, Map<Long, Long> others) {
    if (index >= side.size()) {
      return null;
    }
    if (ahead < NEAR) {
      own.putIfAbsent(side.get(index), ahead);
    }
    return others.get(side.get(index));
  }

  private void note(List<Stray> strays, long from, long count, int gap) {
    complete &= strays.size() + count <= MOST;
    for (long i = 0; i < count && strays.size() < MOST; i++) {
      strays.add(new Stray(from + i, gap));
    }
  }

  private void findMoved(List<Difference> found) {
    Map<Long, Deque<Stray>> wanted = new HashMap<>();
    absent.forEach(
        stray ->
            wanted
                .computeIfAbsent(input.get(stray.index()), hash -> new ArrayDeque<>(1))
                .add(stray));
    Set<Stray> moved = new HashSet<>();
    List<Stray> left = new ArrayList<>();
    for (Stray stray : extra) {
      Deque<Stray> places = wanted.get(folder.get(stray.index()));
      if (places == null || places.isEmpty()) {
        left.add(stray);
      } else {
        moved.add(places.getFirst());
        found.add(new Difference("reordered", places.removeFirst().index(), stray.index()));
      }
    }
    absent.removeIf(moved::contains);
    extra.clear();
    extra.addAll(left);
  }

  /**
   * An extra record is a repeat if the input has it. Otherwise it is a change if a record is
   * missing from the same gap, and else an addition.
   */
  private void findChanged(List<Difference> found) {
    Map<Long, Long> originals = new HashMap<>();
    extra.forEach(stray -> originals.put(folder.get(stray.index()), -1L));
    for (long i = 0; i < input.size() && !originals.isEmpty(); i++) {
      originals.replace(input.get(i), -1L, i);
    }
    Map<Integer, Deque<Stray>> gaps = new HashMap<>();
    absent.forEach(
        stray -> gaps.computeIfAbsent(stray.gap(), gap -> new ArrayDeque<>(1)).add(stray));
    for (Stray stray : extra) {
      long original = originals.getOrDefault(folder.get(stray.index()), -1L);
      Deque<Stray> places = gaps.get(stray.gap());
      if (original >= 0) {
        found.add(new Difference("repeated", original, stray.index()));
      } else if (places != null && !places.isEmpty()) {
        found.add(new Difference("changed", places.removeFirst().index(), stray.index()));
      } else {
        found.add(new Difference("added", -1, stray.index()));
      }
    }
    gaps.values()
        .forEach(
            places ->
                places.forEach(stray -> found.add(new Difference("missing", stray.index(), -1))));
  }
}
