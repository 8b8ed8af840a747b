package dev.unreel.transforms.output;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.kind.DerivedField;
import dev.unreel.schemas.kind.Output;
import dev.unreel.transforms.account.RemarkCounts;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.avro.AvroSkipper;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.encode.RecordEncoder;
import dev.unreel.transforms.encode.Residue;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;

/**
 * The inverse of an {@link OutputDecoder}: takes the output records, or rows, that one raw record
 * gave back to its bits. It honours a residue. An instance serves one thread.
 */
public final class OutputEncoder {
  private final RecordEncoder encoder;
  private final List<Form> forms;
  private final AvroInput in = new AvroInput();
  private final AvroBuffer values = new AvroBuffer();
  private final List<AvroBuffer> rows = new ArrayList<>();
  private int[] ends = new int[1];
  private int count;

  /** One output: how to pass a row's own fields, and each of those that were added. */
  private record Form(
      AvroSkipper own,
      List<DerivedField> derived,
      List<AvroSkipper> added,
      OutputInverse inverse) {}

  public OutputEncoder(Descriptor descriptor) {
    Schema decoded = AvroTypes.of(descriptor.layout());
    encoder = RecordEncoder.of(descriptor.layout());
    encoder.setKinds(descriptor.kinds());
    forms = OutputDecoder.outputs(descriptor).stream().map(o -> form(o, decoded)).toList();
  }

  private static Form form(Output output, Schema decoded) {

    List<AvroSkipper> all =
        output.schema().getFields().stream().map(field -> AvroSkipper.of(field.schema())).toList();
    int own = all.size() - output.derived().size();
    return new Form(
        AvroSkipper.inTurn(all.subList(0, own)),
        output.derived(),
        all.subList(own, all.size()),
        new OutputInverse(decoded, output.edits()));
  }

  /** Forgets the rows of the last record. */
  public void clear() {
    count = 0;
  }

  /** An empty buffer for the Avro binary of the record's next row. */
  public AvroBuffer addRow() {
    if (count == rows.size()) {
      rows.add(new AvroBuffer());
    }
    AvroBuffer row = rows.get(count++);
    row.setSize(0);
    return row;
  }

  public int rows() {
    return count;
  }

  /**
   * Appends the record whose rows were added, and gives its bits.
   *
   * @param length as for {@link RecordEncoder#setLength}
   * @throws UnfitRecordException if it cannot be encoded
   */
  public long encode(int output, long length, BitBuffer out) {
    Form form = forms.get(output);
    ends = ends.length < count ? new int[count] : ends;
    for (int i = count - 1; i >= 0; i--) {
      in.reset(rows.get(i).array(), 0, rows.get(i).size());
      form.own().skip(in);
      ends[i] = in.position();
    }
    boolean elements = false;
    byte[] residue = null;
    for (int i = 0; i < form.derived().size(); i++) {
      DerivedField field = form.derived().get(i);
      if (field == DerivedField.RESIDUE) {
        residue = in.readLong() == 0 ? Residue.empty() : in.readBytes();
      } else {
        elements |= field == DerivedField.ELEMENT && in.array()[in.position()] != 0;
        form.added().get(i).skip(in);
      }
    }
    values.setSize(0);
    form.inverse().write(rows.subList(0, count), ends, elements, values);
    encoder.setLength(length);
    // Only a residue can tell a null that was read from one that an edit made.
    encoder.setFollowsNullAs(residue != null);
    return encoder.encode(values.array(), 0, values.size(), residue, out);
  }

  /** The last record, as Avro binary of the layout's schema. */
  public AvroBuffer values() {
    return values;
  }

  /** The index of the last record's kind. */
  public int kind() {
    return encoder.kind();
  }

  /** The remarks on the records that were encoded since the last call. */
  public RemarkCounts takeRemarks() {
    return encoder.takeRemarks();
  }
}
