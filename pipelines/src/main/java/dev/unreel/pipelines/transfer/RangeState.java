package dev.unreel.pipelines.transfer;

import dev.unreel.connector.scan.Checkpoint;
import dev.unreel.connector.scan.Range;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.Staging;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.transforms.account.Totals;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code range-INPUT-INDEX.json}: what came of one finished piece. Later releases
 * must read it, so its names are fixed; see docs/stored-formats.md.
 *
 * @param extent where the piece lies, so that one cut otherwise is not taken for it
 * @param parts by the position of their output
 * @param inputs the accounts of its whole inputs, as {@code report.json} has them
 */
record RangeState(
    Extent extent,
    Map<Integer, Staged> parts,
    @Nullable Staged rejects,
    Totals.Counts counts,
    List<InputReport> inputs) {

  /**
   * So many whole inputs; or with none, {@code records} records after record {@code after} of a
   * tape's file, both of which are 0 at an input's start.
   */
  record Extent(int inputs, int tapeFile, long after, long records, long bytes) {
    static Extent of(Piece.Ranges piece) {
      Range range = piece.first();
      Checkpoint start = range.start();
      return range.isWhole()
          ? new Extent(piece.ranges().size(), 0, 0, 0, piece.bytes())
          : new Extent(
              0,
              start == null ? 0 : start.file().number(),
              start == null ? 0 : start.records(),
              range.records(),
              range.bytes());
    }
  }

  /** A temporary file. */
  record Staged(String name, long size) {
    static Staged of(ResourceId file) throws IOException {
      return new Staged(Objects.requireNonNull(file.getFilename()), Folders.size(file));
    }

    /** A commit that was cut short may have moved it, and a power cut may have shortened it. */
    ResourceId find(Staging staging) throws IOException {
      if (!name.matches("[-\\w]+") || !of(staging.file(name)).equals(this)) {
        throw new FileNotFoundException(name);
      }
      return staging.file(name);
    }
  }

  static RangeState of(Piece.Ranges piece, Outcome.Decoded decoded) throws IOException {
    Map<Integer, Staged> parts = new TreeMap<>();
    for (Map.Entry<Integer, ResourceId> part : decoded.parts().entrySet()) {
      parts.put(part.getKey(), Staged.of(part.getValue()));
    }
    return new RangeState(
        Extent.of(piece),
        parts,
        decoded.rejects() == null ? null : Staged.of(decoded.rejects()),
        decoded.totals().counts(),
        decoded.wholeInputs());
  }

  /** The outcome again; null if it is not this piece's. */
  Outcome.@Nullable Decoded outcome(Piece.Ranges piece, Staging staging) throws IOException {
    if (!Extent.of(piece).equals(extent) || inputs.size() != extent.inputs()) {
      return null;
    }
    Map<Integer, ResourceId> files = new TreeMap<>();
    for (Map.Entry<Integer, Staged> part : parts.entrySet()) {
      files.put(part.getKey(), part.getValue().find(staging));
    }
    return new Outcome.Decoded(
        piece.input(),
        piece.first().index(),
        piece.inputs(),
        Totals.of(counts),
        inputs,
        files,
        rejects == null ? null : rejects.find(staging));
  }
}
