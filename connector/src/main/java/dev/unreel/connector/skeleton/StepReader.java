package dev.unreel.connector.skeleton;

import dev.unreel.connector.input.Input;
import dev.unreel.schemas.error.UnreelException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;

/** Reads what a {@link StepWriter} wrote. */
final class StepReader implements Closeable {
  private static final int LONGEST = 1 << 26;

  private final String name;
  private final InputStream plain;
  private final BinaryDecoder in;

  /** Tests the checksum of the whole first, so that no damaged step is ever followed. */
  StepReader(Input stored) throws IOException {
    name = stored.name();
    try (InputStream raw = Channels.newInputStream(stored.open());
        InputStream trial = new GZIPInputStream(raw, 1 << 16)) {
      trial.transferTo(OutputStream.nullOutputStream());
    } catch (EOFException | ZipException e) {
      throw damaged();
    }
    plain = new GZIPInputStream(Channels.newInputStream(stored.open()), 1 << 16);
    in = DecoderFactory.get().binaryDecoder(plain, null);
  }

  long number() throws IOException {
    return in.readLong();
  }

  int code() throws IOException {
    return in.readInt();
  }

  byte[] bytes() throws IOException {
    long length = in.readLong();
    if (length < 0 || length > LONGEST) {
      throw damaged();
    }
    byte[] bytes = new byte[(int) length];
    in.readFixed(bytes);
    return bytes;
  }

  IOException damaged() {
    return new UnreelException(
        name + " is damaged, or belongs to another folder", "copy the folder again");
  }

  @Override
  public void close() throws IOException {
    plain.close();
  }
}
