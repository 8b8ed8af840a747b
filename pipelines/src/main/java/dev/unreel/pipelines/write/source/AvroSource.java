package dev.unreel.pipelines.write.source;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.write.FileEncoder;
import dev.unreel.pipelines.write.PieceWriter;
import dev.unreel.pipelines.write.RecordSource;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.account.Provenance;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.encode.adapt.RecordText;
import java.io.IOException;
import java.util.function.Consumer;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;

/** The records of an Avro container file. A piece is a run of its blocks. */
public record AvroSource(Input input) implements RecordSource {

  /** Avro as a source. */
  public static final class Format implements RecordFileFormat {
    @Override
    public String name() {
      return "avro";
    }

    @Override
    public boolean recognizes(FileSample file) {
      return AvroFile.starts(file.start());
    }

    @Override
    public RecordSource source(FileSample file, Descriptor target, boolean isPart)
        throws IOException {
      FieldFit.require(AvroFile.schemaOf(file.input()), target, file.input().name());
      return new AvroSource(file.input());
    }

    @Override
    public PartReader openPart(Input file, Schema schema) throws IOException {
      AvroFile avro = AvroFile.open(file);
      try {
        return new AvroPartReader(avro, schema);
      } catch (RuntimeException e) {
        avro.close();
        throw e;
      }
    }
  }

  @Override
  public void plan(long splitBytes, Consumer<Piece> pieces) throws IOException {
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
      implements Piece {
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
     * Encodes records straight from their bytes. One that fails so is read again as objects, which
     * tells damage from an unfit value and gives the text of a reject.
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

    /** A map's keys are not in the schema, so unused values are looked for in each record. */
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
