package dev.unreel.transforms.decode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a group in which some member is aligned, has its own position, or redefines another. */
final class PositionedGroupReader implements FieldReader {
  private final Member[] members;
  private final long[] starts;

  /** For each member, the index of the one that it redefines, or -1. */
  private final int[] subjects;

  /**
   * One member, or several that follow each other.
   *
   * @param position null unless the field has the option {@code at}
   * @param beforeGap whether it is the last of some alternatives that may leave bits unread
   */
  record Member(
      Field field,
      int alignment,
      @Nullable IntegerTerm position,
      FieldReader reader,
      boolean beforeGap) {
    Member(Field field, @Nullable IntegerTerm position, FieldReader reader, boolean beforeGap) {
      this(field, field.alignment(), position, reader, beforeGap);
    }
  }

  private PositionedGroupReader(List<Member> members, int[] subjects) {
    this.members = members.toArray(Member[]::new);
    this.subjects = subjects;
    this.starts = new long[members.size()];
  }

  /** Members that simply follow another are read with it, so that they can be one run. */
  static PositionedGroupReader of(List<Member> members, FieldLinks links) {
    List<Member> joined = new ArrayList<>();
    int[] indexes = new int[members.size()];
    int[] subjects = new int[members.size()];
    for (int from = 0, to; from < members.size(); from = to) {
      to = from + 1;
      Member first = members.get(from);
      while (to < members.size()
          && !links.isShared(first.field())
          && follows(members.get(to), links)) {
        to++;
      }
      int subject = first.field().overlays();
      indexes[from] = joined.size();
      subjects[joined.size()] = subject < 0 ? -1 : indexes[subject];
      FieldReader reader =
          FieldRun.sequence(members.subList(from, to).stream().map(Member::reader).toList());
      joined.add(new Member(first.field(), first.position(), reader, first.beforeGap()));
    }
    return new PositionedGroupReader(joined, subjects);
  }

  private static boolean follows(Member member, FieldLinks links) {
    return member.position() == null && member.alignment() == 1 && !links.isShared(member.field());
  }

  @Override
  public long read(DecodeState state, long at) {
    long next = at;
    long furthest = at;
    for (int i = 0; i < members.length; i++) {
      Member member = members[i];
      int overlays = subjects[i];
      starts[i] = start(state, member, overlays < 0 ? next : starts[overlays]);
      long end = member.reader().read(state, starts[i]);
      next = overlays < 0 ? end : Math.max(next, end);
      furthest = Math.max(furthest, end);
      if (member.beforeGap()) {
        state.leaveRestUnread(starts[i], next);
      }
    }
    return furthest;
  }

  /** Places the members as {@link #read} does, at an offset in the record. */
  long follow(VariantRecorder variant, long offset) {
    long next = offset;
    long furthest = offset;
    for (int i = 0; i < members.length; i++) {
      Member member = members[i];
      int overlays = subjects[i];
      long first = overlays < 0 ? next : starts[overlays];
      starts[i] = first + Math.floorMod(-first, member.alignment());
      long end =
          member.position() == null
              ? variant.follow(member.reader(), starts[i])
              : VariantRecorder.NO_RUN;
      if (end == VariantRecorder.NO_RUN) {
        return end;
      }
      next = overlays < 0 ? end : Math.max(next, end);
      furthest = Math.max(furthest, end);
      if (member.beforeGap()) {
        variant.leaveRestUnread(starts[i], next);
      }
    }
    return furthest;
  }

  private static long start(DecodeState state, Member member, long next) {
    IntegerTerm position = member.position();
    if (position == null) {
      return state.aligned(next, member.alignment());
    }
    long offset = position.evaluate(state);
    if (offset < 0 || offset > Layout.LARGEST_RECORD) {
      throw state.invalid(
          member.field(),
          next,
          member.field().path() + " has the position " + IntegerTerm.show(offset) + " (in bits)");
    }
    return state.start + offset;
  }
}
