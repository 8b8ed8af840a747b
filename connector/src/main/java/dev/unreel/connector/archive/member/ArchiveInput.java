package dev.unreel.connector.archive.member;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.ledger.Ledger;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;

/** An archive itself. It follows its members among the inputs, and has no records. */
public record ArchiveInput(Input stored, Ledger ledger) implements Input {
  @Override
  public String name() {
    return stored.name();
  }

  /** There is nothing left to read, since its ledger was made as it was listed. */
  @Override
  public long size() {
    return 0;
  }

  @Override
  public ReadableByteChannel open() {
    return Channels.newChannel(InputStream.nullInputStream());
  }

  @Override
  public boolean isMember() {
    return stored.isMember() || stored instanceof TapeFile;
  }

  @Override
  public boolean isArchive() {
    return true;
  }

  @Override
  public void requireUnchanged() throws IOException {
    stored.requireUnchanged();
  }
}
