package dev.unreel.pipelines.write;

import dev.unreel.connector.FileSystemInput;
import dev.unreel.connector.OutputCompression;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.ReelSet;
import dev.unreel.connector.scan.OutputCheck;
import dev.unreel.connector.write.ImageWriter;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.account.Totals;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.apache.beam.sdk.io.Compression;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/** Puts the records of all pieces together in order, and has the result read back. */
final class OutputAssembler {
  private final Descriptor descriptor;
  private final Destination destination;
  private final Compression compression;
  private final List<ResourceId> reels = new ArrayList<>();
  private final Totals totals = new Totals();
  private final SourceFindings findings = new SourceFindings();
  private OutputStream out = OutputStream.nullOutputStream();

  /** The staged files of a whole output. It has no reel if all its records were lost. */
  record Result(
      List<ResourceId> reels,
      int files,
      @Nullable ResourceId rejects,
      Totals totals,
      SourceFindings findings)
      implements Serializable {}

  OutputAssembler(Descriptor descriptor, Destination destination) {
    this.descriptor = descriptor;
    this.destination = destination;
    this.compression = OutputCompression.of(destination.name());
  }

  Result run(List<PieceWriter.Done> pieces) throws IOException {
    for (PieceWriter.Done piece : pieces) {
      totals.add(piece.totals());
      findings.add(piece.findings());
    }
    findings.closeAccounts(totals);
    List<ResourceId> rejected =
        pieces.stream().map(PieceWriter.Done::rejects).filter(Objects::nonNull).toList();
    ResourceId rejects = rejected.isEmpty() ? null : destination.staging().join(rejected);
    if (totals.records() == 0 && (rejects != null || findings.lacksData())) {
      // An empty file would pass for the result.
      return new Result(List.of(), 0, rejects, totals, findings);
    }
    OutputFiles files = new OutputFiles(pieces);
    if (files.leftOut() > 0) {
      findings.warn(
          "%,d of the source's files gave no record, so the output has fewer"
              .formatted(files.leftOut()));
    }
    ImageWriter writer =
        ImageWriter.open(descriptor, destination.name(), files.get(1), number -> nextReel());
    OutputCheck check =
        new OutputCheck(writer.recording(), destination.name(), files.starts(), totals.records());
    if (writer.bareBits() > 0) {
      join(
          pieces.stream()
              .map(piece -> (BareRecords) piece.records())
              .filter(s -> s.bits() > 0)
              .toList());
      String file = reels.get(0).toString();
      long size = Folders.isLocal(reels.get(0)) ? Files.size(Path.of(file)) : Input.UNKNOWN_SIZE;
      check.checkEnds(new FileSystemInput(file, size));
    } else {
      ResourceId kindFile = destination.staging().temporary();
      try (DataOutputStream kinds = new DataOutputStream(Folders.create(kindFile))) {
        frame(pieces, writer, files, kinds);
      } finally {
        out.close();
      }
      try (DataInputStream kinds = new DataInputStream(Folders.open(kindFile))) {
        check.checkAll(asInput(), kinds, totals.firstReject()).forEach(findings::warn);
      }
    }
    return new Result(List.copyOf(reels), files.count(), rejects, totals, findings);
  }

  private Input asInput() {
    List<Input> inputs =
        reels.stream()
            .<Input>map(reel -> new FileSystemInput(reel.toString(), Input.UNKNOWN_SIZE))
            .toList();
    return inputs.size() == 1 ? inputs.get(0) : new ReelSet(inputs, List.of());
  }

  private void join(List<BareRecords> runs) throws IOException {
    ResourceId whole =
        compression == Compression.UNCOMPRESSED ? BareRecords.joinInPlace(runs) : null;
    if (whole != null) {
      reels.add(whole);
      return;
    }
    try (OutputStream reel = nextReel()) {
      BareRecords.copy(runs, reel);
    }
  }

  private OutputStream nextReel() throws IOException {
    ResourceId reel =
        destination.staging().file(UUID.randomUUID() + compression.getSuggestedSuffix());
    reels.add(reel);
    out = destination.create(reel);
    return out;
  }

  private void frame(
      List<PieceWriter.Done> pieces, ImageWriter first, OutputFiles files, DataOutputStream kinds)
      throws IOException {
    ImageWriter writer = first;
    long end = files.end(writer.recording().file());
    long written = 0;
    for (PieceWriter.Done piece : pieces) {
      try (UnframedRecords.Reader in =
          new UnframedRecords.Reader((UnframedRecords) piece.records())) {
        for (long i = 0; i < piece.totals().records(); i++) {
          if (written++ == end) {
            writer = writer.next(files.get(writer.recording().file().number() + 1));
            end = files.end(writer.recording().file());
          }
          in.advance();
          if (in.kind >= 0) {
            kinds.writeShort(in.kind);
          }
          String problem = writer.put(in.data(), in.at, in.bits);
          if (problem != null) {
            throw new IllegalStateException("a record was not checked: " + problem);
          }
        }
      }
    }
    writer.finish();
  }
}
