package dev.unreel.pipelines.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.avro.SchemaVisitor;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;

/**
 * Writes a header and a row for each record. Columns are named as {@code group.field} and {@code
 * array[1]}, and depend on the schema alone. An array with no bound, or one that would take too
 * many columns, is one cell of JSON.
 */
final class CsvWriter implements RecordWriter {
  private static final int MOST_COLUMNS_OF_AN_ARRAY = 4096;

  private final Writer out;
  private final Cells root;
  private final StringBuilder row = new StringBuilder();
  private BinaryDecoder in = DecoderFactory.get().binaryDecoder(new byte[0], null);

  /** Copies one value from Avro binary to the row, with a comma after each of its cells. */
  private interface Copier {
    void copy() throws IOException;
  }

  /**
   * How a value is written.
   *
   * @param columns the names of its columns, less the path that leads to the value
   * @param markable the first column in which {@code ""} means the same as an empty cell, so that
   *     it can show the value to be present; negative if there is none
   */
  private record Cells(List<String> columns, int markable, Copier copier) {}

  CsvWriter(Schema schema, OutputStream stream) throws IOException {
    out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
    root = new Columns().visit(schema);
    root.columns().forEach(name -> row.append(name, 1, name.length()).append(','));
    endRow();
  }

  @Override
  public void write(byte[] avro, int length) throws IOException {
    in = DecoderFactory.get().binaryDecoder(avro, 0, length, in);
    root.copier().copy();
    markIfEmpty(0, root);
    endRow();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  /** Cells that are all empty would pass for no row, element or group, so one is given quotes. */
  private void markIfEmpty(int start, Cells value) {
    if (value.markable() >= 0 && row.length() - start == value.columns().size()) {
      row.insert(start + value.markable(), "\"\"");
    }
  }

  /** Most readers would pass over an empty line, so a lone empty cell is quoted. */
  private void endRow() throws IOException {
    row.setLength(Math.max(0, row.length() - 1));
    out.append(row.isEmpty() ? "\"\"" : row).append('\n');
    row.setLength(0);
  }

  private final class Columns extends SchemaVisitor<Cells> {
    @Override
    protected Cells record(Schema schema, List<Cells> fields) {
      List<String> columns = new ArrayList<>();
      List<Copier> members = new ArrayList<>();
      int markable = -1;
      for (Schema.Field field : schema.getFields()) {
        Cells member = fields.get(field.pos());
        markable =
            markable < 0 && member.markable() >= 0 ? columns.size() + member.markable() : markable;
        member.columns().forEach(end -> columns.add("." + field.name() + end));
        members.add(member.copier());
      }
      return new Cells(
          columns,
          markable,
          () -> {
            for (Copier member : members) {
              member.copy();
            }
          });
    }

    @Override
    protected Cells nullable(Schema union, Cells present) {
      Schema schema = union.getTypes().get(1);
      String empty = ",".repeat(present.columns().size());
      // Quotes would make a null text, group or array an empty one.
      boolean emptyIsNull =
          switch (schema.getType()) {
            case STRING, RECORD, ARRAY -> false;
            case BYTES -> schema.getLogicalType() != null;
            default -> true;
          };
      return new Cells(
          present.columns(),
          emptyIsNull ? 0 : -1,
          () -> {
            int start = row.length();
            if (in.readIndex() == 0) {
              row.append(empty);
            } else {
              present.copier().copy();
              markIfEmpty(start, present);
            }
          });
    }

    @Override
    protected Cells array(Schema schema, Cells element) {
      Schema.Field field = enclosingField();
      int width = element.columns().size();
      if (!(field.getObjectProp(AvroTypes.LEGACY_MAX_ITEMS) instanceof Integer most)
          || (long) most * width > MOST_COLUMNS_OF_AN_ARRAY) {
        return json(schema);
      }
      List<String> columns = new ArrayList<>();
      for (int i = 1; i <= most && width > 0; i++) {
        String subscript = "[" + i + "]";
        element.columns().forEach(end -> columns.add(subscript + end));
      }
      return new Cells(
          columns,
          -1,
          () -> {
            long left = most;
            int last = 0;
            for (long count = in.readArrayStart(); count > 0; count = in.arrayNext()) {
              left -= count;
              if (left < 0) {
                throw new IllegalStateException(
                    field.name() + " has more than " + most + " elements");
              }
              for (long i = 0; i < count; i++) {
                last = row.length();
                element.copier().copy();
              }
            }
            if (left < most) {
              markIfEmpty(last, element);
            }
            row.append(",".repeat((int) (left * width)));
          });
    }

    private Cells json(Schema schema) {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      JsonLinesWriter json = new JsonLinesWriter(schema, text);
      return new Cells(
          List.of(""),
          -1,
          () -> {
            json.writeValue(in);
            cell(text.toString(UTF_8), false);
            text.reset();
          });
    }

    @Override
    protected Cells scalar(Schema schema, ScalarType type) {
      boolean optional = isOptional();
      ValueText value = ValueText.of(schema);
      return new Cells(
          List.of(""),
          0,
          switch (type) {
            case STRING -> () -> cell(FormulaGuard.add(value.read(in)), optional);
            case DOUBLE -> () -> cell(value.read(in).replace("-Infinity", "'-Infinity"), optional);
            default -> () -> cell(value.read(in), optional);
          });
    }
  }

  /** A semicolon or tab is quoted too, since some spreadsheets would start a cell after it. */
  private void cell(String text, boolean optional) {
    boolean quoted =
        text.isEmpty() ? optional : text.charAt(0) == ' ' || text.charAt(text.length() - 1) == ' ';
    for (int i = 0; i < text.length() && !quoted; i++) {
      char c = text.charAt(i);
      quoted = c < ' ' || c == '"' || c == ',' || c == ';';
    }
    row.append(quoted ? '"' + text.replace("\"", "\"\"") + '"' : text).append(',');
  }
}
