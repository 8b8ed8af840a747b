package dev.unreel.transforms.form;

import dev.unreel.schemas.conversion.ConvertedField;
import dev.unreel.schemas.conversion.FieldConversion;
import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.conversion.OutputType;
import dev.unreel.schemas.declaration.DeclarationFile;
import dev.unreel.schemas.declaration.DeclarationLanguage;
import dev.unreel.schemas.declaration.DeclaredRecord;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import dev.unreel.schemas.source.yaml.Node;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/** A language and some conversions, written with nothing but the experimental API. */
public final class SamplePlugin implements UnreelPlugin {
  @Override
  public List<Provider> providers() {
    return List.of(
        new Columns(),
        new Flag(),
        new Simple(
            "serial",
            f ->
                f.fromNumber(
                    OutputType.DATE,
                    n -> LocalDate.of(1960, 1, 1).plusDays(n.longValueExact()),
                    d -> BigDecimal.valueOf(d.toEpochDay() + 3653))),
        new Simple(
            "eighths",
            f ->
                f.fromNumber(
                    OutputType.decimal(5, 3),
                    n -> n.divide(BigDecimal.valueOf(8)),
                    v -> v.multiply(BigDecimal.valueOf(8)))),
        new Simple(
            "roman",
            f ->
                f.fromText(
                    OutputType.INT,
                    text -> List.of("I", "II", "III").indexOf(text) + 1,
                    "I"::repeat)),
        new Simple(
            "clock", f -> f.fromText(OutputType.TIME, LocalTime::parse, LocalTime::toString)),
        new Simple(
            "wall",
            f ->
                f.fromText(
                    OutputType.LOCAL_TIMESTAMP, LocalDateTime::parse, LocalDateTime::toString)),
        new Simple(
            "lower",
            f ->
                f.fromText(
                    OutputType.STRING,
                    text -> text.toLowerCase(Locale.ROOT),
                    text -> text.toUpperCase(Locale.ROOT))),
        new Simple(
            "hex",
            f ->
                f.fromBytes(
                    OutputType.STRING, HexFormat.of()::formatHex, HexFormat.of()::parseHex)));
  }

  private record Simple(String name, Function<ConvertedField, OutputForm> binder)
      implements FieldConversion {
    @Override
    public OutputForm bind(ConvertedField field) {
      return binder.apply(field);
    }
  }

  /** {@code flag(Y)} is true for Y, and false for the text under the key {@code otherwise}. */
  private static final class Flag implements FieldConversion {
    @Override
    public String name() {
      return "flag";
    }

    @Override
    public List<String> spellings() {
      return List.of("flag(TEXT)");
    }

    @Override
    public List<String> keys() {
      return List.of("otherwise");
    }

    @Override
    public OutputForm bind(ConvertedField field) {
      String yes = field.arguments();
      String no = field.options().get("otherwise").map(Node::text).orElse("N");
      if (yes.equals(no)) {
        throw new IllegalArgumentException("true and false are alike");
      }
      return field.fromText(
          OutputType.BOOLEAN, Map.of(yes, true, no, false)::get, set -> set ? yes : no);
    }
  }

  /** Each line is a name and a width. */
  private static final class Columns implements DeclarationLanguage {
    @Override
    public String name() {
      return "columns";
    }

    @Override
    public List<String> keys() {
      return List.of("column-type");
    }

    @Override
    public List<String> extensions() {
      return List.of(".col");
    }

    @Override
    public DeclaredRecord declare(DeclarationFile file) {
      String type = file.keys().get("column-type").map(Node::text).orElse("char");
      List<String> lines = file.text().lines().toList();
      StringJoiner fields = new StringJoiner("\n");
      for (int i = 0; i < lines.size(); i++) {
        String[] words = lines.get(i).split(" ");
        if (words.length != 2) {
          throw file.error(i + 1, "this is no column", "write a name and a width");
        }
        fields.add("- %s: %s(%s)".formatted(words[0], type, words[1]));
      }
      return file.record(fields.toString()).withStorage("header", "2 bytes");
    }
  }
}
