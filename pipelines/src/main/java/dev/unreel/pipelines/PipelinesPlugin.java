package dev.unreel.pipelines;

import dev.unreel.pipelines.format.AvroFormat;
import dev.unreel.pipelines.format.TextFormat;
import dev.unreel.pipelines.write.source.AvroSource;
import dev.unreel.pipelines.write.source.CsvSource;
import dev.unreel.pipelines.write.source.JsonSource;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import java.util.List;

/** Registers the built-in formats: those of an output folder, and those that are written back. */
@Internal
public final class PipelinesPlugin implements UnreelPlugin {
  @Override
  public List<Provider> providers() {
    return List.of(
        new AvroFormat(),
        TextFormat.JSON_LINES,
        TextFormat.CSV,
        new AvroSource.Format(),
        new JsonSource.Format(),
        new CsvSource.Format());
  }
}
