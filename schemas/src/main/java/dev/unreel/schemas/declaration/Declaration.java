package dev.unreel.schemas.declaration;

import dev.unreel.schemas.source.Located;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.Type;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An elementary field or a group, as declared.
 *
 * @param name as written; empty for filler
 * @param type null for a group
 * @param spelling the type in a descriptor's words, such as {@code pic(S9(5)) comp-3}
 * @param alignment the field starts on a multiple of this many bits from the record's start
 */
public record Declaration(
    String name,
    Location location,
    @Nullable Type type,
    String spelling,
    List<Declaration> members,
    int alignment,
    DeclaredOptions options,
    List<ConditionName> conditions)
    implements Located {

  public static Declaration elementary(String name, Location location, Type type, String spelling) {
    return new Declaration(
        name,
        location,
        type,
        spelling,
        List.of(),
        type.alignment(),
        DeclaredOptions.NONE,
        List.of());
  }

  public static Declaration group(String name, Location location, List<Declaration> members) {
    return new Declaration(
        name, location, null, "group", List.copyOf(members), 1, DeclaredOptions.NONE, List.of());
  }

  public Declaration withName(String other) {
    return new Declaration(
        other, location, type, spelling, members, alignment, options, conditions);
  }

  public Declaration withMembers(List<Declaration> others) {
    return new Declaration(
        name, location, type, spelling, List.copyOf(others), alignment, options, conditions);
  }

  public Declaration withAlignment(int bits) {
    return new Declaration(name, location, type, spelling, members, bits, options, conditions);
  }

  public Declaration withOptions(DeclaredOptions others) {
    return new Declaration(name, location, type, spelling, members, alignment, others, conditions);
  }

  /** A copy with some of its options changed. */
  public Declaration edited(Consumer<DeclaredOptions.Draft> edit) {
    return withOptions(options.edited(edit));
  }

  /** A copy that lies over an earlier member of its group, or over none if that is null. */
  public Declaration redefining(@Nullable String subject) {
    return edited(draft -> draft.redefines = subject);
  }

  /** What holds its value, without a compiler's padding; null for a group. */
  public @Nullable Type content() {
    return type == null ? null : type.content();
  }

  public Declaration withConditions(List<ConditionName> others) {
    return new Declaration(
        name, location, type, spelling, members, alignment, options, List.copyOf(others));
  }
}
