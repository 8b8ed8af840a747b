package dev.unreel.connector.container.p7b;

import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.BlockWriter;
import dev.unreel.connector.container.ContainerProvider;
import dev.unreel.connector.container.ImageCursor;
import java.io.OutputStream;

/** P7B images; {@link P7bReader} has their layout. */
public final class P7bContainer implements ContainerProvider {
  @Override
  public String name() {
    return "p7b";
  }

  @Override
  public BlockReader reader(ImageCursor image) {
    return new P7bReader(image);
  }

  @Override
  public BlockWriter writer(OutputStream out) {
    return new P7bWriter(out);
  }

  @Override
  public int longestBlock() {
    return ImageCursor.DAMAGE_BYTES - 1;
  }

  @Override
  public boolean holdsFrames() {
    return true;
  }
}
