package dev.unreel.transforms.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.transforms.arithmetic.Arithmetic;
import dev.unreel.transforms.arithmetic.Calculator;
import dev.unreel.transforms.convert.script.Script;
import dev.unreel.transforms.convert.workbench.Workbench;
import dev.unreel.transforms.value.ConditionException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Fuzzes what {@code script}, {@code value} and {@code calc} read. The first byte says which. */
public final class ScriptFuzzer {
  private static final Workbench BENCH = new Workbench();
  private static final Calculator CALCULATOR = new Calculator(Arithmetic.DEFAULT);

  private ScriptFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length == 0) {
      return;
    }
    String text = new String(input, 1, input.length - 1, UTF_8);
    try {
      switch (input[0] & 3) {
        case 0 -> script(text);
        case 1 -> BENCH.answer(text);
        case 2 -> value(Arrays.copyOf(text.split("\t"), 3));
        default -> CALCULATOR.answer(text);
      }
    } catch (ConditionException answer) {
      Workbench.describe(answer);
    } catch (IllegalArgumentException refusal) {
      if (!refusal.getStackTrace()[0].getClassName().startsWith("dev.unreel.")) {
        throw refusal;
      }
    }
  }

  private static void script(String text) {
    Script script = new Script(line -> {});
    text.lines().forEach(line -> script.run(line, "line"));
    script.finish();
  }

  private static void value(String[] cells) {
    String source = Objects.toString(cells[0], "");
    Workbench bench = cells[1] == null ? BENCH : BENCH.to(cells[1]);
    (cells[2] == null ? bench : bench.from(cells[2])).show(source, shown -> {});
  }

  public static List<byte[]> seeds() throws IOException {
    List<String[]> rows =
        Seeds.rows("transforms.convert.workbench", "any-to-any.tsv")
            .filter(row -> row[2].hashCode() % 5 == 0)
            .toList();
    return Seeds.of(
        Seeds.literals("transforms.convert.script").map(text -> "0" + text),
        rows.stream().map(row -> "1" + String.join("\t", row[0], row[1], row[2], row[4])),
        rows.stream().map(row -> "2" + String.join("\t", row[3], row[4], row[1])),
        Stream.of(
            "2\"-321\"ls4", "2\"1.5\"ls9(7,2)\tpic(ZZ9.99CR)", "21.5e3+2i", "2101.1b\tbit(9)"),
        Seeds.cells(Seeds.literals("transforms.arithmetic"))
            .filter(text -> text.matches(".*[-+*/'#].*"))
            .map(text -> "3" + text));
  }
}
