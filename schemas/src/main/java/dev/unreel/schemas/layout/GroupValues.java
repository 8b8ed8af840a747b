package dev.unreel.schemas.layout;

import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.JoinedFields;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.SkipType;
import java.util.List;
import java.util.stream.Stream;

/** Makes one value of a group that has the option {@code as}: its bits, or its members' texts. */
final class GroupValues {
  private GroupValues() {}

  /** The group with its members omitted, if it is to be one value. */
  static Declaration withoutOutput(Declaration group) {
    if (group.options().form() == null) {
      return group;
    }
    return group.withMembers(
        group.members().stream().map(member -> member.edited(draft -> draft.omit = true)).toList());
  }

  /** The group with a type, if it is to be one value. It keeps its members. */
  static Field typed(Field group) {
    OutputForm form = group.options().form();
    if (form == null || group.type() != null) {
      return group;
    }
    long bits = group.elementSize().least();
    if (!group.elementSize().isFixed() || bits > Layout.LARGEST_RECORD) {
      throw error(group, "varies in size");
    }
    String fault = form.groupFault(bits);
    if (fault != null) {
      throw error(group, fault);
    }
    if (form.readsBits() || form.kind() == OutputForm.Kind.CLOCK) {
      return group.with(new BitType((int) bits), group.options());
    }
    List<Formula> parts =
        parts(group).map(part -> Scope.reference(part, group.location())).toList();
    return group.with(
        JoinedFields.TEXT,
        group.options().edited(draft -> draft.join = new JoinedFields(parts, "")));
  }

  /** Filler is a part, since it often holds a date's punctuation; a redefinition is not. */
  private static Stream<Field> parts(Field group) {
    return group.members().stream()
        .filter(member -> member.overlays() < 0 && !(member.type() instanceof SkipType))
        .flatMap(
            member -> {
              if (member.options().occurs() != null) {
                throw error(group, "holds the array " + member.path());
              }
              return member.members().isEmpty() ? Stream.of(member) : parts(member);
            });
  }

  private static DescriptorException error(Field group, String problem) {
    return group.error(
        group.path() + " " + problem + ", so 'as' cannot make one value of it",
        "put 'as' on its members, or give it a 'type'");
  }
}
