package dev.unreel.pipelines.verify;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.lossless.StoredFolder;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.kind.Output;
import dev.unreel.transforms.output.OutputDecoder;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a job verifies.
 *
 * @param folder null if there is none to compare
 */
record VerifySubject(Descriptor descriptor, @Nullable StoredFolder folder, boolean lossless)
    implements Serializable {
  List<Output> outputs() {
    return OutputDecoder.outputs(descriptor);
  }

  RecordSummer summer(int output) {
    return new RecordSummer(descriptor.layout(), outputs().get(output));
  }

  /** The folder's parts, for each output. */
  List<List<Input>> parts() throws IOException {
    return folder == null ? List.of() : folder.parts(descriptor);
  }
}
