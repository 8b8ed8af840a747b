package dev.unreel.transforms.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.kind.DerivedField;
import dev.unreel.transforms.account.Provenance;
import dev.unreel.transforms.avro.AvroBuffer;
import java.util.List;

/** Appends the fields that tell where a record stands. */
final class DerivedWriter {
  private final DerivedField[] fields;
  private Provenance file = Provenance.NONE;
  private byte[] name = new byte[0];

  /** A key is this and a record's number: the input, a #, and a tape's file and a dot. */
  private byte[] keyStart = {'#'};

  DerivedWriter(List<DerivedField> fields) {
    this.fields =
        fields.stream().filter(f -> f != DerivedField.RESIDUE).toArray(DerivedField[]::new);
  }

  /** {@code element} counts from 1, and is 0 for a record that no array gave. */
  void write(SourceRecord source, int element, AvroBuffer out) {
    if (fields.length == 0) {
      return;
    }
    Provenance provenance = source.provenance();
    if (provenance.tapeFile() != file.tapeFile() || !provenance.file().equals(file.file())) {
      file = provenance;
      name = file.file().getBytes(UTF_8);
      String tapeFile = file.tapeFile() > 0 ? file.tapeFile() + "." : "";
      keyStart = (source.input() + "#" + tapeFile).getBytes(UTF_8);
    }
    for (DerivedField field : fields) {
      long number =
          switch (field) {
            case FILE, TAPE_FILE -> provenance.tapeFile();
            case RECORD, KEY -> provenance.record();
            case BIT_OFFSET -> provenance.bitOffset();
            case ELEMENT -> element;
            case RESIDUE -> throw new IllegalStateException("a residue tells no place");
            case PARENT -> source.parent();
          };
      if (field.isNullable()) {
        out.writePresence(number != 0);
        if (number == 0) {
          continue;
        }
      }
      switch (field) {
        case FILE -> out.writeBytes(name);
        case KEY, PARENT -> writeKey(number, out);
        default -> out.writeLong(number);
      }
    }
  }

  private void writeKey(long record, AvroBuffer out) {
    int digits = 1;
    for (long rest = record; rest >= 10; rest /= 10) {
      digits++;
    }
    out.writeLong((long) keyStart.length + digits);
    out.writeFixed(keyStart, 0, keyStart.length);
    byte[] bytes = out.reserve(digits);
    long rest = record;
    for (int i = digits - 1; i >= 0; i--, rest /= 10) {
      bytes[out.size() + i] = (byte) ('0' + rest % 10);
    }
    out.setSize(out.size() + digits);
  }
}
