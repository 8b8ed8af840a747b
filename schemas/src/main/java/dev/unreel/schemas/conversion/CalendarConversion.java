package dev.unreel.schemas.conversion;

import dev.unreel.schemas.calendar.DatePattern;
import dev.unreel.schemas.source.Names;
import java.util.List;
import java.util.stream.Stream;

/** {@code date(PATTERN)}, or else {@code timestamp(PATTERN)} and the timestamps of clocks. */
public record CalendarConversion(boolean date) implements FieldConversion {
  @Override
  public String name() {
    return date ? "date" : "timestamp";
  }

  @Override
  public List<String> spellings() {
    return Stream.concat(Stream.of(name() + "(PATTERN)"), clocks().map(OutputForm::spelling))
        .toList();
  }

  @Override
  public OutputForm bind(ConvertedField field) {
    return clocks()
        .filter(clock -> Names.match(clock.name(), field.arguments()))
        .map(OutputForm.class::cast)
        .findFirst()
        .orElseGet(() -> calendar(field));
  }

  private Stream<OutputForm.Clock> clocks() {
    return date ? Stream.empty() : Stream.of(OutputForm.Clock.values());
  }

  private OutputForm calendar(ConvertedField field) {
    String text = field.arguments().replaceFirst("^\"(.*)\"$", "$1");
    DatePattern pattern = DatePattern.parse(text, field.options().require("as", "").location());
    if (date && pattern.has(DatePattern.Unit.HOUR)) {
      throw field.error("a date cannot hold a time of day", "write timestamp(" + text + ")");
    }
    return new OutputForm.Calendar(pattern, date, field.window());
  }
}
