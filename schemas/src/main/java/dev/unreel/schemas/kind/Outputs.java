package dev.unreel.schemas.kind;

import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.yaml.Mapping;
import java.util.SortedMap;

/**
 * The forms that a descriptor's output can take.
 *
 * @param whole all wanted records in one schema
 * @param byKind the output of each wanted kind, by the kind's index
 */
public record Outputs(Output whole, SortedMap<Integer, Output> byKind) {
  /** Reads them from the {@code record} section. */
  public static Outputs read(Mapping record, Kinds kinds, Layout layout) {
    return new OutputPlanner(record, kinds, layout).outputs();
  }
}
