package dev.unreel.connector.scan;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.label.RecordingFormat;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.kind.Kind;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.output.KindTests;
import dev.unreel.transforms.output.SourceRecord;
import java.io.DataInput;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads an output back before it is accepted. Some storage cannot tell padding from records, and a
 * sequence tells kinds apart by their places. Only the whole file shows a fault in either.
 */
public final class OutputCheck {
  private static final String STORAGE_HINT =
      "check 'padding', 'align' and the size of blocks under 'storage'";

  private final Descriptor descriptor;
  private final String name;
  private final List<Long> fileStarts;
  private final long records;
  private final List<Kind> kinds;
  private final KindTests tests;

  /**
   * A check of the output that has this name.
   *
   * @param fileStarts for each of its files, how many records come before it
   * @param records how many were written in all
   */
  public OutputCheck(RecordingFormat recording, String name, List<Long> fileStarts, long records) {
    this.descriptor =
        recording
            .descriptor()
            .with("storage.container", Names.key(recording.container().name()))
            .with("storage.labels", Names.key(recording.labels().name()))
            .with("storage.files", "[]");
    this.name = name;
    this.fileStarts = fileStarts;
    this.records = records;
    this.kinds = descriptor.kinds().list();
    this.tests = new KindTests(descriptor.kinds(), descriptor.layout());
  }

  /**
   * Checks every record, and gives the warnings that a reader would get about their sequence.
   *
   * @param written the index of each record's kind in two bytes; null to leave kinds unchecked
   * @param firstReject the message of the first record that was left out, if one was
   */
  public List<String> checkAll(
      Input output, @Nullable DataInput written, @Nullable String firstReject) throws IOException {
    String kindHint =
        firstReject == null
            ? "check the order of the records, and the fields that count them or tell their kinds"
            : "a rejected record may have left a gap; the first is " + firstReject;
    return check(output, kinds.isEmpty() ? null : written, kindHint, 0);
  }

  /**
   * Checks a file that is nothing but fixed records. Their bits cannot move a record, so a fault
   * can only be at the start, which might pass for that of a compressed file, or at the end. Where
   * the size is known, the scan leaps between the two.
   */
  public void checkEnds(Input output) throws IOException {
    check(output, null, "", Math.max(0, records - 2));
  }

  /** Skips {@code unchecked} records after the first. */
  private List<String> check(
      Input output, @Nullable DataInput written, String kindHint, long unchecked)
      throws IOException {
    if (records == 0) {
      return List.of();
    }
    long found = 0;
    int file = 1;
    try (RecordScanner scanner = RecordScanner.open(descriptor, Range.whole(output))) {
      while (scanner.advance()) {
        Fault fault = scanner.record().fault();
        if (fault != null) {
          throw unreadable(
              STORAGE_HINT, "record %,d would be rejected: %s", found + 1, fault.reason());
        }
        file += file < fileStarts.size() && found == fileStarts.get(file) ? 1 : 0;
        found++;
        if (Math.max(1, scanner.file().number()) != file) {
          throw unreadable(STORAGE_HINT, "record %,d would be read in %s", found, scanner.file());
        }
        if (written != null && found <= records) {
          checkKind(kinds.get(written.readShort()), scanner.source(), found, kindHint);
        }
        found += found == 1 ? scanner.skip(unchecked) : 0;
      }
      if (found != records) {
        throw unreadable(STORAGE_HINT, "%,d records would be read as %,d", records, found);
      }
      return descriptor.kinds().dependOnPlace()
          ? scanner.ledger().warnings().stream().map(text -> name + ": " + text).toList()
          : List.of();
    }
  }

  private void checkKind(Kind meant, SourceRecord record, long number, String hint)
      throws IOException {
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
      String other = found == null ? "no kind" : found.name();
      throw unreadable(
          hint, "record %,d is %s, but would be read as %s", number, meant.name(), other);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation is not on the class path.
  private UnreelException unreadable(String hint, String problem, Object... values) {
    return new UnreelException(
        name
            + " was not written, since it would not read back: "
            + String.format(Locale.ROOT, problem, values),
        hint);
  }
}
