package example;

import static org.apache.beam.sdk.values.TypeDescriptors.strings;

import dev.unreel.pipelines.DataSet;
import dev.unreel.pipelines.Restore;
import dev.unreel.pipelines.Transfer;
import dev.unreel.pipelines.Verify;
import dev.unreel.pipelines.report.Verification;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.io.TextIO;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.MapElements;

/**
 * Transfers the stock example within a pipeline that goes on to use the report. It then proves the
 * folder against the original, and restores that as {@code target/restored.dat}.
 */
public final class ProvenTransfer {
  private static final String FOLDER = "target/stock";

  private ProvenTransfer() {}

  public static void main(String[] args) throws IOException {
    PipelineOptions options = PipelineOptionsFactory.fromArgs(args).create();
    Descriptor descriptor = Descriptor.load(Path.of("../stock/descriptor.yaml"));
    DataSet stock = DataSet.of(descriptor, "../stock/input.dat");

    Pipeline pipeline = Pipeline.create(options);
    pipeline
        .apply(Transfer.from(stock).to(FOLDER).withLossless().withOverwrite())
        .apply(MapElements.into(strings()).via(report -> report.getValue().records() + " records"))
        .apply(TextIO.write().to("target/transferred.txt").withoutSharding());
    pipeline.run().waitUntilFinish();

    Verification proof = Verify.of(stock).against(FOLDER).run(options);
    if (!proof.isClean()) {
      throw new IllegalStateException("the folder is not the original: " + proof.toJson());
    }
    Restore.from(FOLDER).to("target/restored.dat").withOverwrite().run();
  }
}
