package dev.unreel.transforms.decode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.remark.RemarkPolicy;
import dev.unreel.transforms.account.RemarkCounts;
import dev.unreel.transforms.codec.TextEncoder;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Holds the remarks on a record until it is known to be good, and then counts them. */
public final class RemarkLog implements RemarkListener {
  private static final Remark[] REMARKS = Remark.values();

  /** Marks an entry as a character that writing replaced, and not a code that reading met. */
  private static final int SUBSTITUTED = 1 << 24;

  private final List<Field> fields;

  /** Counts by remark, then by field. It is made on first use, as many logs count nothing. */
  private long[] counts = new long[0];

  private final Map<Integer, Long> untranslatable = new HashMap<>();

  /** An index into the counts, or the complement of an untranslatable code. */
  private int[] pending = new int[16];

  private int size;

  /** The fields that overlay others, whose text therefore need not be printable. */
  private final BitSet rawViews = new BitSet();

  /** The field that is being read. */
  public int field;

  public RemarkLog(Layout layout) {
    fields = layout.fields();
    for (Redefinitions alternatives : Redefinitions.in(layout)) {
      if (alternatives.fields().stream().filter(Field::isOutput).count() > 1) {
        alternatives.unconditional().stream()
            .flatMap(Field::flattened)
            .forEach(one -> rawViews.set(one.id()));
      }
    }
  }

  @Override
  public void note(Remark remark) {
    if (remark != Remark.UNPRINTABLE || !rawViews.get(field)) {
      note(field, remark);
    }
  }

  /** Notes a remark on the field with this id; 0 is the record. */
  public void note(int id, Remark remark) {
    hold(index(remark, id));
  }

  /** Raises what {@code fault} makes of the first remark that the policy rejects. */
  void requireNoneRejecting(
      RemarkPolicy policy, BiFunction<Field, Remark, InvalidRecordException> fault) {
    for (int i = 0; i < size; i++) {
      Remark remark = pending[i] < 0 ? Remark.UNTRANSLATABLE : REMARKS[pending[i] / fields.size()];
      if (policy.rejects(remark)) {
        throw fault.apply(fields.get(Math.max(0, pending[i]) % fields.size()), remark);
      }
    }
  }

  @Override
  public void untranslatable(int code) {
    hold(~code);
  }

  @Override
  public void substituted(int character) {
    untranslatable(SUBSTITUTED | character);
  }

  public int mark() {
    return size;
  }

  /** Forgets what was noted since a mark. */
  public void reset(int mark) {
    size = mark;
  }

  public void commit(long unreadBits) {
    if (counts.length == 0) {
      counts = new long[REMARKS.length * fields.size()];
    }
    counts[index(Remark.UNREAD_BITS, 0)] += unreadBits;
    for (int i = 0; i < size; i++) {
      if (pending[i] >= 0) {
        counts[pending[i]]++;
      } else {
        untranslatable.merge(~pending[i], 1L, Long::sum);
      }
    }
  }

  public RemarkCounts take() {
    RemarkCounts counted = new RemarkCounts();
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] != 0) {
        counted.add(REMARKS[i / fields.size()], fields.get(i % fields.size()).path(), counts[i]);
      }
    }
    untranslatable.forEach(
        (code, n) -> {
          if (code < SUBSTITUTED) {
            counted.add(Remark.UNTRANSLATABLE, "0x%02X".formatted(code), n);
          } else {
            counted.add(Remark.SUBSTITUTED, TextEncoder.shown(code - SUBSTITUTED), n);
          }
        });
    Arrays.fill(counts, 0);
    untranslatable.clear();
    return counted;
  }

  @SuppressWarnings("EnumOrdinal") // The index never leaves this object.
  private int index(Remark remark, int id) {
    return remark.ordinal() * fields.size() + id;
  }

  private void hold(int entry) {
    if (size == pending.length) {
      pending = Arrays.copyOf(pending, size * 2);
    }
    pending[size++] = entry;
  }
}
