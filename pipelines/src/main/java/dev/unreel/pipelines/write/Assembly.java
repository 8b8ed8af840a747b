package dev.unreel.pipelines.write;

import dev.unreel.connector.FileSystemInput;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.ReelSet;
import dev.unreel.connector.label.OutputFile;
import dev.unreel.connector.label.Recording;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.connector.write.ImageWriter;
import dev.unreel.pipelines.output.Folders;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.expression.Choice;
import dev.unreel.schemas.kind.Kind;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.output.KindTests;
import dev.unreel.transforms.output.SourceRecord;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.beam.sdk.io.Compression;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/** Frames the records of all pieces in order, and reads the result back before it is accepted. */
final class Assembly {
  private final Descriptor descriptor;
  private final Destination destination;
  private final Compression compression;
  private final List<ResourceId> reels = new ArrayList<>();
  private final Counts counts = new Counts();
  private final ByteBuffer head = ByteBuffer.allocate(PieceWriter.HEAD_BYTES);
  private OutputStream out = OutputStream.nullOutputStream();
  private byte[] record = new byte[0];

  /** The staged files of a whole output. */
  record Result(List<ResourceId> reels, int files, @Nullable ResourceId rejects, Counts counts)
      implements Serializable {}

  Assembly(Descriptor descriptor, Destination destination) {
    this.descriptor = descriptor;
    this.destination = destination;
    this.compression =
        Stream.of(Compression.GZIP, Compression.BZIP2, Compression.ZSTD)
            .filter(form -> form.matches(destination.name()))
            .findFirst()
            .orElse(Compression.UNCOMPRESSED);
  }

  Result run(List<PieceWriter.Done> pieces) throws IOException {
    OutputFiles files = new OutputFiles(pieces);
    ImageWriter writer =
        ImageWriter.open(descriptor, destination.name(), files.get(1), number -> nextReel());
    ResourceId kindFile = destination.staging().temporary();
    try (DataOutputStream kinds = new DataOutputStream(Folders.create(kindFile))) {
      for (PieceWriter.Done piece : pieces) {
        writer = frame(piece, writer, files, kinds);
        counts.add(piece.counts());
      }
      writer.finish();
    } finally {
      out.close();
    }
    counts.closeAccounts();
    if (files.leftOut() > 0) {
      counts.warn(
          "%,d of the source's files gave no record, so the output has fewer"
              .formatted(files.leftOut()));
    }
    try (DataInputStream kinds = new DataInputStream(Folders.open(kindFile))) {
      readBack(writer.recording(), files, kinds);
    }
    return new Result(
        List.copyOf(reels),
        files.count(),
        counts.rejected() == 0 ? null : joinRejects(pieces),
        counts);
  }

  private OutputStream nextReel() throws IOException {
    ResourceId reel =
        destination.staging().file(UUID.randomUUID() + compression.getSuggestedSuffix());
    reels.add(reel);
    out = Folders.create(reel);
    if (compression != Compression.UNCOMPRESSED) {
      out =
          new BufferedOutputStream(
              Channels.newOutputStream(compression.writeCompressed(Channels.newChannel(out))));
    }
    return out;
  }

  /** Gives the writer of the file that the piece ends in. */
  private ImageWriter frame(
      PieceWriter.Done piece, ImageWriter first, OutputFiles files, DataOutputStream kinds)
      throws IOException {
    ImageWriter writer = first;
    long end = files.end(writer.recording().file());
    try (DataInputStream in = new DataInputStream(Folders.open(piece.records()))) {
      for (long i = 0; i < piece.counts().records(); i++) {
        if (counts.records() + i == end) {
          writer = writer.next(files.get(writer.recording().file().number() + 1));
          end = files.end(writer.recording().file());
        }
        // One read takes the stream's lock once, where readInt would take it for each byte.
        in.readFully(head.array());
        int bits = head.getInt(0);
        int kind = head.getShort(Integer.BYTES);
        if (kind >= 0) {
          kinds.writeShort(kind);
        }
        int length = Bits.bytesFor(bits);
        record = record.length < length + Long.BYTES ? new byte[length + Long.BYTES] : record;
        in.readFully(record, 0, length);
        String problem = writer.put(record, 0, bits);
        if (problem != null) {
          throw new IllegalStateException("a record was not checked: " + problem);
        }
      }
    }
    return writer;
  }

  private ResourceId joinRejects(List<PieceWriter.Done> pieces) throws IOException {
    ResourceId joined = destination.staging().temporary();
    try (OutputStream all = Folders.create(joined)) {
      for (PieceWriter.Done piece : pieces) {
        if (piece.rejects() != null) {
          try (InputStream in = Folders.open(piece.rejects())) {
            in.transferTo(all);
          }
        }
      }
    }
    return joined;
  }

  /**
   * Some storage cannot tell padding from records, and a sequence tells kinds by their places. Only
   * the whole file shows either.
   */
  private void readBack(Recording recording, OutputFiles files, DataInputStream written)
      throws IOException {
    List<Kind> kinds = descriptor.kinds().list();
    KindTests tests = new KindTests(descriptor.kinds(), descriptor.layout());
    boolean empty = counts.records() == 0;
    Descriptor exact =
        descriptor
            .with("storage.container", Names.key(recording.container().name()))
            .with("storage.labels", Names.key(recording.labels().name()))
            .with("storage.files", "[]");
    List<Input> inputs =
        reels.stream()
            .<Input>map(reel -> new FileSystemInput(reel.toString(), Input.UNKNOWN_SIZE))
            .toList();
    Input input = inputs.size() == 1 ? inputs.get(0) : new ReelSet(inputs, List.of());
    long found = 0;
    OutputFile file = files.get(1);
    try (RecordScanner scanner = RecordScanner.open(exact, Range.whole(input))) {
      while (!empty && scanner.advance()) {
        Fault fault = scanner.record().fault();
        if (fault != null) {
          throw unreadable("record %,d would be rejected: %s".formatted(found + 1, fault.reason()));
        }
        file = found == files.end(file) ? files.get(file.number() + 1) : file;
        found++;
        if (Math.max(1, scanner.file().number()) != file.number()) {
          throw unreadable("record %,d would be read in %s".formatted(found, scanner.file()));
        }
        if (!kinds.isEmpty() && found <= counts.records()) {
          checkKind(kinds.get(written.readShort()), scanner.source(), tests, found);
        }
      }
      if (!empty && descriptor.kinds().dependOnPlace()) {
        scanner.ledger().warnings().forEach(text -> counts.warn(destination.name() + ": " + text));
      }
    }
    if (found != counts.records()) {
      throw unreadable("%,d records would be read as %,d".formatted(counts.records(), found));
    }
  }

  private void checkKind(Kind meant, SourceRecord record, KindTests tests, long number)
      throws IOException {
    List<Kind> kinds = descriptor.kinds().list();
    Kind found;
    try {
      found =
          record.kind() == Choice.OPEN
              ? tests.choose(kinds, record.data(), record.at(), record.bits())
              : record.kind() < 0 ? null : kinds.get(record.kind());
    } catch (InvalidRecordException e) {
      found = null;
    }
    if (found == null || found.index() != meant.index()) {
      throw unreadable(
          "record %,d is %s, but would be read as %s"
              .formatted(number, meant.name(), found == null ? "no kind" : found.name()),
          counts.rejected() == 0
              ? "check the order of the records, and the fields that count them or tell their kinds"
              : "a rejected record may have left a gap; the first is " + counts.firstReject());
    }
  }

  private IOException unreadable(String problem) {
    return unreadable(problem, "check 'padding', 'align' and the size of blocks under 'storage'");
  }

  private IOException unreadable(String problem, String hint) {
    return new IOException(
        destination.name()
            + " was not written, since it would not read back: "
            + problem
            + "\n  hint    "
            + hint);
  }
}
