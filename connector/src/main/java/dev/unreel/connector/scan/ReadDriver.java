package dev.unreel.connector.scan;

import dev.unreel.connector.ledger.BitAccount;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.account.Totals;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.output.OutputDecoder;
import dev.unreel.transforms.output.SourceRecord;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes the records of a range through a decoder to a sink, and checks that their bits add up.
 * Every way of reading uses it. An instance serves one thread, for any number of ranges.
 *
 * <pre>{@code
 * ReadDriver driver = new ReadDriver(descriptor);
 * driver.read(Range.whole(input), sink);
 * report(driver.ledger(), driver.totals());
 * }</pre>
 */
public final class ReadDriver {
  private final Descriptor descriptor;
  private final Supplier<@Nullable OutputDecoder> decoders;
  private @Nullable OutputDecoder decoder;
  private volatile @Nullable RecordScanner scanner;
  private Totals totals = new Totals();
  private Ledger ledger = new Ledger();

  /** Follows a read record by record, and may end it early. */
  public interface Observer {
    /** How many more output records are wanted; 0 ends the read. Asked before each raw record. */
    default long wanted() {
      return Long.MAX_VALUE;
    }

    /** The scanner is at a record that has yet to be decoded. */
    default void before(RecordScanner scanner) throws IOException {}

    /** The sink has had all that came of the scanner's record, which is so many output records. */
    default void after(RecordScanner scanner, long records) throws IOException {}
  }

  public ReadDriver(Descriptor descriptor) {
    this(descriptor, () -> new OutputDecoder(descriptor));
  }

  private ReadDriver(Descriptor descriptor, Supplier<@Nullable OutputDecoder> decoders) {
    this.descriptor = descriptor;
    this.decoders = decoders;
    this.decoder = decoders.get();
  }

  /** A driver that decodes no field and applies no filter: the sink gets empty buffers. */
  public static ReadDriver raw(Descriptor descriptor) {
    return new ReadDriver(descriptor, () -> null);
  }

  /** Reads a range to its end. */
  public void read(Range range, OutputDecoder.Sink sink) throws IOException {
    read(range, 0, sink, null);
  }

  /** Reads a range while an observer wants more, and says whether its end was reached. */
  public boolean read(Range range, OutputDecoder.Sink sink, Observer observer) throws IOException {
    return read(range, 0, sink, observer);
  }

  /** The same, from the raw record that has this position in the range. */
  public boolean read(Range range, long first, OutputDecoder.Sink sink, @Nullable Observer observer)
      throws IOException {
    totals = new Totals();
    ledger = new Ledger();
    boolean failed = true;
    long scannedBits;
    boolean ended;
    try (RecordScanner records = RecordScanner.open(descriptor, range)) {
      scanner = records;
      ledger = records.ledger();
      records.skip(first);
      long skippedBits = records.foundBits();
      ended = decode(records, sink, observer);
      scannedBits = records.foundBits() - skippedBits;
      if (records.found() == range.records()) {
        BitAccount.checkPart(range.input().name(), range.recordBits(), records.foundBits());
      }
      failed = false;
    } finally {
      scanner = null;
      if (decoder != null) {
        totals = decoder.takeTotals();
        // A decoder that stopped inside a record must not pass its state on to the next attempt.
        decoder = failed ? decoders.get() : decoder;
      }
    }
    BitAccount.checkPart(range.input().name(), scannedBits, BitAccount.decodedBits(totals));
    if (ended && range.isWhole() && first == 0) {
      BitAccount.check(range.input().name(), ledger, totals);
    }
    return ended;
  }

  /** What came of the records of the last read, even if it failed. */
  public Totals totals() {
    return totals;
  }

  /** The ledger of the last read, which is complete if that reached the end of a whole input. */
  public Ledger ledger() {
    return ledger;
  }

  /** During a read: the scanner, which is at the record that the sink is being given. */
  public RecordScanner scanner() {
    return Objects.requireNonNull(scanner, "no range is being read");
  }

  /** How much of the input as stored has been read, or 0 between reads. Any thread may ask. */
  public long progress() {
    RecordScanner now = scanner;
    return now == null ? 0 : now.progress();
  }

  private boolean decode(
      RecordScanner records, OutputDecoder.Sink sink, @Nullable Observer observer)
      throws IOException {
    OutputDecoder fields = decoder;
    SourceRecord source = records.source();
    AvroBuffer nothing = new AvroBuffer();
    for (long wanted; (wanted = observer == null ? Long.MAX_VALUE : observer.wanted()) > 0; ) {
      if (!records.advance()) {
        return true;
      }
      if (observer != null) {
        observer.before(records);
      }
      long given =
          fields != null ? fields.decode(source, sink, wanted) : passOn(source, nothing, sink);
      if (observer != null) {
        observer.after(records, given);
      }
    }
    return false;
  }

  private long passOn(SourceRecord source, AvroBuffer nothing, OutputDecoder.Sink sink)
      throws IOException {
    Fault fault = source.fault();
    if (fault == null) {
      totals.addRecords(1, source.storedBits());
      sink.record(0, nothing);
      return 1;
    }
    Reject reject = source.reject(fault);
    totals.addReject(reject);
    sink.reject(reject);
    return 0;
  }
}
