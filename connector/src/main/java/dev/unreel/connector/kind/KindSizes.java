package dev.unreel.connector.kind;

import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.kind.Kind;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.layout.Span;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.RecordFormat;
import dev.unreel.transforms.decode.LayoutLength;
import dev.unreel.transforms.decode.RecordLength;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Settles how one file is framed, and how long the records of each of its kinds are. */
public final class KindSizes {
  private final Layout layout;
  private final Framing framing;

  /** By the kind's index; empty if the framing finds records without knowing their kinds. */
  private final Map<Integer, RecordLength> measures = new HashMap<>();

  /** By the kind's index, the bits of a fixed record without its margins. */
  private final Map<Integer, Long> fixedLengths = new HashMap<>();

  /** The sizes in a file that has these kinds, and this label or none. */
  public KindSizes(Descriptor descriptor, List<Kind> kinds, @Nullable RecordFormat label) {
    layout = descriptor.layout();
    Framing usual = descriptor.storage().framing();
    if (kinds.isEmpty()) {
      framing = usual;
      return;
    }
    List<Framing> own = kinds.stream().map(Kind::framing).filter(Objects::nonNull).toList();
    Framing chosen =
        own.stream()
            .max(
                Comparator.comparing((Framing one) -> !Objects.equals(one.name(), usual.name()))
                    .thenComparingLong(Framing::length))
            .orElse(usual);
    for (Kind kind : kinds) {
      String other = kind.framing() == null ? usual.name() : kind.framing().name();
      if (!Objects.equals(other, usual.name()) && !Objects.equals(other, chosen.name())) {
        throw new DescriptorException(
            kind.group().location(),
            kind.name() + " has another framing than a kind of the same file",
            "give each file one framing");
      }
    }
    if (FramingProvider.of(chosen, label).has(FramingTrait.MEASURED_BY_FIELDS)) {
      kinds.forEach(kind -> measures.put(kind.index(), LayoutLength.of(layout, kind)));
    }
    boolean fixed = chosen.isFixed(label);
    if (!fixed || descriptor.kinds().join() != null) {
      framing = chosen;
      return;
    }
    Set<Long> lengths = new HashSet<>();
    for (Kind kind : kinds) {
      long length =
          kind.framing() != null && kind.framing().length() > 0
              ? kind.framing().length()
              : usualLength(usual.isFixed(label) ? usual : chosen, kinds, label);
      lengths.add(length);
      fixedLengths.put(kind.index(), Math.max(0, length - chosen.margins().bits()));
      measures.put(kind.index(), (data, at, bits) -> length - chosen.margins().bits());
    }
    if (lengths.size() == 1) {
      measures.clear();
    }
    framing = lengths.size() == 1 ? chosen.withLength(Collections.max(lengths)) : chosen.measured();
  }

  public Framing framing() {
    return framing;
  }

  /** The bits of a kind's records, if they are fixed. */
  public OptionalLong fixedLength(Kind kind) {
    Long bits = fixedLengths.get(kind.index());
    return bits == null ? OptionalLong.empty() : OptionalLong.of(bits);
  }

  /** Whether a record's kind must be known before its end can be found. */
  public boolean vary() {
    return !measures.isEmpty();
  }

  /** Where sizes {@link #vary}, the bits of the record that starts here. */
  public long measure(Kind kind, byte[] data, long at, long bits) {
    return Objects.requireNonNull(measures.get(kind.index())).measure(data, at, bits);
  }

  /** The descriptor's length, or the label's, or that of the largest kind that gives none. */
  private long usualLength(Framing usual, List<Kind> kinds, @Nullable RecordFormat label) {
    long largest = 0;
    for (Kind kind : kinds) {
      if (kind.framing() == null || kind.framing().length() == 0) {
        Field group = kind.last() ? kind.group() : layout.record();
        long end = group.offset().most() + group.size().most();
        largest = Math.max(largest, end < 0 ? Span.UNBOUNDED : end);
      }
    }
    return usual.length(label, largest, layout.record().location());
  }
}
