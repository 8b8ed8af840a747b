package dev.unreel.connector.container.flat;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.input.ByteReader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A plain file, in pieces. */
final class FlatReader implements BlockReader {
  private static final int PIECE_BYTES = 1 << 17;

  private final ByteReader in;
  private final byte[] piece;

  FlatReader(ByteReader in) {
    this.in = in;
    this.piece = new byte[in.canSeek() ? (int) Math.min(PIECE_BYTES, in.size() + 1) : PIECE_BYTES];
  }

  @Override
  public @Nullable Block next() throws IOException {
    long offset = in.position();
    int length = in.read(piece, 0, piece.length);
    return length == 0 ? null : new Block(Block.Kind.PIECE, offset, offset, piece, length * 8L, "");
  }
}
