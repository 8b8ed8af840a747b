package dev.unreel.connector.label;

import dev.unreel.connector.container.BlockSink;
import dev.unreel.connector.packing.Packer;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Packs a stream into a flat file. */
final class FlatWriter implements BlockSink {
  private static final int PIECE_GROUPS = 1 << 12;

  private final Packer packer;
  private final ReelWriter.Streams reels;
  private final ChunkWriter pieces;
  private @Nullable OutputStream out;

  FlatWriter(Packer packer, ReelWriter.Streams reels) {
    this.packer = packer;
    this.reels = reels;
    // Eight cells are whole bytes.
    this.pieces = new ChunkWriter((long) packer.cellBits() * Byte.SIZE * PIECE_GROUPS);
  }

  @Override
  public void put(byte[] data, long at, long bits) throws IOException {
    pieces.add(data, at, bits, (piece, size) -> write(piece, size, false));
  }

  @Override
  public void finish() throws IOException {
    pieces.flush((piece, size) -> write(piece, size, true));
    stream().close();
  }

  private void write(byte[] piece, long bits, boolean last) throws IOException {
    int length = packer.pack(piece, 0, bits, last);
    stream().write(packer.stored(), 0, length);
  }

  private OutputStream stream() throws IOException {
    if (out == null) {
      out = reels.create(1);
    }
    return out;
  }
}
