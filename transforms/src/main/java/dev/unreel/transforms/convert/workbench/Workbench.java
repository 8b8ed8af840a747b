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
 * Converts single values that are written as text, and shows their bits, as {@code unreel value}
 * does. A program that wants the values themselves uses {@link Converter}.
 *
 * <pre>{@code
 * new Workbench().from("packed(7,2)").to("int(32)").showWords("0012345D", System.out::println);
 * }</pre>
 *
 * <p>A workbench is immutable. A question that makes no sense raises {@link
 * IllegalArgumentException}.
 */
public final class Workbench {
  private static final Machine MULTICS = Machines.named("multics");
  private static final Machine IBM = Machines.named("ibm");

  private final @Nullable Machine chosen;
  private final Rounding rounding;
  private final @Nullable String from;
  private final @Nullable String to;

  /** Its machine is Multics for a question that names a Multics type, and otherwise IBM. */
  public Workbench() {
    this(null, Rounding.DEFAULT, null, null);
  }

  private Workbench(
      @Nullable Machine chosen, Rounding rounding, @Nullable String from, @Nullable String to) {
    this.chosen = chosen;
    this.rounding = rounding;
    this.from = from;
    this.to = to;
  }

  /** A copy that reads types and words as a built-in machine, such as {@code pdp10}, does. */
  public Workbench withMachine(String name) {
    return new Workbench(Machines.named(name), rounding, from, to);
  }

  public Workbench withRounding(Rounding mode) {
    return new Workbench(chosen, mode, from, to);
  }

  /** A copy whose source has this type: that of its words, or the one its text is stored in. */
  public Workbench from(String type) {
    return new Workbench(chosen, rounding, type, to);
  }

  /** A copy that converts its source to this type. */
  public Workbench to(String type) {
    return new Workbench(chosen, rounding, from, type);
  }

  /**
   * Gives {@code out} one text that shows the source, if it has a type, and one for the result.
   *
   * @param value characters such as {@code -1.5e3}, or a typed literal such as {@code "-321"ls4}
   * @throws ConditionException if the conversion fails; the source has been shown by then
   */
  public void show(String value, Consumer<String> out) {
    show(value, false, out);
  }

  /** As {@link #show}, for a source given as the machine's words in octal or hexadecimal. */
  public void showWords(String words, Consumer<String> out) {
    show(words, true, out);
  }

  /** A condition in words, such as {@code size (oncode 703): the value is negative}. */
  public static String describe(ConditionException raised) {
    String where = raised.position() > 0 ? ", character " + raised.position() : "";
    return "%s (oncode %d%s): %s"
        .formatted(raised.condition(), raised.oncode(), where, raised.reason());
  }

  /**
   * Answers one line of a table of conversions. Its columns are the rounding mode, the source's
   * type, the source's words and the target's type, with tabs between them. The answer is the
   * value, a tab and its words; or the name of a condition and a tab.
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

  private void show(String text, boolean inWords, Consumer<String> out) {
    Machine machine = machine(from, to);
    Converter converter = Converter.of(rounding);
    Type target = to == null ? null : type(to, machine, "to");
    WordNotation words = inWords ? WordNotation.of(machine, text) : WordNotation.of(machine);
    Datum source = source(text, inWords, words, out);
    Value value = source == null ? new Value.Text(text) : source.value();
    if (target != null) {
      Datum result =
          source == null ? converter.convert(value, target) : converter.convert(source, target);
      out.accept(ValueDisplay.of("to " + to, result, words));
    }
  }

  /** Shows the source and returns it; null for characters that go straight to the target. */
  private @Nullable Datum source(
      String text, boolean inWords, WordNotation words, Consumer<String> out) {
    Converter converter = Converter.of(rounding);
    String prefix = to == null ? "" : "from ";
    boolean typed = !inWords && TypedLiteral.matches(text);
    if (from != null) {
      if (typed) {
        throw new IllegalArgumentException(text + " has a type of its own; give no 'from' type");
      }
      Type type = type(from, machine(from, to), "from");
      Datum datum =
          inWords ? words.parse(text, type) : converter.convert(new Value.Text(text), type);
      out.accept(ValueDisplay.of(prefix + from, datum, words));
      return datum;
    }
    if (inWords) {
      throw new IllegalArgumentException("words need a type; give a 'from' type");
    }
    if (!typed && to != null) {
      return null;
    }
    Converter.Numeric numeric =
        typed ? TypedLiteral.parse(text, converter) : converter.toNumeric(text);
    out.accept(ValueDisplay.of(prefix + numeric.type(), numeric.datum(), WordNotation.of(MULTICS)));
    return numeric.datum();
  }

  private Machine machine(@Nullable String source, @Nullable String target) {
    if (chosen != null) {
      return chosen;
    }
    return isMultics(source) || isMultics(target) ? MULTICS : IBM;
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
