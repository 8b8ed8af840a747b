package dev.unreel.transforms.output;

import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.avro.SchemaVisitor;
import dev.unreel.schemas.kind.Output;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.avro.AvroSkipper;
import dev.unreel.transforms.encode.UnfitRecordException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;

/**
 * Undoes what an {@link OutputProjection} does: output records become one record of the layout
 * again.
 */
final class OutputInverse {
  private final Map<String, Output.Edit> edits;
  private final Copy root;
  private final AvroInput in = new AvroInput();
  private final AvroInput other = new AvroInput();

  private List<AvroBuffer> rows = List.of();
  private int[] ends = new int[0];
  private boolean hasElements;

  /** Moves one value from {@link #in}. */
  private interface Copy {
    void to(AvroBuffer out);
  }

  /** {@code decoded} is the schema of the layout. */
  OutputInverse(Schema decoded, Map<String, Output.Edit> edits) {
    this.edits = edits;
    this.root = new CopyCompiler().visit(decoded);
  }

  /**
   * Appends the record that gave these rows.
   *
   * @param ownEnds where the fields of each row end, and those that were added start
   * @param elements whether each row holds an element of an array
   */
  void write(List<AvroBuffer> all, int[] ownEnds, boolean elements, AvroBuffer out) {
    rows = all;
    ends = ownEnds;
    hasElements = elements;
    in.reset(all.get(0).array(), 0, ends[0]);
    root.to(out);
  }

  /** Copies a record from a row, and puts back what each edit cut out. */
  private final class CopyCompiler extends SchemaVisitor<Copy> {
    @Override
    public Copy visit(Schema schema) {
      String prefix = path().isEmpty() ? "" : path() + ".";
      return edits.keySet().stream().anyMatch(edited -> edited.startsWith(prefix))
          ? super.visit(schema)
          : unchanged(schema);
    }

    @Override
    protected Copy field(Schema.Field field) {
      Output.Edit edit = edits.get(path());
      return edit == null ? super.field(field) : undoing(edit, field.schema());
    }

    private Copy undoing(Output.Edit edit, Schema schema) {
      Schema present = schema.isUnion() ? schema.getTypes().get(1) : schema;
      return switch (edit) {
        case DROP -> out -> out.writePresence(false);
        case UNWRAP -> record(schema, List.of(out -> out.writePresence(true), visit(present)));
        case EACH -> each(schema, present.getElementType());
      };
    }

    @Override
    protected Copy scalar(Schema schema, ScalarType type) {
      return unchanged(schema);
    }

    @Override
    protected Copy array(Schema array, Copy element) {
      throw new IllegalStateException("no edit lies inside an array");
    }

    @Override
    protected Copy nullable(Schema union, Copy present) {
      return out -> {
        boolean set = in.readLong() != 0;
        out.writePresence(set);
        if (set) {
          present.to(out);
        }
      };
    }

    @Override
    protected Copy record(Schema record, List<Copy> fields) {
      return out -> fields.forEach(field -> field.to(out));
    }
  }

  private Copy unchanged(Schema schema) {
    AvroSkipper whole = AvroSkipper.of(schema);
    return out -> {
      int from = in.position();
      whole.skip(in);
      out.writeFixed(in.array(), from, in.position() - from);
    };
  }

  private Copy each(Schema array, Schema element) {
    AvroSkipper skipper = AvroSkipper.of(element);
    return out -> {
      if (array.isUnion()) {
        // An element that can be null has a branch of its own, which stands for the array's too.
        boolean set = element.isUnion() ? hasElements || in.readLong() != 0 : in.readLong() != 0;
        out.writePresence(set);
        if (!set) {
          return;
        }
      }
      int from = in.position();
      skipper.skip(in);
      out.writeLong(rows.size());
      for (int i = 0; i < rows.size(); i++) {
        byte[] row = rows.get(i).array();
        other.reset(row, from, ends[i]);
        agree(from <= ends[i] && Arrays.equals(row, 0, from, in.array(), 0, from));
        skipper.skip(other);
        agree(Arrays.equals(row, other.position(), ends[i], in.array(), in.position(), ends[0]));
        out.writeFixed(row, from, other.position() - from);
      }
      out.writeLong(0);
    };
  }

  private static void agree(boolean alike) {
    if (!alike) {
      throw UnfitRecordException.of(
          Fault.of(
              Fault.Kind.CONTRADICTION,
              "the records that 'each' made of one differ in a field that they share"));
    }
  }
}
