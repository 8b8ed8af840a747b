package dev.unreel.connector.framing;

import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.RecordFormat;
import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Finds the records of one file. */
public interface Framer {
  /**
   * What a framer must remember between two records, beside its place in the window.
   *
   * @param left the bits that remain of the current block's records
   * @param slack the bits of padding that follow them
   * @param mode a number that only the framer understands
   */
  record State(long left, long slack, long mode) implements Serializable {}

  /** Makes the next bits a record, which may have a fault; false if the window has none left. */
  boolean next(DataWindow window, RawRecord record) throws IOException;

  /**
   * Takes any records that are at hand and need no check, as far as about {@code bits} go, and says
   * how many. The last of them is then the record.
   */
  default long passPlain(DataWindow window, RawRecord record, long bits) {
    return 0;
  }

  /** Its state after the last record; null if another framer could not go on from here. */
  @Nullable State state();

  /** Goes on from where another framer of the same file was. */
  void restore(State state);

  /** The distance from each record of a flat file to the next, if it is constant; otherwise 0. */
  default long stride() {
    return 0;
  }

  /**
   * The framer of a file. The descriptor's keys come before what the file's label says.
   *
   * @throws DescriptorException if records are fixed, and nothing gives their length
   */
  static Framer of(Descriptor descriptor, @Nullable RecordFormat label, Ledger ledger) {
    Framing framing = descriptor.storage().framing();
    return of(framing, label, ledger, RecordSize.of(framing, label, descriptor.layout()));
  }

  /** The framer of a file whose kinds of record have a framing or sizes of their own. */
  static Framer of(Framing framing, @Nullable RecordFormat label, Ledger ledger, RecordSize size) {
    return FramingProvider.of(framing, label).framer(new FramerSetup(framing, label, ledger, size));
  }
}
