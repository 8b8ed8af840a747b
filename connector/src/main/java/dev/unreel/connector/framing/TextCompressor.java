package dev.unreel.connector.framing;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.LengthPrefix;
import dev.unreel.schemas.storage.RunLengthCode;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import java.util.Arrays;
import java.util.List;

/** Leaves out of a text record what a {@link TextExpander} restores. */
final class TextCompressor {
  private static final int SHORTEST_RUN = 3;

  private final CharacterSet charset;
  private final List<RunLengthCode> runs;
  private final boolean compresses;
  private final long filled;
  private final TextExpander expander;
  private final RawRecord trial = new RawRecord();
  private final BitBuffer result = new BitBuffer();

  TextCompressor(Descriptor descriptor, Framing framing) {

    LengthPrefix count = framing.count();
    charset = descriptor.machine().charset();
    runs = framing.runs();
    // A record cannot be shortened if a fixed length or its own fields say where it ends.
    compresses =
        !framing.isFixed(null)
            && !FramingProvider.of(framing, null).has(FramingTrait.MEASURED_BY_FIELDS)
            && (count == null || count.inPrefix());
    filled =
        descriptor.storage().writing().trimsBlanks()
            ? RecordSize.of(framing, null, descriptor.layout()).filled()
            : 0;
    expander = new TextExpander(charset, runs);
  }

  BitBuffer result() {
    return result;
  }

  /** Makes a shorter form of a record the {@link #result}; false if it has no use for one. */
  boolean shorten(byte[] data, long at, long bits) {
    if (!compresses || (runs.isEmpty() && filled == 0)) {
      return false;
    }
    long limit = charset.codesIn(bits);
    while (bits <= filled && limit > 0 && code(data, at, limit - 1) == charset.blank()) {
      limit--;
    }
    result.setSize(0);
    for (long i = 0; i < limit; ) {
      int code = code(data, at, i);
      long same = 1;
      while (i + same < limit && code(data, at, i + same) == code) {
        same++;
      }
      i += same;
      while (same > 0) {
        same -= add(code, same);
      }
    }
    return true;
  }

  /** Whether the {@link #result} expands to this record, perhaps with more blanks after it. */
  boolean restores(byte[] data, long at, long bits) {
    return expandsTo(result.array(), 0, result.size(), data, at, bits);
  }

  /** Whether a record that is stored as it is would be read as it is. */
  boolean isPlain(byte[] data, long at, long bits) {
    return runs.isEmpty() || expandsTo(data, at, bits, data, at, bits);
  }

  private boolean expandsTo(byte[] stored, long from, long size, byte[] data, long at, long bits) {
    trial.set(stored, from, size, 0);
    expander.offer(trial, bits <= filled ? bits : 0);
    return trial.fault() == null
        && trial.bits() == bits
        && Arrays.equals(Bits.slice(trial.data(), trial.at(), bits), Bits.slice(data, at, bits));
  }

  /** Adds up to {@code count} of one code, and says how many. */
  private long add(int code, long count) {
    for (RunLengthCode run : runs) {
      long most = (run.digit() ? 9 : (1L << charset.bits()) - 1) + run.add();
      long length = Math.min(count, most);
      if (run.repeats() == code
          && length >= Math.max(run.add(), run.flag() == code ? 1 : SHORTEST_RUN)) {
        int number = (int) (length - run.add());
        int counter = run.digit() ? charset.code('0' + number) : number;
        expander.add(result, run.countFirst() ? counter : run.flag());
        expander.add(result, run.countFirst() ? run.flag() : counter);
        return length;
      }
    }
    expander.add(result, code);
    return 1;
  }

  private int code(byte[] data, long at, long index) {
    return (int) Bits.get(data, at + charset.offset(index), charset.bits());
  }
}
