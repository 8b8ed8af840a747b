package dev.unreel.pipelines.read;

import dev.unreel.connector.FileSystemInput;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.connector.scan.Checkpoint;
import dev.unreel.connector.scan.Range;
import dev.unreel.pipelines.output.OutputFolder;
import dev.unreel.schemas.source.Names;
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
 * The content of {@code range-INPUT-INDEX.json}: what came of one finished range. Later releases
 * must read it, so its names are fixed; see docs/stored-formats.md.
 *
 * @param extent where the range lies, so that one cut otherwise is not taken for it
 * @param parts by the position of their output
 * @param scan present if the range is a whole input
 */
record RangeState(
    Extent extent,
    Map<Integer, Staged> parts,
    @Nullable Staged rejects,
    Totals.Counts counts,
    @Nullable Scan scan) {

  /** It starts after record {@code after} of a tape's file; both are 0 at an input's start. */
  record Extent(int tapeFile, long after, long records, long bytes) {
    static Extent of(Range range) {
      Checkpoint start = range.start();
      return new Extent(
          start == null ? 0 : start.file().number(),
          start == null ? 0 : start.records(),
          range.isWhole() ? -1 : range.records(),
          range.bytes());
    }
  }

  /** A temporary file. */
  record Staged(String name, long size) {
    static Staged of(ResourceId file) throws IOException {
      return new Staged(
          Objects.requireNonNull(file.getFilename()),
          FileSystemInput.sighting(file.toString()).size());
    }

    /** A commit that was cut short may have moved it, and a power cut may have shortened it. */
    ResourceId find(OutputFolder folder) throws IOException {
      ResourceId file = folder.staging().file(name);
      if (!name.matches("[-\\w]+") || !of(file).equals(this)) {
        throw new FileNotFoundException(name);
      }
      return file;
    }
  }

  /** An input's ledger. */
  record Scan(long bytes, Map<String, Long> overheadBits, List<String> warnings) {
    static Scan of(Ledger ledger) {
      Map<String, Long> overhead = new TreeMap<>();
      ledger.overhead().forEach((kind, bits) -> overhead.put(Names.key(kind.name()), bits));
      return new Scan(ledger.bytes(), overhead, ledger.warnings());
    }

    Ledger ledger() {
      Ledger ledger = new Ledger();
      for (Overhead kind : Overhead.values()) {
        ledger.add(kind, overheadBits.getOrDefault(Names.key(kind.name()), 0L));
      }
      warnings.forEach(ledger::warn);
      ledger.close(bytes);
      return ledger;
    }
  }

  /** The state of a range from its outcomes, the first of which is its decoding. */
  static RangeState of(Range range, List<Outcome> outcomes) throws IOException {
    Outcome.Decoded decoded = (Outcome.Decoded) outcomes.get(0);
    Map<Integer, Staged> parts = new TreeMap<>();
    for (Map.Entry<Integer, ResourceId> part : decoded.parts().entrySet()) {
      parts.put(part.getKey(), Staged.of(part.getValue()));
    }
    return new RangeState(
        Extent.of(range),
        parts,
        decoded.rejects() == null ? null : Staged.of(decoded.rejects()),
        decoded.totals().counts(),
        range.isWhole() ? Scan.of(((Outcome.Scanned) outcomes.get(1)).ledger()) : null);
  }

  /** The outcomes again; none if they are not this range's. */
  List<Outcome> outcomes(int number, Range range, OutputFolder folder) throws IOException {
    if (!Extent.of(range).equals(extent)) {
      return List.of();
    }
    Map<Integer, ResourceId> files = new TreeMap<>();
    for (Map.Entry<Integer, Staged> part : parts.entrySet()) {
      files.put(part.getKey(), part.getValue().find(folder));
    }
    Outcome decoded =
        new Outcome.Decoded(
            number,
            range.index(),
            Totals.of(counts),
            files,
            rejects == null ? null : rejects.find(folder));
    return scan == null
        ? List.of(decoded)
        : List.of(decoded, new Outcome.Scanned(number, range.input(), scan.ledger()));
  }
}
