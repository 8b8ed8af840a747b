package dev.unreel.connector.container.flat;

import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.BlockWriter;
import dev.unreel.connector.container.ContainerProvider;
import dev.unreel.connector.container.CountingWriter;
import dev.unreel.connector.container.ImageCursor;
import dev.unreel.schemas.storage.Storage;
import java.io.OutputStream;
import java.util.List;

/** A plain file. It is what an input is taken for if no other container recognises it. */
public final class FlatContainer implements ContainerProvider {
  @Override
  public String name() {
    return Storage.FLAT;
  }

  @Override
  public List<String> extensions() {
    return List.of();
  }

  @Override
  public BlockReader reader(ImageCursor image) {
    return new FlatReader(image.in());
  }

  @Override
  public BlockWriter writer(OutputStream out) {
    return new CountingWriter(out, 0, false, false);
  }
}
