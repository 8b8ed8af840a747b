package dev.unreel.transforms.output;

import dev.unreel.schemas.kind.Output;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.avro.AvroSkipper;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;

/**
 * Applies an output's edits to a decoded record. Avro binary has a record's fields end to end, so
 * each edit is a cut; an element of an array goes where the array was cut out.
 */
final class OutputProjection {
  /** The count of elements of a record that has no array to take them from. */
  static final int NO_ARRAY = -1;

  private final Map<String, Output.Edit> edits;
  private final AvroSkipper root;
  private final AvroInput surveyed = new AvroInput();

  /** Pairs of indexes into the record, in order. */
  private int[] cuts = new int[8];

  private int cutCount;

  /** Where each element starts, and where the last ends. */
  private int[] bounds = new int[16];

  private int elements;
  private int arrayCut;

  /** {@code decoded} is the schema of the layout. */
  OutputProjection(Schema decoded, Map<String, Output.Edit> edits) {
    this.edits = edits;
    this.root = edits.isEmpty() ? in -> {} : new CutFinder().visit(decoded);
  }

  /** Finds the cuts in a record, and gives the count of its elements or {@link #NO_ARRAY}. */
  int survey(AvroBuffer record) {
    cutCount = 0;
    elements = NO_ARRAY;
    arrayCut = -1;
    surveyed.reset(record.array(), 0, record.size());
    root.skip(surveyed);
    return elements;
  }

  /** Appends what is left of the surveyed record, with one element if it has any. */
  void write(AvroBuffer record, int element, AvroBuffer out) {
    int from = 0;
    for (int i = 0; i < cutCount; i += 2) {
      out.writeFixed(record.array(), from, cuts[i] - from);
      if (i == arrayCut) {
        out.writeFixed(record.array(), bounds[element], bounds[element + 1] - bounds[element]);
      }
      from = cuts[i + 1];
    }
    out.writeFixed(record.array(), from, record.size() - from);
  }

  /** Passes a record, and notes a cut at each field that has an edit. */
  private final class CutFinder extends AvroSkipper.Compiler {
    @Override
    protected AvroSkipper field(Schema.Field field) {
      Output.Edit edit = edits.get(path());
      return edit == null ? super.field(field) : cutting(edit, field.schema());
    }

    private AvroSkipper cutting(Output.Edit edit, Schema schema) {
      Schema present = schema.isUnion() ? schema.getTypes().get(1) : schema;
      return switch (edit) {
        case DROP -> OutputProjection.this::cutBranch;
        case UNWRAP ->
            AvroSkipper.inTurn(List.of(OutputProjection.this::cutBranch, visit(present)));
        case EACH -> {
          AvroSkipper array = each(visit(present.getElementType()));
          // An element that can be null has a branch of its own, which stands for the array's too.
          yield schema.isUnion() ? optional(array, present.getElementType().isUnion()) : array;
        }
      };
    }
  }

  private AvroSkipper optional(AvroSkipper array, boolean cutsBranch) {
    return in -> {
      if (in.readLong() != 0) {
        if (cutsBranch) {
          cut(in.position() - 1, in.position());
        }
        array.skip(in);
      }
    };
  }

  /** The decoder writes an array as one block of elements, and then an empty one. */
  private AvroSkipper each(AvroSkipper element) {
    return in -> {
      int from = in.position();
      long count = in.readLong();
      if (count >= bounds.length) {
        bounds = new int[Math.toIntExact(count + 1)];
      }
      for (elements = 0; elements < count; elements++) {
        bounds[elements] = in.position();
        element.skip(in);
      }
      bounds[elements] = in.take(count == 0 ? 0 : 1);
      arrayCut = cutCount;
      cut(from, in.position());
    };
  }

  private void cutBranch(AvroInput in) {
    cut(in.take(1), in.position());
  }

  private void cut(int from, int to) {
    if (cutCount == cuts.length) {
      cuts = Arrays.copyOf(cuts, cutCount * 2);
    }
    cuts[cutCount++] = from;
    cuts[cutCount++] = to;
  }
}
