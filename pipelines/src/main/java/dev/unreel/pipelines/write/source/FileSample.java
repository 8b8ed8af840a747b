package dev.unreel.pipelines.write.source;

import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.write.RecordSource;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.plugin.Providers;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The first bytes of a file after any decompression, and what the user says of the file. */
public record FileSample(Input input, byte[] start, Choices choices) {
  /** Enough to tell a format by. */
  static final int START_BYTES = 4096;

  /** Enough to find the header of CSV in. */
  private static final int TEXT_BYTES = 1 << 20;

  /**
   * What the user says of the files; a null leaves it to be found.
   *
   * @param decimalMark the point or comma before the fraction of a number in CSV
   */
  public record Choices(
      @Nullable RecordFileFormat format,
      @Nullable Charset encoding,
      @Nullable Character delimiter,
      @Nullable Character decimalMark) {
    public static final Choices NONE = new Choices(null, null, null, null);
  }

  /** A file of text that holds nothing but white space. */
  public record Blank(String name) implements RecordSource {
    @Override
    public void plan(long splitBytes, Consumer<Piece> pieces) {
      pieces.accept(writer -> writer.findings().warn(name + ": it is empty"));
    }
  }

  /** A file as a source, in the format that was chosen or that its content shows. */
  public static RecordSource source(Input input, Choices choices, Descriptor target, boolean isPart)
      throws IOException {
    FileSample file = of(input, TEXT_BYTES, choices);
    return file.format("csv").source(file, target, isPart);
  }

  static FileSample of(Input input, int bytes, Choices choices) throws IOException {
    try (ByteReader in = ByteReader.open(input)) {
      return new FileSample(input, in.peek(bytes), choices);
    }
  }

  /** The chosen format, or the first that recognizes the file, or else the one with this name. */
  RecordFileFormat format(String fallback) throws IOException {
    if (choices.format() != null) {
      return choices.format();
    }

    Providers<RecordFileFormat> formats = Providers.of(RecordFileFormat.class);
    for (RecordFileFormat format : formats.all()) {
      if (format.recognizes(this)) {
        return format;
      }
    }
    return formats.named(fallback).orElseThrow();
  }

  boolean isBlank() {
    return start.length < TEXT_BYTES && text().isBlank();
  }

  TextFile asText() {
    return TextFile.of(input, start, choices.encoding());
  }

  String text() {
    return asText().decodeSample(start);
  }
}
