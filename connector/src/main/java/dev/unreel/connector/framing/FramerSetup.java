package dev.unreel.connector.framing;

import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.storage.Blocking;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.RecordFormat;
import org.jspecify.annotations.Nullable;

/** What the framer of one file is made from. */
public record FramerSetup(
    Machine machine,
    Framing framing,
    @Nullable RecordFormat label,
    Ledger ledger,
    RecordSize size) {

  public Blocking blocking() {
    return framing().blocking();
  }

  /** The most bits that a variable record may have. */
  public long longest() {
    return framing().length() > 0 ? framing().length() : Layout.LARGEST_RECORD;
  }
}
