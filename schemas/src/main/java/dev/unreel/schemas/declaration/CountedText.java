package dev.unreel.schemas.declaration;

import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import java.util.List;

/** Text that keeps its whole room, of which an earlier field says how much is in use. */
public final class CountedText {
  private static final int VARCHAR_LEVEL = 49;

  private CountedText() {}

  /**
   * Makes the length govern the text of each VARCHAR, which is a group of a binary length and text,
   * both at level 49.
   */
  public static Declaration pairs(Declaration group) {
    List<Declaration> members = group.members();
    if (members.size() != 2 || !isPair(members.get(0), members.get(1))) {
      return group.withMembers(members.stream().map(CountedText::pairs).toList());
    }
    Declaration length = members.get(0);
    Declaration text = members.get(1);
    // The empty name stands for the field before, so even FILLER can be the length.
    String name = length.name().isEmpty() ? "its length" : length.name();
    Formula count = new Formula(ConditionName.FIELD, name, length.location());
    return group.withMembers(
        List.of(length, text.edited(draft -> draft.length = new VariableLength(count, true))));
  }

  /** Text that {@code with} gave another type is left alone. */
  private static boolean isPair(Declaration length, Declaration text) {
    return isPlain(length)
        && isPlain(text)
        && length.type() instanceof BinaryType binary
        && binary.scale() == 0
        && length.options().when() == null
        && text.type() instanceof TextType
        && text.spelling().startsWith("pic(");
  }

  private static boolean isPlain(Declaration field) {
    DeclaredOptions options = field.options();
    return options.level() == VARCHAR_LEVEL
        && options.occurs() == null
        && options.redefines() == null
        && options.at() == null
        && options.gather() == null;
  }

  /**
   * Gives {@code char(COUNT)} the room that {@code reserve} asks for: its {@code max}, or else that
   * of the text which it replaces. On an array, or a field with a condition, {@code reserve}
   * applies to that instead.
   */
  static Declaration reserved(Declaration field, Declaration replaced, Mapping keys) {
    VariableLength length = field.options().length();
    if (length == null
        || length.count() == null
        || !(field.type() instanceof TextType text)
        || !keys.flag("reserve", false)
        || keys.has("occurs")
        || keys.has("until")
        || keys.has("when")
        || replaced.options().occurs() != null
        || replaced.options().when() != null) {
      return field;
    }
    int most =
        !keys.has("max") && replaced.type() instanceof TextType declared && declared.length() > 0
            ? declared.length()
            : keys.require("max", "30").integer(1, Limit.STRING_LENGTH.most());
    return withRoom(field, most, text.charset())
        .edited(draft -> draft.length = new VariableLength(length.count(), true));
  }

  static Declaration withRoom(Declaration field, int characters, CharacterSet charset) {
    Type room = new TextType(characters, charset);
    return Declaration.elementary(field.name(), field.location(), room, field.spelling())
        .withOptions(field.options());
  }
}
