package dev.unreel.connector.input;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** A file or pipe of this machine. Its absolute path serves workers that start in other folders. */
public record LocalInput(String name, String absolutePath, long size, long modified)
    implements Input {
  public static LocalInput of(Path path) throws IOException {
    return Files.exists(path)
        ? of(path, Files.readAttributes(path, BasicFileAttributes.class))
        : new LocalInput(path.toString(), path.toAbsolutePath().toString(), UNKNOWN_SIZE, 0);
  }

  public static LocalInput of(Path path, BasicFileAttributes found) {
    return new LocalInput(
        path.toString(),
        path.toAbsolutePath().toString(),
        found.isRegularFile() ? found.size() : UNKNOWN_SIZE,
        found.lastModifiedTime().toMillis());
  }

  @Override
  public ReadableByteChannel open() throws IOException {
    return size == UNKNOWN_SIZE
        ? new Pipe(new FileInputStream(absolutePath).getChannel())
        : Files.newByteChannel(Path.of(absolutePath));
  }

  /** A pipe that brings nothing is all that shows of a program which failed to fill it. */
  private static final class Pipe implements ReadableByteChannel {
    private final ReadableByteChannel channel;
    private boolean started;

    Pipe(ReadableByteChannel channel) {
      this.channel = channel;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
      int count = channel.read(target);
      if (count < 0 && !started) {
        throw new EOFException("it is empty\n  hint    check the program that was to fill it");
      }
      started |= count > 0;
      return count;
    }

    @Override
    public boolean isOpen() {
      return channel.isOpen();
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }
  }
}
