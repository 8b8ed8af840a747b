package dev.unreel.transforms.encode.adapt;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.storage.LengthPrefix;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.encode.RecordEncoder;
import dev.unreel.transforms.encode.Residue;
import dev.unreel.transforms.encode.UnfitRecordException;
import dev.unreel.transforms.value.ConditionException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Encodes records whose schema is not the layout's. An instance serves one thread.
 *
 * <pre>{@code
 * RecordAdapter adapter = RecordAdapter.of(descriptor.layout());
 * adapter.encode(Map.of("id", 7, "price", "19.99"), out);
 * }</pre>
 *
 * <p>A record is an Avro record, or a map whose groups are maps or dotted names. Names match as in
 * a descriptor. An empty string is null, except in text.
 */
public final class RecordAdapter {
  private static final String RESIDUE = Names.key(Residue.FIELD);

  private final RecordEncoder encoder;
  private final SourceGroups groups = new SourceGroups();
  private final AvroBuffer tagged = new AvroBuffer();
  private final FieldMatcher matcher;
  private final boolean fastPaths;

  private RecordAdapter(Layout layout, FieldMap map, Set<Integer> computed) {
    encoder = RecordEncoder.tagged(layout);
    fastPaths = layout.allowsFastPaths();
    matcher = new FieldMatcher(layout, map, computed, tagged);
  }

  public static RecordAdapter of(Layout layout) {
    return of(layout, FieldMap.BY_NAME);
  }

  /** Raises {@link DescriptorException} if the map names a field that the layout lacks. */
  public static RecordAdapter of(Layout layout, FieldMap map) {
    return new RecordAdapter(layout, map, Set.of());
  }

  /** An adapter for a descriptor's records that go into no file. */
  public static RecordAdapter forLoneRecords(Descriptor descriptor) {
    RecordAdapter adapter = of(descriptor.layout());
    adapter.encoder.setKinds(descriptor.kinds());
    return adapter;
  }

  /** An adapter for a descriptor's files, which computes any field that frames a record. */
  public static RecordAdapter forFiles(Descriptor descriptor, FieldMap map) {
    LengthPrefix count = descriptor.storage().framing().count();
    if (count == null || count.inPrefix()) {
      return of(descriptor.layout(), map);
    }
    Set<Integer> computed =
        count
            .length()
            .expression()
            .references()
            .map(Expression.Reference::field)
            .collect(Collectors.toSet());
    RecordAdapter adapter = new RecordAdapter(descriptor.layout(), map, computed);
    adapter.encoder.setLengthFormula(count.length());
    return adapter;
  }

  /** The encoder behind it, which takes the records' length and counts the remarks. */
  public RecordEncoder encoder() {
    return encoder;
  }

  /** What can be told of the records of a schema before any is read. */
  public FieldMatches check(Schema schema) {
    return matches(() -> groups.sample(schema));
  }

  /** What can be told of records that have the names of this one, such as a CSV header. */
  public FieldMatches check(Map<String, ?> sample) {
    return matches(() -> groups.plain(sample));
  }

  /**
   * Appends a record to {@code out}, and gives its length in bits.
   *
   * @throws UnfitRecordException if it cannot be encoded; then nothing is written or counted
   */
  public long encode(Object record, BitBuffer out) {
    return encode(record, out, null);
  }

  /** The same, and {@code unused} is told the path of each value that no field took. */
  public long encode(Object record, BitBuffer out, @Nullable Consumer<String> unused) {
    Object fields = record instanceof TextRecord text ? text.fields() : record;
    if (!(groups.plain(fields) instanceof SourceGroup source)) {
      throw UnfitRecordException.of(
          Fault.of(Fault.Kind.UNFIT_VALUE, "this is not a record of named fields"));
    }
    SourceGroup.Member residue = source.members.remove(RESIDUE);
    tagged.setSize(0);
    // A residue was made against the double that was read, so a numeral must give that double
    // again.
    matcher.write(source, residue != null || record instanceof TextRecord);
    if (unused != null) {
      source.forEachUnused(
          "",
          (path, value) -> {
            if (value != null && !"".equals(value)) {
              unused.accept(path);
            }
          });
    }
    return encoder.encode(
        tagged.array(), 0, tagged.size(), residue == null ? null : bytes(residue.value), out);
  }

  /** A quicker way for the Avro binary of a schema; null if its records must be objects. */
  public @Nullable AvroAdapter forBinary(Schema schema) {
    boolean hasResidue =
        schema.getFields().stream().anyMatch(f -> Names.key(f.name()).equals(RESIDUE));
    SchemaNode record = hasResidue || !fastPaths ? null : SchemaNode.of(schema);
    return record == null ? null : new AvroAdapter(record, matcher, groups, tagged);
  }

  private FieldMatches matches(Supplier<@Nullable Object> sampler) {
    Object sample;
    try {
      sample = sampler.get();
    } catch (UnfitRecordException clashOfNames) {
      return new FieldMatches(List.of(clashOfNames.fault().reason()), List.of());
    }
    if (!(sample instanceof SourceGroup source)) {
      return new FieldMatches(List.of("the source is not a record of named fields"), List.of());
    }
    source.members.remove(RESIDUE);
    List<String> problems = matcher.check(source);
    List<String> unused = new ArrayList<>();
    source.forEachUnused("", (path, value) -> unused.add(path));
    return new FieldMatches(List.copyOf(problems), List.copyOf(unused));
  }

  private static byte[] bytes(@Nullable Object residue) {
    try {
      return residue == null || "".equals(residue) ? Residue.empty() : ValueAdapter.bytes(residue);
    } catch (ConditionException e) {
      throw UnfitRecordException.of(
          new Fault(
              Fault.Kind.BAD_RESIDUE, Residue.FIELD, 0, "the record's residue is not bytes", ""));
    }
  }
}
