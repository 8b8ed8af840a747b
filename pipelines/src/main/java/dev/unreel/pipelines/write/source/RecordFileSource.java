package dev.unreel.pipelines.write.source;

import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.write.RecordSource;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Files of records in today's formats, as the source of a write. */
public record RecordFileSource(List<Records> files, long splitBytes) implements RecordSource {
  /** A file whose form has been worked out. */
  public interface Records extends Serializable {
    /** Cuts the file into pieces of about this many bytes. */
    void plan(long splitBytes, Consumer<Piece> pieces) throws IOException;
  }

  /** The formats. */
  public enum Form {
    AVRO,
    JSONL,
    CSV
  }

  /**
   * What the user says of the files; a null leaves it to be found.
   *
   * @param decimalMark the point or comma before the fraction of a number in CSV
   */
  public record Choices(
      @Nullable Form form,
      @Nullable Charset encoding,
      @Nullable Character delimiter,
      @Nullable Character decimalMark) {}

  /**
   * Looks at the start of each file.
   *
   * @param areParts whether {@code read} wrote them
   * @throws DescriptorException if a file's fields cannot fill the descriptor's
   */
  public static RecordFileSource of(
      List<Input> inputs, boolean areParts, Descriptor descriptor, Choices choices, long splitBytes)
      throws IOException {
    List<Records> files = new ArrayList<>();
    for (Input input : inputs) {
      byte[] start;
      try (ByteReader in = ByteReader.open(input)) {
        start = in.peek(TextFile.SAMPLE_BYTES);
      }
      if (choices.form() == Form.AVRO || (choices.form() == null && AvroFile.starts(start))) {
        files.add(AvroRecords.of(input, descriptor));
        continue;
      }
      TextFile text = TextFile.of(input, start, choices.encoding());
      String sample = text.decodeSample(start);
      boolean json =
          choices.form() == null
              ? JsonRecords.starts(sample, input.name())
              : choices.form() == Form.JSONL;
      if (!sample.isBlank() || start.length == TextFile.SAMPLE_BYTES) {
        files.add(
            json
                ? JsonRecords.of(text, sample)
                : CsvRecords.of(text, sample, descriptor, choices, areParts));
      } else {
        files.add(new Blank(input.name()));
      }
    }
    return new RecordFileSource(List.copyOf(files), splitBytes);
  }

  /** Whether no file holds anything but white space. */
  public boolean isBlank() {
    return files.stream().allMatch(Blank.class::isInstance);
  }

  private record Blank(String name) implements Records {
    @Override
    public void plan(long splitBytes, Consumer<Piece> pieces) {
      pieces.accept(writer -> writer.findings().warn(name + ": it is empty"));
    }
  }

  @Override
  public void plan(Consumer<Piece> pieces) throws IOException {
    for (Records file : files) {
      file.plan(splitBytes, pieces);
    }
  }
}
