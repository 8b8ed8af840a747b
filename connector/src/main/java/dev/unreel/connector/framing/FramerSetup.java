package dev.unreel.connector.framing;

import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.RecordFormat;
import org.jspecify.annotations.Nullable;

/** What the framer of one file is made from. */
public record FramerSetup(
    Framing framing, @Nullable RecordFormat label, Ledger ledger, RecordSize size) {}
