package dev.unreel.transforms.encode;

import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.kind.Kind;
import dev.unreel.schemas.kind.Kinds;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.decode.LayoutLength;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The kinds whose {@code when} is tried before a record's own, and so must not hold for it. */
final class EarlierKinds {
  private final Layout layout;
  private final List<Field> groups;
  private final @Nullable LayoutLength[] tests;

  /** By the index of a kind, the indexes of the kinds that are tried before it. */
  private final int[][] earlierKinds;

  /** Assumes that all the kinds of a layout can occur in one file. */
  EarlierKinds(Layout layout) {
    this.layout = layout;
    groups =
        layout.fields().stream()
            .filter(field -> KindCondition.kind(field.options().when()) != KindCondition.NONE)
            .sorted(Comparator.comparingInt(field -> KindCondition.kind(field.options().when())))
            .toList();
    tests = groups.stream().map(this::test).toArray(LayoutLength[]::new);
    earlierKinds = new int[tests.length][];
    boolean sequence = Arrays.stream(tests).filter(Objects::isNull).count() > 1;
    Arrays.setAll(earlierKinds, kind -> among(kind, other -> !sequence));
  }

  /** In a sequence a record's place settles its kind, and kinds of other files are not tried. */
  void narrowTo(Kinds kinds) {
    List<Kind> all = kinds.list();
    for (Kind kind : all) {
      boolean sequence =
          Kinds.isSequence(
              all.stream().filter(k -> k.files().isEmpty() == kind.files().isEmpty()).toList());
      earlierKinds[kind.index()] =
          among(kind.index(), other -> !sequence && all.get(other).files().equals(kind.files()));
    }
  }

  /** Throws {@link UnfitRecordException} if a record of this kind would be read as another. */
  void check(int kind, byte[] data, long bits) {
    for (int rival : earlierKinds[kind]) {
      Field other = groups.get(rival);
      try {
        if (Objects.requireNonNull(tests[rival]).measure(data, 0, bits) == 1) {
          throw UnfitRecordException.contradiction(
              groups.get(kind),
              "would be read back as %s, whose condition holds: %s"
                  .formatted(other.name(), Objects.requireNonNull(other.options().when()).text()));
        }
      } catch (InvalidRecordException e) {
        // A framing may yet fill out a short record.
        if (e.fault().kind() != Fault.Kind.SHORT_RECORD) {
          throw UnfitRecordException.contradiction(
              groups.get(kind),
              "could not be told from %s when read: %s"
                  .formatted(other.name(), e.fault().reason()));
        }
      }
    }
  }

  private int[] among(int kind, IntPredicate tried) {
    return IntStream.range(0, tests[kind] == null ? tests.length : kind)
        .filter(other -> tests[other] != null && tried.test(other))
        .toArray();
  }

  private @Nullable LayoutLength test(Field group) {
    Formula test = KindCondition.test(Objects.requireNonNull(group.options().when()));
    return test == null ? null : LayoutLength.of(layout, test, KindCondition.NONE);
  }
}
