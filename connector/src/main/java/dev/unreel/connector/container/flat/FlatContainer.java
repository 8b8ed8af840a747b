package dev.unreel.connector.container.flat;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.BlockWriter;
import dev.unreel.connector.container.ContainerProvider;
import dev.unreel.connector.container.CountingWriter;
import dev.unreel.connector.container.ImageCursor;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.schemas.storage.Storage;
import java.io.OutputStream;
import java.util.List;

/** A plain file. It is what an input is taken for if no other container recognises it. */
public final class FlatContainer implements ContainerProvider {
  private static final int PIECE_BYTES = 1 << 17;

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
    ByteReader in = image.in();
    byte[] piece =
        new byte[in.canSeek() ? (int) Math.min(PIECE_BYTES, in.size() + 1) : PIECE_BYTES];
    return () -> {
      long offset = in.position();
      int length = in.read(piece, 0, piece.length);
      return length == 0
          ? null
          : new Block(Block.Kind.PIECE, offset, offset, piece, length * 8L, "");
    };
  }

  @Override
  public BlockWriter writer(OutputStream out) {
    return new CountingWriter(out, 0, false, false);
  }
}
