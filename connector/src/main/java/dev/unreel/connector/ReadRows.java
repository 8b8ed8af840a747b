package dev.unreel.connector;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.RecordForm;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.beam.sdk.schemas.FieldAccessDescriptor;
import org.apache.beam.sdk.schemas.ProjectionProducer;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.Watch;
import org.apache.beam.sdk.transforms.display.DisplayData;
import org.apache.beam.sdk.transforms.errorhandling.BadRecord;
import org.apache.beam.sdk.transforms.errorhandling.ErrorHandler;
import org.apache.beam.sdk.values.PBegin;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionTuple;
import org.apache.beam.sdk.values.Row;
import org.apache.beam.sdk.values.TupleTag;
import org.joda.time.Duration;

/**
 * The transform of {@link LegacyIO#readRows}. A runner may narrow it to the fields that are used.
 */
public final class ReadRows extends PTransform<PBegin, PCollection<Row>>
    implements ProjectionProducer<ReadRows> {
  private static final long serialVersionUID = 1L;

  private final Read<Row> read;
  private transient boolean applied;

  ReadRows(Read<Row> read) {
    this.read = read;
  }

  /** See {@link Read#from}. */
  public ReadRows from(String filePattern) {
    return new ReadRows(read.from(filePattern));
  }

  /** See {@link Read#watchForNewFiles}. */
  public ReadRows watchForNewFiles(
      Duration interval, Watch.Growth.TerminationCondition<String, ?> end) {
    return new ReadRows(read.watchForNewFiles(interval, end));
  }

  /** See {@link Read#withSettlingTime}. */
  public ReadRows withSettlingTime(Duration time) {
    return new ReadRows(read.withSettlingTime(time));
  }

  /** See {@link ReadFiles#withSplitSize}. */
  public ReadRows withSplitSize(long bytes) {
    return new ReadRows(read.withSplitSize(bytes));
  }

  /** See {@link ReadFiles#withBadRecordErrorHandler}. */
  public ReadRows withBadRecordErrorHandler(ErrorHandler<BadRecord, ?> handler) {
    return new ReadRows(read.withBadRecordErrorHandler(handler));
  }

  /** See {@link ReadFiles#byKind}. */
  public PTransform<PBegin, PCollectionTuple> byKind() {
    return read.byKind();
  }

  @Override
  public PCollection<Row> expand(PBegin input) {
    applied = true;
    return read.expand(input);
  }

  /**
   * Not with a handler, whose rejects would depend on the runner; nor if kinds or derived fields
   * make the output's fields differ from the layout's.
   */
  @Override
  public boolean supportsProjectionPushdown() {
    Descriptor descriptor = read.files().descriptor();
    return !read.files().hasErrorHandler()
        && descriptor.kinds().list().isEmpty()
        && descriptor.outputs().whole().derived().isEmpty();
  }

  /** Narrows to the top-level fields that are used. A group of which a part is used stays whole. */
  @Override
  public ReadRows actuateProjectionPushdown(Map<TupleTag<?>, FieldAccessDescriptor> fields) {
    FieldAccessDescriptor used = fields.values().iterator().next();
    Descriptor whole = read.files().descriptor();
    List<Field> members =
        whole.layout().record().members().stream().filter(Field::isOutput).toList();
    List<String> paths =
        Stream.concat(
                used.getFieldsAccessed().stream(), used.getNestedFieldsAccessed().keySet().stream())
            .flatMap(field -> outputPaths(member(members, field)))
            .toList();
    if (used.getAllFields() || paths.isEmpty() || !supportsProjectionPushdown()) {
      return this;
    }
    RecordForm<Row> form = applied ? RecordForm.rowsWithin(whole.avroSchema()) : RecordForm.rows();
    return new ReadRows(read.with(read.files().decoding(whole.select(paths), form)));
  }

  @Override
  public void populateDisplayData(DisplayData.Builder builder) {
    builder.delegate(read);
  }

  private static Field member(List<Field> members, FieldAccessDescriptor.FieldDescriptor used) {
    return used.getFieldName() == null
        ? members.get(Objects.requireNonNull(used.getFieldId()))
        : members.stream()
            .filter(member -> member.name().equals(used.getFieldName()))
            .findFirst()
            .orElseThrow(
                () -> new IllegalArgumentException("there is no field " + used.getFieldName()));
  }

  /**
   * Names a group by its fields, since to select the group would bring back those that it omits.
   */
  private static Stream<String> outputPaths(Field field) {
    List<Field> members = field.members().stream().filter(Field::isOutput).toList();
    return field.type() != null || members.isEmpty()
        ? Stream.of(field.path())
        : members.stream().flatMap(ReadRows::outputPaths);
  }
}
