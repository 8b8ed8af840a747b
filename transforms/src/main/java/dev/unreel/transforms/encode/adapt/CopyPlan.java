package dev.unreel.transforms.encode.adapt;

import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.encode.UnfitRecordException;
import dev.unreel.transforms.encode.ValueTags;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/** What a {@link FieldMatcher} writes for a surveyed record, or for one element of an array. */
final class CopyPlan {
  private final Step[] steps;
  private final byte[] last;

  /** Writes a part that is not null, with its tag. */
  private interface Move {
    void run(byte[] avro, AvroBuffer out);
  }

  /** {@code before} is the tags and constants since the last step. */
  private record Step(byte[] before, SchemaNode part, Move move) {}

  private CopyPlan(List<Step> steps, byte[] last) {
    this.steps = steps.toArray(Step[]::new);
    this.last = last;
  }

  void run(byte[] avro, AvroBuffer out) {
    for (Step step : steps) {
      if (step.before().length > 0) {
        out.writeFixed(step.before(), 0, step.before().length);
      }
      if (step.part().from == SchemaNode.NULL) {
        out.writeLong(ValueTags.NULL);
      } else {
        step.move().run(avro, out);
      }
    }
    out.writeFixed(last, 0, last.length);
  }

  /**
   * Watches a matcher, and makes a plan of the fixed bytes that it writes and the source values
   * between them.
   */
  static final class Recorder {
    private final FieldMatcher matcher;
    private final SourceGroups groups;
    private final AvroBuffer written;
    private List<Step> steps = new ArrayList<>();

    Recorder(FieldMatcher matcher, SourceGroups groups, AvroBuffer written) {
      this.matcher = matcher;
      this.groups = groups;
      this.written = written;
      written.setSize(0);
    }

    /** An elementary field takes a single value. */
    void value(TargetField target, ValueAdapter adapter, SchemaNode part) {
      Move asObject = new ObjectMove(part, groups, value -> matcher.value(target, value));
      DirectCopy shortcut = adapter.shortcut(part.schema, target.takesEmpty());
      Move move =
          shortcut == null
              ? asObject
              : (avro, out) -> {
                if (!shortcut.write(avro, part.from, part.to, out)) {
                  asObject.run(avro, out);
                }
              };
      steps.add(new Step(takeWritten(), part, move));
    }

    /** A field repeats; {@code element} matches what stands for each element. */
    void array(SchemaNode part, Consumer<@Nullable Object> element) {
      byte[] before = takeWritten();
      List<Step> outer = steps;
      steps = new ArrayList<>();
      element.accept(groups.plain(part.parts[0].standIn(0)));
      outer.add(new Step(before, part, new ArrayMove(part, finish(), new AvroInput())));
      steps = outer;
    }

    CopyPlan finish() {
      return new CopyPlan(steps, takeWritten());
    }

    private byte[] takeWritten() {
      byte[] bytes = Arrays.copyOf(written.array(), written.size());
      written.setSize(0);
      return bytes;
    }
  }

  private record ArrayMove(SchemaNode array, CopyPlan element, AvroInput in) implements Move {
    @Override
    public void run(byte[] avro, AvroBuffer out) {
      in.reset(avro, array.from, array.to);
      out.writeLong(ValueTags.VALUE);
      for (long count = in.readBlock(); count > 0; count = in.readBlock()) {
        out.writeLong(count);
        for (long i = 0; i < count; i++) {
          array.parts[0].survey(in);
          element.run(avro, out);
        }
      }
      out.writeLong(0);
    }
  }

  /** Reads one value as an object, and has it written as any record's would be. */
  private static final class ObjectMove implements Move {
    private final SchemaNode part;
    private final SourceGroups groups;
    private final Consumer<@Nullable Object> taker;
    private final GenericDatumReader<Object> datum;
    private final AvroInput text = new AvroInput();
    private @Nullable BinaryDecoder in;

    ObjectMove(SchemaNode part, SourceGroups groups, Consumer<@Nullable Object> taker) {
      this.part = part;
      this.groups = groups;
      this.taker = taker;
      // The fast reader would make an object of any class that the schema names.
      this.datum =
          new GenericDatumReader<>(
              part.schema, part.schema, new GenericData().setFastReaderEnabled(false));
    }

    @Override
    public void run(byte[] avro, AvroBuffer out) {
      try {
        if (part.schema.getType() == Schema.Type.STRING) {
          // Avro's reader would pass over bytes that are not UTF-8.
          text.reset(avro, part.from, part.to);
          taker.accept(text.readString());
          return;
        }
        in = DecoderFactory.get().binaryDecoder(avro, part.from, part.to - part.from, in);
        taker.accept(groups.plain(datum.read(null, in), part.schema));
      } catch (IOException | UncheckedIOException e) {
        throw UnfitRecordException.of(Fault.of(Fault.Kind.DAMAGE, String.valueOf(e.getMessage())));
      }
    }
  }
}
