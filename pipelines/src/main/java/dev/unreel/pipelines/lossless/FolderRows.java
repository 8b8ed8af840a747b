package dev.unreel.pipelines.lossless;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.skeleton.StoredRecords;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.kind.Output;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.output.OutputDecoder;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The records of all the outputs of a folder. */
final class FolderRows implements StoredRecords, Closeable {
  private final List<PartSequence> outputs = new ArrayList<>();
  private int last;

  FolderRows(StoredFolder folder, Descriptor descriptor) throws IOException {
    List<Output> forms = OutputDecoder.outputs(descriptor);
    List<List<Input>> files = folder.parts(descriptor);
    for (int i = 0; i < forms.size(); i++) {
      outputs.add(new PartSequence(files.get(i), forms.get(i).schema()));
    }
  }

  @Override
  public boolean next(int output, AvroBuffer out) throws IOException {
    last = output;
    return outputs.get(output).next(out);
  }

  @Override
  public String place() {
    return outputs.get(last).place();
  }

  /** Passes all the records that are left, and says how many. */
  long drain() throws IOException {
    AvroBuffer unused = new AvroBuffer();
    long count = 0;
    for (PartSequence parts : outputs) {
      for (; parts.next(unused); unused.setSize(0)) {
        count++;
      }
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    for (PartSequence parts : outputs) {
      parts.close();
    }
  }
}
