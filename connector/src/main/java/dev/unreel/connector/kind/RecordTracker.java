package dev.unreel.connector.kind;

import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.framing.JoiningFramer;
import dev.unreel.connector.framing.RawRecord;
import dev.unreel.connector.framing.RecordSize;
import dev.unreel.connector.label.DataFile;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.kind.Kind;
import dev.unreel.schemas.kind.Kinds;
import dev.unreel.schemas.kind.RecordJoin;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.Margins;
import dev.unreel.schemas.storage.RecordFormat;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.encode.RecordEncoder;
import dev.unreel.transforms.output.KindTests;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Tracks each record's kind, its parent and its position in a sequence of kinds, through one file.
 * It does nothing if the descriptor makes none of these depend on earlier records.
 */
public final class RecordTracker {
  private final Descriptor descriptor;
  private final DataFile file;
  private final Ledger ledger;
  private final boolean idle;
  private final List<Kind> kinds;
  private final KindTests tests;
  private final KindSizes sizes;
  private final OpenParents parents;
  private final @Nullable KindSequence sequence;
  private @Nullable Kind measured;
  private int kind = KindCondition.OPEN;
  private boolean hasRoom;
  private boolean takesWhole;
  private long parent;
  private @Nullable Fault fault;
  private boolean fatal;

  /** All that it remembers between two records. */
  public record State(KindSequence.@Nullable State sequence, List<Long> parents)
      implements Serializable {}

  /** Starts a file. A flat file counts as a tape's first. */
  public RecordTracker(Descriptor descriptor, KindTests tests, DataFile file, Ledger ledger) {
    Kinds all = descriptor.kinds();
    this.descriptor = descriptor;
    this.file = file;
    this.ledger = ledger;
    this.tests = tests;
    kinds = all.inFile(Math.max(1, file.number()), file.name());
    sizes = new KindSizes(descriptor, kinds, file.format());
    idle = !all.dependOnPlace() && !sizes.vary();
    parents = new OpenParents(all);
    sequence = Kinds.isSequence(kinds) ? new KindSequence(kinds, tests, descriptor.layout()) : null;
  }

  /** Makes the file's framer. */
  public Framer framer() {
    RecordFormat label = file.format();
    Framing framing = sizes.framing();
    Layout layout = descriptor.layout();
    RecordJoin join = descriptor.kinds().join();
    RecordSize size =
        join != null
            ? RecordSize.ofPart(framing, label, layout, join.location())
            : RecordSize.of(framing, label, layout);
    boolean contiguous =
        FramingProvider.of(descriptor.storage().framing(), label)
            .has(FramingTrait.MEASURED_BY_FIELDS);
    hasRoom = size.filled() > 0 || framing.isFixed(label) || (sizes.vary() && !contiguous);
    takesWhole = contiguous && kinds.isEmpty();
    Framer framer = Framer.of(framing, label, ledger, sizes.vary() ? size.by(this::measure) : size);
    return join == null ? framer : new JoiningFramer(framer, join);
  }

  /** The length to give the encoder of a record of this file that has so many bits. */
  public long encodedLength(long bits) {
    return hasRoom ? bits : takesWhole ? RecordEncoder.WHOLE : RecordEncoder.USED;
  }

  /** Whether records can be passed without being shown to it. */
  public boolean isIdle() {
    return idle;
  }

  /** Takes the next record, which has this number in the file. */
  public void accept(RawRecord record, long number) {
    if (idle) {
      return;
    }
    fault = record.fault();
    fatal = false;
    Kind found;
    if (fault != null) {
      boolean single = fault.kind() == Fault.Kind.BAD_BLOCK;
      found = sequence == null ? null : sequence.pass(single);
    } else {
      found = findKind(record, number);
    }
    if (found == null) {
      parents.closeAll();
    }
    kind = found == null ? KindCondition.NONE : found.index();
    parent = found == null ? 0 : parents.enter(found, number);
  }

  /**
   * The index of the last record's kind, or {@link KindCondition#OPEN} if its place does not
   * matter.
   */
  public int kind() {
    return kind;
  }

  /** The number of the last record's parent, or 0. */
  public long parent() {
    return parent;
  }

  /** Why the last record is of no kind, if it is of none. */
  public @Nullable Fault fault() {
    return fault;
  }

  /** Whether that fault is in a field that has {@code on-error: fail}. */
  public boolean isFatal() {
    return fatal;
  }

  /** Notes that the file has ended. */
  public void finish() {
    String due = sequence == null ? null : sequence.unfinished();
    if (due != null) {
      ledger.warnOfLoss((file.number() > 0 ? file : "it") + " ends where " + due + " is due");
    }
  }

  public State state() {
    return new State(sequence == null ? null : sequence.state(), parents.state());
  }

  /** Goes on from where another tracker of the same file was. */
  public void restore(State state) {
    if (sequence != null && state.sequence != null) {
      sequence.restore(state.sequence);
    }
    parents.restore(state.parents);
  }

  private @Nullable Kind findKind(RawRecord record, long number) {
    Kind found;
    try {
      found = sizes.vary() ? measured : choose(record.data(), record.at(), record.bits());
    } catch (InvalidRecordException e) {
      fault = e.fault();
      fatal = e.isFatal();
      return sequence == null ? null : sequence.pass(false);
    }
    if (found == null) {
      String reason = sequence != null ? sequence.refuse() : noKind();
      fault = tests.noKind(reason, record.data(), record.at(), record.bits());
      return null;
    }
    String due = sequence == null ? null : sequence.take(found, record);
    if (due != null) {
      String where = file.number() > 0 ? file + ", " : "";
      ledger.warnOfLoss(
          String.format(
              Locale.ROOT,
              "%srecord %,d is %s, where %s is due",
              where,
              number,
              found.name(),
              due));
    }
    return found;
  }

  private @Nullable Kind choose(byte[] data, long at, long bits) {
    return sequence != null ? sequence.choose(data, at, bits) : tests.choose(kinds, data, at, bits);
  }

  private long measure(byte[] data, long at, long bits) {
    Margins margins = sizes.framing().margins();
    long start = at + margins.header().bits();
    long rest = Math.max(0, at + bits - start);
    measured = choose(data, start, rest);
    if (measured == null) {
      throw new InvalidRecordException(Fault.of(Fault.Kind.UNKNOWN_KIND, noKind()), false);
    }
    return sizes.measure(measured, data, start, rest) + margins.bits();
  }

  private String noKind() {
    return kinds.isEmpty()
        ? "no kind is for this file; 'files' under 'storage' can leave it out"
        : KindTests.noneOf(kinds);
  }
}
