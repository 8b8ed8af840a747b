package dev.unreel.pipelines.write.source;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.write.FileEncoder;
import dev.unreel.pipelines.write.PieceWriter;
import dev.unreel.pipelines.write.RecordSource;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.account.Provenance;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.encode.adapt.FieldMap;
import dev.unreel.transforms.encode.adapt.RecordAdapter;
import dev.unreel.transforms.encode.adapt.RecordText;
import java.io.IOException;
import java.util.function.Consumer;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;

/** The records of an Avro container file. A piece is a run of its blocks. */
record AvroRecords(Input input) implements RecordFileSource.Records {
  static AvroRecords of(Input input, Descriptor descriptor) throws IOException {
    FieldFit.require(
        RecordAdapter.forFiles(descriptor, FieldMap.BY_NAME).check(AvroFile.schemaOf(input)),
        input.name());
    return new AvroRecords(input);
  }

  @Override
  public void plan(long splitBytes, Consumer<RecordSource.Piece> pieces) throws IOException {
    try (AvroFile file = AvroFile.open(input)) {
      long start = file.position();
      long before = 0;
      long count = 0;
      while (file.pass()) {
        count += file.count();
        if (file.canSeek() && file.position() - start >= splitBytes) {
          pieces.accept(new Blocks(input, start, file.position(), before, count));
          start = file.position();
          before += count;
          count = 0;
        }
      }
      pieces.accept(new Blocks(input, start, file.position(), before, count));
    }
  }

  /**
   * The blocks between two bytes, whose {@code mostRecords} records follow {@code before} others.
   */
  private record Blocks(Input input, long start, long end, long before, long mostRecords)
      implements RecordSource.Piece {
    @Override
    public void encode(PieceWriter writer) throws IOException {
      try (AvroFile file = AvroFile.open(input)) {
        writer
            .encoder()
            .adapter()
            .check(file.schema())
            .unused()
            .forEach(FieldFit.warningOfUnused(input.name(), writer));
        file.moveTo(start);
        long number = before;
        while (file.position() < end && file.next()) {
          encodeBlock(file, number, writer);
          number += file.count();
        }
        if (number != before + mostRecords) {
          throw file.damaged("it changed while it was being read");
        }
      }
    }

    /**
     * Records go straight from their bytes. Objects tell damage from an unfit value, and show it.
     */
    private void encodeBlock(AvroFile file, long earlier, PieceWriter writer) throws IOException {
      Schema schema = file.schema();
      byte[] bytes = file.block().array();
      int size = file.block().size();
      long last = earlier + file.count();
      AvroInput place = new AvroInput();
      place.reset(bytes, 0, size);
      for (long number = earlier + 1; number <= last; number++) {
        int after = writer.put(schema, bytes, place.position(), size);
        if (after != FileEncoder.UNUSUAL) {
          place.seek(after);
        } else {
          put(file, place, number, writer);
        }
      }
      file.requireEnd(place, last);
    }

    /** The keys of a map are not in the schema, so each record is asked for what was unused. */
    private void put(AvroFile file, AvroInput place, long number, PieceWriter writer)
        throws IOException {
      try (RecordMemory memory = new RecordMemory()) {
        GenericRecord record = file.record(place, number, memory);
        writer.put(
            record,
            FieldFit.warningOfUnused(input.name(), writer),
            fault ->
                Reject.ofValues(
                    new Provenance(input.name(), 0, number, 0),
                    fault,
                    memory.isLarge() ? "" : RecordText.of(record)));
      }
    }
  }
}
