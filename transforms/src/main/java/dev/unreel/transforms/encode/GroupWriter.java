package dev.unreel.transforms.encode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the members of a group, each where the decoder will look for it. */
final class GroupWriter implements OccurrenceWriter {
  private final Member[] members;
  private final @Nullable RunWriter[] runs;
  private final long[] starts;

  /**
   * @param position null unless the field has the option {@code at}
   * @param redefined whether it is the first of several fields that share their bits
   * @param firstView for the last of such fields, the index of the first that is output; or -1
   */
  record Member(
      Field field,
      @Nullable Equation position,
      boolean redefined,
      int firstView,
      FieldWriter writer) {}

  /** {@code runs} is as {@link RunFinder#among} gives it. */
  GroupWriter(List<Member> members, @Nullable RunWriter[] runs) {
    this.runs = runs;
    this.members = members.toArray(Member[]::new);
    this.starts = new long[members.size()];
  }

  @Override
  public long write(EncodeState state, long at, int tag) {
    return walk(state, at, true);
  }

  @Override
  public long fill(EncodeState state, long at) {
    return walk(state, at, false);
  }

  private long walk(EncodeState state, long at, boolean given) {
    long next = at;
    long furthest = at;
    for (int i = 0; i < members.length; i++) {
      Member member = members[i];
      int overlays = member.field().overlays();
      starts[i] = start(state, member, overlays < 0 ? next : starts[overlays]);
      RunWriter run = runs[i];
      if (given && run != null && run.suits(state, starts[i], 1)) {
        next = run.write(state, starts[i], 1);
        furthest = Math.max(furthest, next);
        i += run.fields() - 1;
        continue;
      }
      if (member.redefined()) {
        // A residue anchors the bits of all the redefinitions here, whichever of them the data has.
        state.open(member.field(), starts[i], 0, BitRun.Content.NOTHING);
      }
      long end =
          given ? member.writer().write(state, starts[i]) : member.writer().fill(state, starts[i]);
      if (given && member.firstView() >= 0 && state.valueEnd <= starts[i]) {
        members[member.firstView()].writer().storeNull(state, starts[member.firstView()]);
      }
      next = overlays < 0 ? end : Math.max(next, end);
      furthest = Math.max(furthest, end);
    }
    return furthest;
  }

  static long aligned(long at, int bits) {
    return bits == 1 ? at : at + Math.floorMod(-at, bits);
  }

  private static long start(EncodeState state, Member member, long next) {
    Equation position = member.position();
    if (position == null) {
      return aligned(next, member.field().alignment());
    }
    long offset = position.isOpen(state) ? position.atLeast(state, next) : position.value();
    if (offset < 0 || offset > Layout.LARGEST_RECORD) {
      throw UnfitRecordException.contradiction(
          member.field(), "has no position: " + position.show());
    }
    return offset;
  }
}
