package dev.unreel.pipelines.transfer;

import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.pipelines.sink.FolderSink;
import dev.unreel.pipelines.sink.Table;
import dev.unreel.pipelines.sink.TableSink;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.kind.Output;
import dev.unreel.transforms.output.OutputDecoder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What every worker knows of a transfer.
 *
 * @param tableSink null if the records go to the folder, which takes the rejects in any case
 * @param routes one for each data set, by the position of its first input among all inputs
 */
record TransferPlan(
    OutputFolder folder,
    PartFormat format,
    @Nullable TableSink<?> tableSink,
    boolean lossless,
    long splitBytes,
    NavigableMap<Integer, Route> routes)
    implements Serializable {

  /**
   * Where a data set's records go.
   *
   * @param subfolder with a final slash; empty for the folder itself
   * @param tables one for each output of the descriptor
   */
  record Route(
      String name,
      String subfolder,
      Descriptor descriptor,
      List<Table> tables,
      List<String> passedOver)
      implements Serializable {

    static Route of(FoundDataSet set, TransferSettings settings) {
      Descriptor descriptor = settings.lossless ? set.descriptor().withResidue() : set.descriptor();
      String subfolder = set.name().isEmpty() ? "" : set.name() + "/";
      String chosen = settings.table.isEmpty() ? set.name() : settings.table;
      List<Table> tables = new ArrayList<>();
      for (Output output : OutputDecoder.outputs(descriptor)) {
        String kind = descriptor.isSplitByKind() ? output.name() : "";
        String name;
        if (settings.target.isEmpty()) {
          name = kind.isEmpty() ? subfolder : subfolder + kind + "/";
        } else if (kind.isEmpty()) {
          name = chosen.isEmpty() ? output.schema().getName() : chosen;
        } else {
          name = chosen.isEmpty() ? kind : chosen + "_" + kind;
        }
        tables.add(new Table(name, output.schema()));
      }
      return new Route(set.name(), subfolder, descriptor, tables, set.passedOver());
    }
  }

  Route routeOf(int input) {
    return Objects.requireNonNull(routes.floorEntry(input)).getValue();
  }

  TableSink<?> sink() {
    return tableSink != null ? tableSink : new FolderSink(folder, format, Map.of());
  }
}
