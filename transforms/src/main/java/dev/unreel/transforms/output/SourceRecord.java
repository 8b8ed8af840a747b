package dev.unreel.transforms.output;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.kind.DerivedField;
import dev.unreel.schemas.kind.Kinds;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Provenance;
import dev.unreel.transforms.account.Reject;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A raw record, and what is known of it from its place. */
public interface SourceRecord {
  byte[] data();

  /** Its first bit in {@link #data}. */
  long at();

  long bits();

  /** How much of the input it accounts for. */
  long storedBits();

  /** The length that its framing gives an encoder, as for {@code RecordEncoder.setLength}. */
  default long encodedLength() {
    return bits();
  }

  /** Why it must be rejected without being decoded, if it must. */
  @Nullable Fault fault();

  /** The index of its kind, or {@link KindCondition#OPEN} if its content is to settle that. */
  int kind();

  /** The number of its parent in the same file, or 0 if it has none. */
  long parent();

  /** The name of its input, which is the same for all the reels of a set. */
  String input();

  Provenance provenance();

  /** This record as a reject, with its bits as they were stored. */
  Reject reject(Fault fault);

  /** A record that fills an array, and came from no file. */
  static SourceRecord of(byte[] record) {
    return of(record, 0, record.length * 8L);
  }

  /** A record in some bits of an array, which came from no file. */
  static SourceRecord of(byte[] data, long at, long bits) {
    return new StandaloneRecord(data, at, bits, null);
  }

  /** What stands for a null, such as a queue's tombstone. It can only be rejected. */
  static SourceRecord absent() {
    return new StandaloneRecord(
        new byte[0], 0, 0, Fault.of(Fault.Kind.NULL_RECORD, "the element is null"));
  }

  /** Refuses a descriptor that needs a record's place in a file, which {@code user} lacks. */
  static void requireNoPlace(Descriptor descriptor, String user) {
    Kinds kinds = descriptor.kinds();
    if (Kinds.isSequence(kinds.list())
        || kinds.join() != null
        || kinds.list().stream().anyMatch(kind -> !kind.files().isEmpty())
        || !Set.of(DerivedField.ELEMENT, DerivedField.RESIDUE)
            .containsAll(descriptor.outputs().whole().derived())) {
      throw new IllegalArgumentException(
          Diagnostic.of(
                  descriptor.name()
                      + " has a sequence, 'files', 'parent', 'join' or 'provenance', but "
                      + user
                      + " sees each record alone",
                  "read the files with LegacyIO")
              .toString());
    }
  }
}
