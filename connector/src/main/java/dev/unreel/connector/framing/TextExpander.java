package dev.unreel.connector.framing;

import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.storage.RunLengthCode;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Restores what storage left out of a text record: runs of one character, and trailing blanks. It
 * works only when a record's data is asked for, which a planning pass never does.
 */
final class TextExpander {
  private final CharacterSet charset;
  private final RunLengthCode[] runs;
  private final int width;
  private final int perWord;
  private final int spare;
  private final BitBuffer text = new BitBuffer();
  private final BitBuffer blanks = new BitBuffer();
  private final RecordExtents trace = new RecordExtents();
  private long filled;

  TextExpander(CharacterSet charset, List<RunLengthCode> runs) {
    this.charset = charset;
    this.runs = runs.toArray(RunLengthCode[]::new);
    width = charset.bits();
    perWord = charset.wordBits() / width;
    spare = charset.wordBits() % width;
  }

  /** Whether no record that starts a word needs any expansion to have {@code length} bits. */
  boolean isIdle(long length) {
    return length == 0 && runs.length == 0;
  }

  /** Marks a sound record for expansion, if it needs any to have {@code length} bits. */
  void offer(RawRecord record, long length) {
    if ((record.storedBits() < length || runs.length > 0 || record.phase() > 0)
        && record.isSound()) {
      filled = charset.blank() == CharacterSet.NONE ? 0 : length;
      record.expandLater(this);
    }
  }

  void expand(RawRecord record) {
    text.setSize(0);
    if (runs.length == 0 && record.phase() == 0) {
      text.append(record.storedData(), record.storedAt(), record.storedBits());
    } else if (!copyCodes(record)) {
      return;
    }
    while (blanks.size() < filled) {
      add(blanks, charset.blank());
    }
    if (text.size() < filled) {
      text.append(blanks.array(), text.size(), filled - text.size());
    }
    record.show(text.array(), text.size());
  }

  private boolean copyCodes(RawRecord record) {
    long first = record.phase();
    long origin = record.storedAt() - charset.offset(first);
    long limit = charset.codesIn(charset.offset(first) + record.storedBits());
    long i = first;
    trace.clear();
    while (i < limit) {
      int code = code(record, origin, i);
      int next = i + 1 < limit ? code(record, origin, i + 1) : CharacterSet.NONE;
      RunLengthCode run = run(code, next);
      if (run == null) {
        record.tracePart(charset.offset(i) - charset.offset(first), width, trace, text.size());
        add(text, code);
        i++;
        continue;
      }
      long count = count(run, run.countFirst() ? code : next);
      if (count < 0 || text.size() + count * width > Layout.LARGEST_RECORD) {
        String problem = count < 0 ? " has no usable count" : " takes the record past 64 MiB";
        record.reject(Fault.Kind.DAMAGE, "the run at character " + (i - first + 1) + problem);
        return false;
      }
      for (long n = 0; n < count; n++) {
        add(text, run.repeats());
      }
      i += 2;
    }
    record.retrace(trace);
    return true;
  }

  private int code(RawRecord record, long origin, long index) {
    return (int) Bits.get(record.storedData(), origin + charset.offset(index), width);
  }

  private @Nullable RunLengthCode run(int code, int next) {
    for (RunLengthCode run : runs) {
      if (run.flag() == (run.countFirst() ? next : code)) {
        return run;
      }
    }
    return null;
  }

  /** The length of a run whose count has this code; negative if it is no count. */
  private long count(RunLengthCode run, int code) {
    if (code == CharacterSet.NONE) {
      return -1;
    }
    int count = run.digit() ? charset.character(code) - '0' : code;
    return run.digit() && (count < 0 || count > 9) ? -1 : (long) count + run.add();
  }

  /** Adds a code, and the spare bits of its word if it is the last there. */
  void add(BitBuffer buffer, int code) {
    buffer.append(code, width);
    if (spare > 0 && buffer.size() % charset.wordBits() == (long) perWord * width) {
      buffer.append(0, spare);
    }
  }
}
