package dev.unreel.connector.scan;

import dev.unreel.connector.archive.member.ArchiveInput;
import dev.unreel.connector.archive.member.Archives;
import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.framing.RawRecord;
import dev.unreel.connector.framing.RecordExtents;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.InputDamage;
import dev.unreel.connector.kind.RecordTracker;
import dev.unreel.connector.label.BlockListener;
import dev.unreel.connector.label.DataFile;
import dev.unreel.connector.label.DataFiles;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Provenance;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.output.KindTests;
import dev.unreel.transforms.output.SourceRecord;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the raw records of a range, in order.
 *
 * <pre>{@code
 * try (RecordScanner scanner = RecordScanner.open(descriptor, Range.whole(input))) {
 *   while (scanner.advance()) {
 *     use(scanner.record());
 *   }
 * }
 * }</pre>
 */
public final class RecordScanner implements Closeable {
  private final Descriptor descriptor;
  private final Storage storage;
  private final Range range;
  private final Ledger ledger;
  private final RawRecord record = new RawRecord();

  /** Null for an archive itself, whose account was made as it was listed. */
  private final @Nullable DataFiles files;

  private final KindTests tests;
  private final SourceRecord source;
  private @Nullable OpenFile open;
  private long numberInFile;
  private long found;
  private long foundBits;
  private boolean started;

  /** Why every record is rejected, if the input is a member that cannot be trusted. */
  private @Nullable Fault damage;

  /** How many records of no bits have just been found. */
  private long emptyRun;

  private record OpenFile(DataFile file, DataWindow window, Framer framer, RecordTracker tracker) {}

  private RecordScanner(Descriptor given, Range range) throws IOException {
    Map<String, String> settings = range.input().settings();
    this.descriptor = settings.isEmpty() ? given : given.with(settings);
    this.storage = descriptor.storage();
    this.range = range;

    this.tests = new KindTests(descriptor.kinds(), descriptor.layout());
    this.source = new ScannedRecord(this, record, range.input().name());
    if (range.input() instanceof ArchiveInput archive) {
      this.ledger = archive.ledger();
      this.files = null;
      return;
    }
    this.ledger = new Ledger(descriptor.remarkPolicy());
    Checkpoint start = range.start();
    this.files =
        start == null
            ? DataFiles.open(descriptor, range.input(), ledger)
            : DataFiles.open(
                descriptor, range.input(), start.format(), start.place().blockOffset(), ledger);
  }

  public static RecordScanner open(Descriptor descriptor, Range range) throws IOException {
    RecordScanner scanner = new RecordScanner(descriptor, range);
    try {
      if (range.start() != null) {
        scanner.resume(range.start());
      }
      return scanner;
    } catch (IOException | RuntimeException e) {
      scanner.close();
      throw e;
    }
  }

  /** Moves to the next record, which may have a fault; false at the end of the range. */
  public boolean advance() throws IOException {
    if (found == range.records() || files == null) {
      return false;
    }
    try {
      for (OpenFile file = open != null ? open : nextFile(); file != null; file = nextFile()) {
        if (file.framer().next(file.window(), record) || file.window().takeDamage(record)) {
          file.tracker().accept(record, ++numberInFile);
          found++;
          foundBits += record.storedBits();
          emptyRun = record.storedBits() == 0 ? emptyRun + 1 : 0;
          return true;
        }
        file.tracker().finish();
        noteZeroTail(file.file());
        warnIfShort("trailer", file.window().finish(), storage.trailer());
      }
      if (!range.isWhole()) {
        throw DataFiles.changed(range.input().name());
      }
      files().finish();
      return false;
    } catch (IOException e) {
      String name = range.input().name();
      String message = String.valueOf(e.getMessage());
      throw message.startsWith(name) ? e : new IOException(name + ": " + message, e);
    }
  }

  /** Passes {@code count} records, or all that are left, and says how many. */
  public long skip(long count) throws IOException {
    long left = count;
    while (left > 0 && advance()) {
      left -= 1 + leap(left - 1);
    }
    return count - left;
  }

  public RawRecord record() {
    return record;
  }

  /** The current record, with all that a decoder needs to know of it. */
  public SourceRecord source() {
    return source;
  }

  /**
   * Shows each block to a listener, which assigns its data a position, and gives where each record
   * lies among those positions. Provenance and faults then use them too. Call it before the first
   * record.
   */
  public RecordExtents trace(BlockListener listener) {
    files().listen(listener);
    return record.startTrace();
  }

  RecordTracker tracker() {
    return Objects.requireNonNull(open, "there is no current record").tracker();
  }

  /** The file that holds the current record. */
  public DataFile file() {
    return Objects.requireNonNull(open, "there is no current record").file();
  }

  /** Where the current record came from. */
  public Provenance provenance() {
    int tapeFile = open == null ? 0 : open.file().number();
    return files().provenance(tapeFile, numberInFile, record.inputBit());
  }

  /** The current record as a reject, if its framing found a fault in it. */
  public @Nullable Reject reject() {
    Fault fault = source.fault();
    return fault == null ? null : source.reject(fault);
  }

  /** The input's account, which is complete once a scan of the whole has ended. */
  public Ledger ledger() {
    return ledger;
  }

  /** How much of the input as stored has been read. */
  public long progress() {
    return files == null ? 0 : files.progress();
  }

  @Override
  public void close() throws IOException {
    if (files != null) {
      files.close();
    }
  }

  /** How many records of the range have been found or passed. */
  long found() {
    return found;
  }

  /** How many bits of the input those records take. */
  long foundBits() {
    return foundBits;
  }

  /** Whether a scan can start at a checkpoint. */
  boolean canResume() throws IOException {
    return files != null && files.canResume();
  }

  /** The place after the current record; null if a scan cannot start there. */
  @Nullable Checkpoint checkpoint() {
    DataWindow.Place place = open == null ? null : open.window().place();
    Framer.State state = open == null ? null : open.framer().state();
    return open == null || place == null || state == null
        ? null
        : new Checkpoint(
            files().mediumAt(place.blockOffset()),
            open.file(),
            place,
            state,
            open.tracker().state(),
            numberInFile);
  }

  /** About how many bits of the input each record takes, if places can be calculated; else 0. */
  long stride() {
    Packing packing = files().packing();
    return open == null
            || !open.tracker().isIdle()
            || files().flatSize() == 0
            || packing.storedBits() == 0
        ? 0
        : open.framer().stride() * packing.storedBits() / packing.dataBits();
  }

  /**
   * Quickly passes the next records that need no checks, up to about so many bits. Only a scan of
   * the whole input may use it.
   */
  void passPlain(long bits) {
    if (open == null || !open.tracker().isIdle()) {
      return;
    }
    long before = open.window().position() - ledger.overheadBits();
    long count = open.framer().passPlain(open.window(), record, bits);
    foundBits += open.window().position() - ledger.overheadBits() - before;
    numberInFile += count;
    found += count;
  }

  /** Passes up to {@code most} records without reading them, and says how many. */
  long leap(long most) throws IOException {
    Checkpoint here = stride() == 0 ? null : checkpoint();
    if (here == null || open == null) {
      return 0;
    }
    // Eight cells start and end on a byte, both as they are stored and as data.
    long groupBytes = files().packing().storedBits();
    long groupBits = files().packing().dataBits() * 8L;
    long stride = open.framer().stride();
    long bit = here.place().blockOffset() / groupBytes * groupBits + here.place().bit();
    long bits = files().flatSize() * 8 / groupBytes * (groupBits / 8);
    // The last whole record is left to be read, so that the end of the file is seen as usual.
    long ahead = (bits - storage.trailer() - bit) / stride - 1;
    long count = Math.min(Math.min(most, range.records() - found), ahead);
    if (count <= 0) {
      return 0;
    }
    long target = bit + count * stride;
    DataWindow.Place place =
        new DataWindow.Place(target / groupBits * groupBytes, target % groupBits);
    resume(
        new Checkpoint(
            here.format(),
            here.file(),
            place,
            here.framer(),
            here.tracker(),
            here.records() + count));
    found += count;
    foundBits += count * stride;
    return count;
  }

  private DataFiles files() {
    return Objects.requireNonNull(files, "an archive has no records");
  }

  /** Why the current record must be rejected without being decoded, if it must. */
  @Nullable Fault fault() {
    Fault fault = damage != null ? damage : record.fault();
    return fault != null ? fault : tracker().fault();
  }

  /** Runs before the first record. A member that is only cut short keeps its records. */
  private void checkMembers() throws IOException {
    for (Input reel : started ? List.<Input>of() : range.input().reels()) {
      InputDamage found = reel.damage();
      if (found != null && found.cut()) {
        ledger.warnOfLoss("it is cut short: " + found.reason());
      } else if (found != null) {
        ledger.warnOfLoss("none of its records can be trusted: " + found.reason());
        damage = Fault.of(Fault.Kind.DAMAGE, found.reason());
      }
    }
    started = true;
  }

  /** Warns of an archive that was not opened, such as one in a pipe or late on a tape. */
  private BlockReader watchingForArchive(DataFile file, BlockReader blocks) {
    boolean[] first = {true};
    return () -> {
      Block block = blocks.next();
      if (first[0]) {
        first[0] = false;
        Archives.formatOf(storage, file.number() > 0 ? "" : range.input().name(), block)
            .ifPresent(
                format ->
                    ledger.warn(
                        "%s looks like a %s archive, but was read as records; open it with --member,"
                                .formatted(file.number() > 0 ? file : "it", format.name())
                            + " or give 'members: []' under 'storage' if this is right"));
      }
      return block;
    };
  }

  private void resume(Checkpoint checkpoint) throws IOException {
    checkMembers();
    BlockReader blocks = files().resume(checkpoint.file(), checkpoint.place().blockOffset());
    OpenFile file = enter(checkpoint.file(), blocks);
    file.window().skip(checkpoint.place().bit());
    file.framer().restore(checkpoint.framer());
    file.tracker().restore(checkpoint.tracker());
    numberInFile = checkpoint.records();
  }

  private @Nullable OpenFile nextFile() throws IOException {
    checkMembers();
    open = null;
    DataFile file = files().next();
    if (file != null) {
      numberInFile = 0;
      DataWindow window = enter(file, watchingForArchive(file, files().blocks(file))).window();
      long header = window.drop(storage.header(), Overhead.HEADER);
      warnIfShort("header", header, storage.header());
      FramingProvider.of(storage.framing(), file.format()).checkStart(window, descriptor, ledger);
    }
    return open;
  }

  private OpenFile enter(DataFile file, BlockReader blocks) {
    DataWindow window = new DataWindow(blocks, storage.trailer(), ledger);
    RecordTracker tracker = new RecordTracker(descriptor, tests, file, ledger);
    open = new OpenFile(file, window, tracker.framer(), tracker);
    return open;
  }

  /** Some framings read zero bits as empty records, so a run of those at the end is counted. */
  private void noteZeroTail(DataFile file) {
    if (FramingProvider.of(storage.framing(), file.format()).has(FramingTrait.ZEROS_ARE_RECORDS)) {
      ledger.remarks().add(Remark.ZERO_RECORD, descriptor.layout().record().path(), emptyRun);
    }
    emptyRun = 0;
  }

  private void warnIfShort(String part, long bits, long expected) {
    if (bits < expected) {
      int number = open == null ? 0 : open.file().number();
      ledger.warnOfLoss(
          (number > 0 ? "file " + number : "it") + " is too short to hold its " + part);
    }
  }
}
