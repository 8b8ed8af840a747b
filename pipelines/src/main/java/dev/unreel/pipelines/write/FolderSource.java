package dev.unreel.pipelines.write;

import dev.unreel.schemas.error.UnreelException;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;

/**
 * The parts of a folder that {@code read} filled. They must hold as many records as its report
 * counts, and what the read lost is missing from this output too.
 */
public record FolderSource(
    String name, RecordSource parts, long records, List<String> losses, List<String> warnings)
    implements RecordSource {

  @Override
  public void plan(long splitBytes, Consumer<Piece> pieces) throws IOException {
    pieces.accept(new Counted(0, opening(name, records, losses, warnings)));
    parts.plan(
        splitBytes,
        piece -> pieces.accept(new Counted(piece.mostRecords(), counting(name, piece))));
  }

  /** How many records a folder's report counts, and how many were found in its parts. */
  record Count(long reported, long found) implements Serializable {
    Count plus(Count other) {
      return new Count(reported + other.reported, found + other.found);
    }

    void check(String folder) throws IOException {
      if (found != reported) {
        throw new UnreelException(
            "%s has %,d records in its parts, but its report counts %,d"
                .formatted(folder, found, reported),
            "copy it again; or to write the records that it has, give '"
                + folder.replaceFirst("/*$", "/")
                + "part-*'");
      }
    }
  }

  // These are static so that no piece carries the whole source with it.
  private static Piece opening(
      String folder, long records, List<String> losses, List<String> warnings) {
    return writer -> {
      writer.findings().countFolder(folder, new Count(records, 0));
      losses.forEach(writer.findings()::warnOfLoss);
      warnings.forEach(writer.findings()::warn);
    };
  }

  private static Piece counting(String folder, Piece piece) {
    return writer -> {
      long before = writer.recordsTaken();
      piece.encode(writer);
      writer.findings().countFolder(folder, new Count(0, writer.recordsTaken() - before));
    };
  }
}
