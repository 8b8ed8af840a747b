package dev.unreel.transforms.output;

import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Provenance;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.encode.RecordEncoder;
import org.jspecify.annotations.Nullable;

/** A record that came from no file. */
record StandaloneRecord(byte[] data, long at, long bits, @Nullable Fault fault)
    implements SourceRecord {
  /** No framing fills it out, so a residue must hold all that follows its fields. */
  @Override
  public long encodedLength() {
    return RecordEncoder.USED;
  }

  @Override
  public long storedBits() {
    return bits();
  }

  @Override
  public int kind() {
    return KindCondition.OPEN;
  }

  @Override
  public long parent() {
    return 0;
  }

  @Override
  public String input() {
    return "";
  }

  @Override
  public Provenance provenance() {
    return Provenance.NONE;
  }

  @Override
  public Reject reject(Fault fault) {
    return Reject.of(provenance(), fault, data, at, bits);
  }
}
