package dev.unreel.pipelines.write.source;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.encode.UnfitRecordException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Reads JSON as maps, lists and plain values. Numbers keep every digit. */
final class JsonValues {
  /** A character of a string is held by the parser, by the string, and once more as bytes. */
  private static final int CHARACTER_BYTES = 8;

  static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength((int) (RecordMemory.MOST_BYTES / CHARACTER_BYTES))
                  .build())
          .build();

  /** For the parts of a folder, which programs write, and whose numbers may be very long. */
  static final JsonFactory STRICT =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(1 << 28)
                  .maxNumberLength(1 << 16)
                  .build())
          .build();

  private JsonValues() {}

  /** A number as it was written, which keeps its spelling and the sign of a zero. */
  record Numeral(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  /** A JSON object. */
  static final class Fields extends LinkedHashMap<String, @Nullable Object> {
    private static final long serialVersionUID = 1L;
  }

  /** The value in a cell of CSV; throws {@link UnfitRecordException} if it is not one of JSON. */
  static @Nullable Object ofCell(String text, RecordMemory memory) {
    try (JsonParser parser = JSON.createParser(text)) {
      Object value = parser.nextToken() == null ? null : read(parser, memory);
      if (parser.nextToken() != null) {
        throw new IOException("more follows the value");
      }
      return value;
    } catch (IOException | NumberFormatException e) {
      throw UnfitRecordException.of(
          Fault.of(Fault.Kind.MALFORMED, "an array's cell is not JSON such as [1,2]"));
    }
  }

  /** The value that starts at the parser's token. */
  static @Nullable Object read(JsonParser parser, RecordMemory memory) throws IOException {
    return read(parser, memory::take, false);
  }

  /** The same, but each number is a {@link Numeral}, and memory is not counted. */
  static @Nullable Object readAsWritten(JsonParser parser) throws IOException {
    return read(parser, bytes -> {}, true);
  }

  private static @Nullable Object read(JsonParser parser, LongConsumer memory, boolean asWritten)
      throws IOException {
    memory.accept(RecordMemory.VALUE_BYTES);
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        memory.accept(RecordMemory.GROUP_BYTES);
        Fields fields = new Fields();
        for (String key; (key = parser.nextFieldName()) != null; ) {
          memory.accept(RecordMemory.MEMBER_BYTES + 2L * key.length());
          parser.nextToken();
          fields.put(key, read(parser, memory, asWritten));
        }
        yield fields;
      }
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(read(parser, memory, asWritten));
        }
        yield items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
          asWritten ? new Numeral(parser.getText()) : number(parser, memory);
      case VALUE_STRING -> {
        memory.accept(2L * parser.getTextLength());
        yield parser.getText();
      }
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> throw new IllegalStateException("no value starts with " + parser.currentToken());
    };
  }

  private static Object number(JsonParser parser, LongConsumer memory) throws IOException {
    // Digits that a long cannot hold take two more objects.
    memory.accept(
        parser.getTextLength() > 18 ? 2L * RecordMemory.VALUE_BYTES + parser.getTextLength() : 0);
    // A decimal has no minus zero, and no special values.
    boolean exact =
        !parser.isNaN()
            && (parser.getDecimalValue().signum() != 0 || !parser.getText().startsWith("-"));
    return exact ? parser.getDecimalValue() : parser.getText();
  }
}
