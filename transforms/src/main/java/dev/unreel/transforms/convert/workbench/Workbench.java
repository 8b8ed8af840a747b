package dev.unreel.transforms.convert.workbench;

import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.type.MulticsType;
import dev.unreel.schemas.type.PliTypes;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.TypeParser;
import dev.unreel.transforms.convert.Converter;
import dev.unreel.transforms.convert.Datum;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Numerals;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Converts single values that are written as text. A question that makes no sense is an {@link
 * IllegalArgumentException}.
 */
public final class Workbench {
  private static final Machine MULTICS = Machines.named("multics");
  private static final Machine IBM = Machines.named("ibm");

  private final @Nullable Machine chosen;

  /**
   * One conversion.
   *
   * @param source characters, a typed literal, or words
   * @param from the type of the words, or the type in which the characters are first stored
   */
  public record Question(
      String source,
      boolean inWords,
      @Nullable String from,
      @Nullable String to,
      Rounding rounding) {}

  /**
   * With no machine, a question is about Multics if it names a Multics type, and else about IBM.
   */
  public Workbench(@Nullable Machine machine) {
    this.chosen = machine;
  }

  /**
   * Answers a line of {@code mode, from, words, to} with {@code expect, bits}; tabs part them. A
   * condition is an answer, with no bits.
   */
  public String answer(String line) {
    String[] columns = line.split("\t", -1);
    if (columns.length != 4) {
      throw new IllegalArgumentException(
          "give four columns, with tabs between them: mode, from, words and to");
    }
    Machine machine = machine(columns[1], columns[3]);
    Rounding mode =
        Names.constant(Rounding.class, columns[0].strip(), "mode", new Location("mode", 0));
    WordNotation words = WordNotation.of(machine, columns[2]);
    Datum source = words.parse(columns[2], type(columns[1], machine, "from"));
    try {
      Datum result = Converter.of(mode).convert(source, type(columns[3], machine, "to"));
      String value = Numerals.show(result.value());
      return value.replace("\t", "\\t").replace("\n", "\\n").replace("\r", "\\r")
          + "\t"
          + words.show(result);
    } catch (ConditionException e) {
      boolean placed = e.condition() == Condition.CONVERSION;
      return e.condition() + (placed ? " " + e.oncode() + " at " + e.position() : "") + "\t";
    }
  }

  /**
   * Gives {@code out} an {@link ValueDisplay} of the source, if it has a type, and one of the
   * result.
   *
   * @throws ConditionException after what could be shown has been
   */
  public void show(Question question, Consumer<String> out) {
    Machine machine = machine(question.from(), question.to());
    Converter converter = Converter.of(question.rounding());
    Type target = question.to() == null ? null : type(question.to(), machine, "--to");
    WordNotation words =
        question.inWords() ? WordNotation.of(machine, question.source()) : WordNotation.of(machine);
    Datum source = source(question, machine, words, out);
    Value value = source == null ? new Value.Text(question.source()) : source.value();
    if (target != null) {
      Datum result =
          source == null ? converter.convert(value, target) : converter.convert(source, target);
      out.accept(ValueDisplay.of("to " + question.to(), result, words));
    }
  }

  /** Shows and gives the source; null for characters that go straight to the target. */
  private static @Nullable Datum source(
      Question question, Machine machine, WordNotation words, Consumer<String> out) {
    Converter converter = Converter.of(question.rounding());
    String text = question.source();
    String prefix = question.to() == null ? "" : "from ";
    boolean typed = !question.inWords() && TypedLiteral.matches(text);
    if (question.from() != null) {
      if (typed) {
        throw new IllegalArgumentException(text + " has a type of its own; remove --from");
      }
      Type type = type(question.from(), machine, "--from");
      Datum datum =
          question.inWords()
              ? words.parse(text, type)
              : converter.convert(new Value.Text(text), type);
      out.accept(ValueDisplay.of(prefix + question.from(), datum, words));
      return datum;
    }
    if (question.inWords()) {
      throw new IllegalArgumentException("words need a type; give it with --from");
    }
    if (!typed && question.to() != null) {
      return null;
    }
    Converter.Numeric numeric =
        typed ? TypedLiteral.parse(text, converter) : converter.toNumeric(text);
    out.accept(ValueDisplay.of(prefix + numeric.type(), numeric.datum(), WordNotation.of(MULTICS)));
    return numeric.datum();
  }

  private Machine machine(@Nullable String from, @Nullable String to) {
    if (chosen != null) {
      return chosen;
    }
    return isMultics(from) || isMultics(to) ? MULTICS : IBM;
  }

  private static boolean isMultics(@Nullable String type) {
    String head = type == null ? "" : Names.key(type.strip().split("[(\\s]", 2)[0]);
    return head.equals("multics")
        || head.equals("descriptor")
        || (MulticsType.named(head).isPresent() && !PliTypes.isAttribute(head));
  }

  private static Type type(String text, Machine machine, String where) {
    Location location = new Location(where, 0);
    Type type = TypeParser.parse(text, machine, location);
    Limit.SHOWN_BITS.check(type.bits(), location);
    return type;
  }
}
