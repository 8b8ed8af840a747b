package dev.unreel.pipelines.write;

import dev.unreel.connector.FileSystemInput;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.ReelSet;
import dev.unreel.connector.label.OutputFile;
import dev.unreel.connector.label.RecordingFormat;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.kind.Kind;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Totals;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.output.KindTests;
import dev.unreel.transforms.output.SourceRecord;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.beam.sdk.io.fs.ResourceId;

/**
 * Reads an output back before it is accepted. Some storage cannot tell padding from records, and a
 * sequence tells kinds by their places. Only the whole file shows either.
 */
final class OutputCheck {
  private final Descriptor descriptor;
  private final String name;
  private final OutputFiles files;
  private final Totals counts;
  private final SourceFindings findings;
  private final List<Kind> kinds;
  private final KindTests tests;

  /** {@code counts} are those of the whole output, and get any warnings. */
  OutputCheck(
      RecordingFormat recording,
      String name,
      OutputFiles files,
      Totals counts,
      SourceFindings findings) {
    this.findings = findings;
    this.descriptor =
        recording
            .descriptor()
            .with("storage.container", Names.key(recording.container().name()))
            .with("storage.labels", Names.key(recording.labels().name()))
            .with("storage.files", "[]");
    this.name = name;
    this.files = files;
    this.counts = counts;
    this.kinds = descriptor.kinds().list();
    this.tests = new KindTests(descriptor.kinds(), descriptor.layout());
  }

  /** Checks every record; {@code written} has the kind of each in two bytes, if they have kinds. */
  void checkAll(List<ResourceId> reels, DataInputStream written) throws IOException {
    List<Input> inputs =
        reels.stream()
            .<Input>map(reel -> new FileSystemInput(reel.toString(), Input.UNKNOWN_SIZE))
            .toList();
    check(inputs.size() == 1 ? inputs.get(0) : new ReelSet(inputs, List.of()), written, 0);
  }

  /**
   * Checks a file that is {@linkplain ImageWriter#bareBits nothing but its records}. No bits there
   * have a say in where a record lies, so a fault can only be at the start, which might pass for
   * that of a compressed file, or at the end. Where the size is known, the scan leaps between them.
   */
  void checkEnds(ResourceId file) throws IOException {
    long size = Folders.isLocal(file) ? Files.size(Path.of(file.toString())) : Input.UNKNOWN_SIZE;
    DataInputStream noKinds = new DataInputStream(InputStream.nullInputStream());
    check(new FileSystemInput(file.toString(), size), noKinds, Math.max(0, counts.records() - 2));
  }

  /** Passes {@code unchecked} records after the first. */
  private void check(Input input, DataInputStream written, long unchecked) throws IOException {
    boolean empty = counts.records() == 0;
    long found = 0;
    OutputFile file = files.get(1);
    try (RecordScanner scanner = RecordScanner.open(descriptor, Range.whole(input))) {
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
          checkKind(kinds.get(written.readShort()), scanner.source(), found);
        }
        found += found == 1 ? scanner.skip(unchecked) : 0;
      }
      if (!empty && descriptor.kinds().dependOnPlace()) {
        scanner.ledger().warnings().forEach(text -> findings.warn(name + ": " + text));
      }
    }
    if (found != counts.records()) {
      throw unreadable("%,d records would be read as %,d".formatted(counts.records(), found));
    }
  }

  private void checkKind(Kind meant, SourceRecord record, long number) throws IOException {
    Kind found;
    try {
      found =
          record.kind() == KindCondition.OPEN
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
        name
            + " was not written, since it would not read back: "
            + problem
            + "\n  hint    "
            + hint);
  }
}
