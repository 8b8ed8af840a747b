package dev.unreel.connector.archive.member;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.input.FileVersion;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.label.DataFile;
import dev.unreel.connector.label.DataFiles;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import org.jspecify.annotations.Nullable;

/** The data of one file of a tape, with its blocks end to end. */
record TapeFile(String name, Descriptor descriptor, Input tape, int number) implements Input {
  @Override
  public long size() {
    return UNKNOWN_SIZE;
  }

  @Override
  public @Nullable FileVersion version() {
    return tape.reels().get(0).version();
  }

  @Override
  public void requireUnchanged() throws IOException {
    tape.requireUnchanged();
  }

  @Override
  public ReadableByteChannel open() throws IOException {
    return new Data(DataFiles.open(descriptor, tape, new Ledger()));
  }

  private final class Data extends AbstractInterruptibleChannel implements ReadableByteChannel {
    private final DataFiles files;
    private @Nullable BlockReader blocks;
    private ByteBuffer rest = ByteBuffer.allocate(0);

    Data(DataFiles files) {
      this.files = files;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
      blocks = blocks != null ? blocks : find(files);
      while (!rest.hasRemaining()) {
        Block block = blocks.next();
        if (block == null) {
          return -1;
        }
        rest = ByteBuffer.wrap(block.data(), 0, (int) (block.bits() / Byte.SIZE));
      }
      int count = Math.min(rest.remaining(), target.remaining());
      target.put(rest.array(), rest.position(), count);
      rest.position(rest.position() + count);
      return count;
    }

    @Override
    protected void implCloseChannel() throws IOException {
      files.close();
    }
  }

  private BlockReader find(DataFiles files) throws IOException {
    for (DataFile file; (file = files.next()) != null; ) {
      BlockReader blocks = files.blocks(file);
      if (file.number() == number) {
        return blocks;
      }
      while (blocks.next() != null) {}
    }
    throw DataFiles.changed(tape.name());
  }
}
