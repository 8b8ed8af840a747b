package dev.unreel.connector.skeleton;

import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.encode.RecordEncoder;
import dev.unreel.transforms.encode.UnfitRecordException;
import dev.unreel.transforms.output.OutputEncoder;
import java.io.IOException;

/** Follows the steps that make an input's data, and fills their holes with records. */
final class DataBuilder {
  final BitBuffer record = new BitBuffer();
  final RecordSum checksum = new RecordSum();

  /** How many records of the scan, which are in no output, came before this one or the end. */
  long passed;

  private final StepReader steps;
  private final StoredRecords rows;
  private final OutputEncoder encoder;
  private final Descriptor descriptor;
  private long original;
  private boolean resizable;
  private boolean ended;

  DataBuilder(Descriptor descriptor, StepReader steps, StoredRecords rows, OutputEncoder encoder) {
    this.descriptor = descriptor;
    this.steps = steps;
    this.rows = rows;
    this.encoder = encoder;
  }

  /** Lets an edit change the size of a record, if its framing allows. The file must be flat. */
  void allowResizing() {
    resizable =
        FramingProvider.of(descriptor.storage().framing(), null).has(FramingTrait.SELF_DELIMITING);
  }

  /** Takes one step, appending any data that it makes, and gives its code. */
  int step(BitBuffer data) throws IOException {
    int code = ended ? SkeletonStep.END : steps.code();
    switch (code) {
      case SkeletonStep.END -> {
        passed = ended ? passed : steps.number();
        ended = true;
      }
      case SkeletonStep.DATA -> {
        long bits = steps.number();
        data.append(steps.bytes(), 0, bits);
      }
      case SkeletonStep.RECORD -> encode();
      case SkeletonStep.HOLE -> fill(steps.number(), steps.number(), data);
      default -> throw steps.damaged();
    }
    return code;
  }

  private void encode() throws IOException {
    passed = steps.number();
    int output = steps.code();
    encoder.clear();
    for (long count = steps.number(); count > 0; count--) {
      if (!rows.next(output, encoder.addRow())) {
        throw new RefusedEditException("the parts hold fewer records than were read");
      }
    }
    long length = steps.number();
    long bits = steps.number();
    original = length >= 0 && bits == 0 ? length : bits;
    record.setSize(0);
    try {
      encode(output, length);
    } catch (UnfitRecordException e) {
      throw new RefusedEditException(rows.place() + ": " + e.getMessage());
    }
    if (record.size() != original && !resizable) {
      throw resized();
    }
    checksum.add(record.array(), 0, record.size());
  }

  private void encode(int output, long length) {
    try {
      encoder.encode(output, length, record);
    } catch (UnfitRecordException e) {
      if (!resizable || length < 0) {
        throw e;
      }
      encoder.encode(output, RecordEncoder.USED, record);
    }
  }

  private void fill(long from, long after, BitBuffer data) throws IOException {
    long end = original - after;
    if (resizable && from == 0 && isWhole()) {
      end = after == 0 ? record.size() : endOfText(end);
    } else if (record.size() != original) {
      throw resized();
    }
    data.append(record.array(), from, end - from);
  }

  /** Whether a record is stored in one piece, in whole bytes. */
  private boolean isWhole() {
    return descriptor.storage().framing().runs().isEmpty()
        && descriptor.kinds().join() == null
        && descriptor.machine().charset().wordBits() % Byte.SIZE == 0
        && record.size() % Byte.SIZE == 0;
  }

  /** Where a line that was stored without its last blanks must now end. */
  private long endOfText(long least) {
    CharacterSet charset = descriptor.machine().charset();
    long end = record.size();
    while (end - charset.bits() >= least
        && Bits.get(record.array(), end - charset.bits(), charset.bits()) == charset.blank()) {
      end -= charset.bits();
    }
    return end;
  }

  private RefusedEditException resized() {
    return new RefusedEditException(
        "%s now takes %d bits, but the input has %d for it"
            .formatted(rows.place(), record.size(), original));
  }
}
