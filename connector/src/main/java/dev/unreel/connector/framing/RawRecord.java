package dev.unreel.connector.framing;

import dev.unreel.connector.container.Block;
import dev.unreel.transforms.account.Fault;
import org.jspecify.annotations.Nullable;

/** A view of the record that was found last. It is good until the next one is looked for. */
public final class RawRecord {
  private byte[] data = new byte[0];
  private long at;
  private long bits;
  private byte[] storedData = data;
  private long storedAt;
  private long storedBits;

  /** Its first bit in the input, or else in the data of {@link #holder}. */
  private long place;

  private @Nullable Block holder;
  private int phase;
  private @Nullable Fault fault;
  private @Nullable TextExpander pending;
  private @Nullable RecordExtents trace;

  /**
   * From now on, notes where the bits of each record lie, once {@link #data} has been asked for.
   */
  public RecordExtents startTrace() {
    trace = new RecordExtents();
    return trace;
  }

  @Nullable RecordExtents trace() {
    return trace;
  }

  /** Notes in {@code whole} that some of its bits lie at {@code to} in that larger record. */
  void tracePart(long from, long count, RecordExtents whole, long to) {
    if (trace != null) {
      whole.add(trace, from, count, to);
    }
  }

  /** Takes over the trace of a record that was made of parts. */
  void retrace(RecordExtents whole) {
    if (trace != null) {
      trace.clear();
      trace.add(whole, 0, Long.MAX_VALUE, 0);
    }
  }

  public byte[] data() {
    expand();
    return data;
  }

  /** Its first bit in {@link #data}. */
  public long at() {
    expand();
    return at;
  }

  public long bits() {
    expand();
    return bits;
  }

  /** The array that holds it as it was stored, before any padding or expansion. */
  public byte[] storedData() {
    return storedData;
  }

  /** Its first bit in {@link #storedData}. */
  public long storedAt() {
    return storedAt;
  }

  /** How much of the input it accounts for, which is what a reject keeps. */
  public long storedBits() {
    return storedBits;
  }

  /** Where it starts in the input. */
  public long inputBit() {
    return holder == null ? place : holder.inputBit(place);
  }

  /** Why it must be rejected without being decoded, if it must. */
  public @Nullable Fault fault() {
    expand();
    return fault;
  }

  boolean isSound() {
    return fault == null;
  }

  boolean isInBadBlock() {
    return fault != null && fault.kind() == Fault.Kind.BAD_BLOCK;
  }

  /** Which character of a word it starts at, where words have spare bits; otherwise 0. */
  int phase() {
    return phase;
  }

  public void setPhase(int character) {
    phase = character;
  }

  void expandLater(TextExpander expander) {
    pending = expander;
  }

  /** Leaves out its first and last bits, before any expansion. */
  void trim(long front, long back) {
    if (trace != null) {
      RecordExtents kept = new RecordExtents();
      tracePart(front, storedBits - front - back, kept, 0);
      retrace(kept);
    }
    set(storedData, storedAt + front, storedBits - front - back, inputBit());
  }

  /** Gives it the bits that are to be decoded, in place of the stored ones. */
  public void show(byte[] expanded, long expandedBits) {
    data = expanded;
    at = 0;
    bits = expandedBits;
  }

  private void expand() {
    TextExpander expander = pending;
    if (expander != null) {
      pending = null;
      expander.expand(this);
    }
  }

  void set(byte[] newData, long newAt, long newBits, long newInputBit) {
    data = newData;
    at = newAt;
    bits = newBits;
    storedData = newData;
    storedAt = newAt;
    storedBits = newBits;
    place = newInputBit;
    holder = null;
    phase = 0;
    pending = null;
    fault = null;
  }

  /** Makes it some bits of a block. Their place in the input is worked out only on demand. */
  void set(byte[] newData, long newAt, long newBits, Block block, long bitInBlock) {
    set(newData, newAt, newBits, bitInBlock);
    holder = block;
  }

  /** Marks it for rejection. The first fault stands, being nearest to the cause. */
  public void reject(Fault.Kind kind, String reason) {
    if (fault == null) {
      fault = Fault.of(kind, reason);
    }
  }
}
