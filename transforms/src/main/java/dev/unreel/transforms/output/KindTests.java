package dev.unreel.transforms.output;

import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.kind.Kind;
import dev.unreel.schemas.kind.Kinds;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.LayoutLength;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells kinds of record apart by their {@code when}. An instance serves one thread. */
public final class KindTests {
  private static final int MOST_SHOWN_BYTES = 16;

  private final @Nullable LayoutLength[] tests;
  private final int byteBits;

  public KindTests(Kinds kinds, Layout layout) {
    tests = new LayoutLength[kinds.list().size()];
    byteBits = layout.machine().byteBits();
    for (Kind kind : kinds.list()) {
      Formula when = kind.when();
      tests[kind.index()] = when == null ? null : LayoutLength.of(layout, when, KindCondition.NONE);
    }
  }

  /**
   * Whether a kind has a test, and a record passes it.
   *
   * @throws InvalidRecordException if a field that the test needs is invalid
   */
  public boolean passes(Kind kind, byte[] data, long at, long bits) {
    LayoutLength test = tests[kind.index()];
    return test != null && test.measure(data, at, bits) == 1;
  }

  /** The first of some kinds whose test a record passes; or else the one that has no test. */
  public @Nullable Kind choose(List<Kind> kinds, byte[] data, long at, long bits) {
    Kind rest = null;
    for (int i = 0; i < kinds.size(); i++) {
      Kind kind = kinds.get(i);
      if (passes(kind, data, at, bits)) {
        return kind;
      }
      rest = kind.when() == null ? kind : rest;
    }
    return rest;
  }

  /** The fault of a record that is of no kind; it shows how the record starts. */
  public Fault noKind(String reason, byte[] data, long at, long bits) {
    String found = Bits.showStart(data, at, bits, byteBits, MOST_SHOWN_BYTES);
    return new Fault(Fault.Kind.UNKNOWN_KIND, "", 0, reason, found);
  }

  /** Says that a record is of none of these kinds. */
  public static String noneOf(List<Kind> kinds) {
    return kinds.stream()
        .map(Kind::name)
        .collect(Collectors.joining(", ", "the record is of none of the kinds ", ""));
  }
}
