package dev.unreel.transforms.encode;

import dev.unreel.schemas.declaration.DeclaredOptions;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.decode.FieldBits;
import dev.unreel.transforms.encode.scalar.QuickWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the fields that a {@link RunWriter} can take. */
final class RunFinder {
  private RunFinder() {}

  /** By the index of a group's member, the run that starts with it. */
  static @Nullable RunWriter[] among(List<GroupWriter.Member> members, EncodeState state) {
    @Nullable RunWriter[] runs = new RunWriter[members.size()];
    for (int first = 0; first < members.size(); ) {
      List<RunWriter.Step> steps = new ArrayList<>();
      int alignment = members.get(first).field().alignment();
      long bits = 0;
      for (GroupWriter.Member member : members.subList(first, members.size())) {
        int own = member.field().alignment();
        boolean adjoins = alignment % own == 0 && bits % own == 0 && bits < RunWriter.MOST_BITS;
        RunWriter.Step step = adjoins ? step(member, state) : null;
        if (step == null) {
          break;
        }
        steps.add(step);
        bits += step.bits();
      }
      runs[first] = steps.isEmpty() ? null : new RunWriter(steps);
      first += Math.max(1, steps.size());
    }
    return runs;
  }

  /** The run of one element of an array, if its elements are plain. */
  static @Nullable RunWriter ofElement(
      Field field, boolean tagged, ElementWriter element, EncodeState state) {
    RunWriter.Step step =
        field.shapes().size() > 1 || field.elementSize().least() % field.alignment() != 0
            ? null
            : step(field, tagged, (same, at) -> element.write(same, at, same.tag(tagged)), state);
    return step == null ? null : new RunWriter(List.of(step));
  }

  private static RunWriter.@Nullable Step step(GroupWriter.Member member, EncodeState state) {
    Field field = member.field();
    DeclaredOptions options = field.options();
    boolean single =
        options.occurs() == null
            && options.when() == null
            && options.at() == null
            && field.overlays() < 0
            && !member.redefined();
    return single
        ? step(field, state.tagged || field.isNullable(), member.writer()::write, state)
        : null;
  }

  private static RunWriter.@Nullable Step step(
      Field field, boolean tagged, RunWriter.Careful careful, EncodeState state) {
    DeclaredOptions options = field.options();
    Type type = field.type();
    long bits = field.elementSize().least();
    boolean plain =
        type != null
            && field.members().isEmpty()
            && bits <= RunWriter.MOST_BITS
            && FieldBits.liesInPlace(field)
            && options.expect() == null
            && options.nullIf() == null
            && bits == type.bits();
    if (!plain || state.initialValues.owner(field) != null) {
      return null;
    }
    boolean given = field.isOutput();
    QuickWriter quick =
        given ? QuickWriter.of(field) : QuickWriter.filling(state.filler.image(field, bits), bits);
    return quick == null
        ? null
        : new RunWriter.Step(field, (int) bits, given, given && tagged, quick, careful);
  }
}
