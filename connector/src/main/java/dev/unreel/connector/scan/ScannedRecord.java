package dev.unreel.connector.scan;

import dev.unreel.connector.framing.RawRecord;
import dev.unreel.transforms.account.BadRecordException;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Provenance;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.output.SourceRecord;
import org.jspecify.annotations.Nullable;

/** The record that a scanner is at, for the decoder. */
record ScannedRecord(RecordScanner scanner, RawRecord record, String input)
    implements SourceRecord {
  @Override
  public byte[] data() {
    return record.data();
  }

  @Override
  public long at() {
    return record.at();
  }

  @Override
  public long bits() {
    return record.bits();
  }

  @Override
  public long storedBits() {
    return record.storedBits();
  }

  @Override
  public @Nullable Fault fault() {
    return scanner.fault();
  }

  @Override
  public long encodedLength() {
    return scanner.tracker().encodedLength(bits());
  }

  @Override
  public int kind() {
    return scanner.tracker().kind();
  }

  @Override
  public long parent() {
    return scanner.tracker().parent();
  }

  @Override
  public Provenance provenance() {
    return scanner.provenance();
  }

  @Override
  public Reject reject(Fault fault) {
    Reject reject =
        Reject.of(provenance(), fault, record.storedData(), record.storedAt(), storedBits());
    if (scanner.tracker().isFatal()) {
      throw new BadRecordException(reject);
    }
    return reject;
  }
}
