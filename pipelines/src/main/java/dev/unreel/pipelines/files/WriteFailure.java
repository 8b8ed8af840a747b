package dev.unreel.pipelines.files;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.util.Objects;

/** Output could not be written: where, why, and what to try. It is no fault of any input. */
@Experimental
public final class WriteFailure extends UnreelException {
  private static final long serialVersionUID = 1L;

  WriteFailure(String place, IOException cause) {
    super(diagnostic("cannot write to " + place, reason(cause)), cause);
  }

  /** The same stream, whose failures name this place. */
  public static OutputStream naming(String place, OutputStream stream) {
    return new Named(place, stream);
  }

  /** The system's words, less the name of a temporary file. */
  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (cause instanceof FileAlreadyExistsException file) {
      return file.getFile() + " is not a folder";
    }
    if (cause instanceof FileSystemException file) {
      return Objects.requireNonNullElse(file.getReason(), file.getFile() + " is missing");
    }
    return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
  }

  /** Java gives no error numbers, so the hint goes by the words, and only by English ones. */
  private static Diagnostic diagnostic(String where, String reason) {
    String hint = "check the path and its disk, and run the command again";
    if (reason.contains("Broken pipe")) {
      return Diagnostic.at(
          where,
          "the program that reads it has stopped",
          "to see only the start, give 'read' --limit N, or 'dump' --length SIZE");
    } else if (reason.matches("(?is).*(no space left|quota).*")) {
      hint = "free some space there, or write to another disk";
    } else if (reason.contains("File too large")) {
      hint = "raise 'ulimit -f', or write to a file system that takes larger files";
    } else if (reason.matches("(?is).*(denied|not permitted|read-only).*")) {
      hint = "choose a place that you may write to";
    }
    return Diagnostic.at(where, reason, hint);
  }

  private static final class Named extends FilterOutputStream {
    private final String place;

    Named(String place, OutputStream stream) {
      super(stream);
      this.place = place;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      try {
        out.write(bytes, from, count);
      } catch (IOException e) {
        throw new WriteFailure(place, e);
      }
    }

    @Override
    public void flush() throws IOException {
      try {
        out.flush();
      } catch (IOException e) {
        throw new WriteFailure(place, e);
      }
    }

    @Override
    public void close() throws IOException {
      try {
        out.close();
      } catch (IOException e) {
        throw new WriteFailure(place, e);
      }
    }
  }
}
