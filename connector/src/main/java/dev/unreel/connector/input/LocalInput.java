package dev.unreel.connector.input;

import dev.unreel.schemas.error.Diagnostic;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file or pipe of this machine. Its absolute path serves workers that start in other folders.
 *
 * @param version null for a pipe
 */
public record LocalInput(String name, String absolutePath, @Nullable FileVersion version)
    implements Input {
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][-a-zA-Z0-9+.]*:/");

  /** A name as a path of this machine; null if it is that of another file system. */
  public static @Nullable Path path(String name) {
    if (name.startsWith("file:/")) {
      return Path.of(name.replaceFirst("file:(//)?", ""));
    }
    return SCHEME.matcher(name).lookingAt() && !new File(name).exists() ? null : Path.of(name);
  }

  public static LocalInput of(Path path) throws IOException {
    return Files.exists(path)
        ? of(path.toString(), path, Files.readAttributes(path, BasicFileAttributes.class))
        : new LocalInput(path.toString(), path.toAbsolutePath().toString(), null);
  }

  public static LocalInput of(String name, Path path, BasicFileAttributes found)
      throws IOException {
    return new LocalInput(
        name,
        path.toAbsolutePath().toString(),
        found.isRegularFile()
            ? new FileVersion(found.size(), found.lastModifiedTime().toMillis(), stamp(path))
            : null);
  }

  /**
   * The file's ctime, which no program can set. The inode's number would add little, and it varies
   * from one mount to the next on some file systems.
   */
  private static String stamp(Path file) throws IOException {
    try {
      return file.getFileSystem().supportedFileAttributeViews().contains("unix")
          ? Long.toString(
              ((FileTime) Files.getAttribute(file, "unix:ctime")).to(TimeUnit.NANOSECONDS))
          : "";
    } catch (NoSuchFileException goneSinceListed) {
      return "";
    }
  }

  @Override
  public long size() {
    return version == null ? UNKNOWN_SIZE : version.size();
  }

  @Override
  public ReadableByteChannel open() throws IOException {
    try {
      return version == null
          ? new Pipe(new FileInputStream(absolutePath).getChannel())
          : Files.newByteChannel(Path.of(absolutePath));
    } catch (NoSuchFileException e) {
      requireUnchanged();
      throw e;
    }
  }

  @Override
  public void requireUnchanged() throws IOException {
    if (version != null) {
      version.requireSame(name, of(Path.of(absolutePath)).version());
    }
  }

  /** Fails if it is empty, which is the only sign that the program writing to it has failed. */
  private static final class Pipe extends AbstractInterruptibleChannel
      implements ReadableByteChannel {
    private final ReadableByteChannel channel;
    private boolean started;

    Pipe(ReadableByteChannel channel) {
      this.channel = channel;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
      int count = channel.read(target);
      if (count < 0 && !started) {
        throw new EOFException(
            Diagnostic.of("it is empty", "check the program that was to fill it").toString());
      }
      started |= count > 0;
      return count;
    }

    @Override
    protected void implCloseChannel() throws IOException {
      channel.close();
    }
  }
}
