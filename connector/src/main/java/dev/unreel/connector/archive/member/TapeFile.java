package dev.unreel.connector.archive.member;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.input.FileVersion;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.label.DataFile;
import dev.unreel.connector.label.DataFiles;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.Descriptor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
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
    DataFiles files = DataFiles.open(descriptor, tape, new Ledger());
    return Channels.newChannel(
        new InputStream() {
          private @Nullable BlockReader blocks;
          private InputStream rest = nullInputStream();

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
          }

          @Override
          public int read(byte[] target, int from, int count) throws IOException {
            blocks = blocks != null ? blocks : find(files);
            for (Block block; rest.available() == 0 && (block = blocks.next()) != null; ) {
              rest = new ByteArrayInputStream(block.data(), 0, (int) (block.bits() / Byte.SIZE));
            }
            return rest.read(target, from, count);
          }

          @Override
          public void close() throws IOException {
            files.close();
          }
        });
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
