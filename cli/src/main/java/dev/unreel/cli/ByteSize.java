package dev.unreel.cli;

import dev.unreel.schemas.source.ByteCount;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Numbers of bytes as people write and read them. */
final class ByteSize implements ITypeConverter<Long> {
  private static final List<String> UNITS = List.of("kB", "MB", "GB", "TB", "PB");

  @Override
  public Long convert(String text) {
    return ByteCount.parse(text)
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "'" + text + "' is not a size such as 4096, 64k or 16M"));
  }

  static String show(long bytes) {
    String shown = bytes + " bytes";
    double amount = bytes;
    for (int unit = 0; amount >= 1000 && unit < UNITS.size(); unit++) {
      amount /= 1000;
      shown = String.format(Locale.ROOT, "%.1f %s", amount, UNITS.get(unit));
    }
    return shown;
  }
}
