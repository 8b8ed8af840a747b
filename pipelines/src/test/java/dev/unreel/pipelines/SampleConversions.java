package dev.unreel.pipelines;

import dev.unreel.schemas.conversion.ConvertedField;
import dev.unreel.schemas.conversion.FieldConversion;
import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.conversion.OutputType;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Function;

/** A plug-in of conversions whose output is not of the kind that is stored. */
public final class SampleConversions implements UnreelPlugin {
  private record Conversion(String name, Function<ConvertedField, OutputForm> binder)
      implements FieldConversion {
    @Override
    public OutputForm bind(ConvertedField field) {
      return binder.apply(field);
    }
  }

  @Override
  public List<Provider> providers() {
    return List.of(
        new Conversion(
            "yes-no", f -> f.fromText(OutputType.BOOLEAN, "Y"::equals, yes -> yes ? "Y" : "N")),
        new Conversion(
            "minutes",
            f ->
                f.fromNumber(
                    OutputType.TIME,
                    n -> LocalTime.MIDNIGHT.plusMinutes(n.longValueExact()),
                    time -> BigDecimal.valueOf(time.toSecondOfDay() / 60))),
        new Conversion(
            "cents",
            f ->
                f.fromText(
                    OutputType.decimal(4, 2),
                    text -> new BigDecimal(text).movePointLeft(2),
                    price -> price.movePointRight(2).toPlainString())));
  }
}
