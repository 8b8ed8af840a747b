package dev.unreel.pipelines.sink;

import dev.unreel.schemas.plugin.Provider;
import java.io.IOException;
import java.util.List;

/** Makes the sinks for targets that start with its name and a colon, as in {@code jdbc:…}. */
public interface SinkProvider extends Provider {
  /**
   * The sink of one job. This runs once, where the job is started and before any record is written,
   * so it is the place to refuse a target that cannot be reached or has other columns.
   *
   * @param target as the user gave it, with the scheme
   */
  TableSink<?> create(String target, List<Table> tables) throws IOException;
}
