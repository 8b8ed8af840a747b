package dev.unreel.pipelines.modern;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.unreel.pipelines.write.PieceWriter;
import dev.unreel.pipelines.write.Source;
import dev.unreel.pipelines.write.WriteReject;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.adapt.RecordText;
import dev.unreel.transforms.encode.UnfitRecordException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A file of JSON objects.
 *
 * @param byLine whether each has a line; if not they are indented, or are the items of an array
 */
record JsonRecords(TextFile file, boolean byLine) implements ModernSource.Records {

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();

  static boolean starts(String sample, String name) {
    return sample.stripLeading().matches("(?s)(\\{|\\[\\s*[{\\]]).*")
        || name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(json|jsonl|ndjson)(\\.\\w+)?");
  }

  static JsonRecords of(TextFile file, String sample) {
    String first = sample.stripLeading().lines().findFirst().orElse("").strip();
    return new JsonRecords(file, !first.startsWith("[") && !first.equals("{"));
  }

  @Override
  public void plan(long splitBytes, Consumer<Source.Piece> pieces) throws IOException {
    long from = file.start();
    long before = 0;
    if (byLine && file.canSplit(splitBytes)) {
      try (Reader bytes = file.bytes()) {
        char[] buffer = new char[1 << 16];
        long at = from;
        long lines = 0;
        char last = 0;
        for (int count; (count = bytes.read(buffer)) > 0; ) {
          for (int i = 0; i < count; last = buffer[i++]) {
            at++;
            lines += buffer[i] == '\r' || (buffer[i] == '\n' && last != '\r') ? 1 : 0;
            if (buffer[i] == '\n' && at - from >= splitBytes) {
              pieces.accept(new Lines(this, from, at, before));
              from = at;
              before = lines;
            }
          }
        }
      }
    }
    pieces.accept(new Lines(this, from, TextFile.TO_THE_END, before));
  }

  /** The text between two bytes, which so many lines come {@code before}. */
  private record Lines(JsonRecords records, long from, long to, long before)
      implements Source.Piece {
    @Override
    public void encode(PieceWriter writer) throws IOException {
      Reading reading = new Reading(records.file().name(), writer);
      try (BufferedReader text = records.file().text(from, to)) {
        if (!records.byLine()) {
          reading.document(text);
          return;
        }
        long number = before;
        for (String line; (line = text.readLine()) != null; ) {
          reading.line(line, ++number);
        }
      } catch (CharacterCodingException e) {
        throw records.file().undecodable();
      }
    }
  }

  private static final class Reading {
    private final String name;
    private final PieceWriter writer;
    private final SeenKeys keys = new SeenKeys();

    Reading(String name, PieceWriter writer) {
      this.name = name;
      this.writer = writer;
    }

    void line(String line, long number) throws IOException {
      // Files that were joined may have a byte-order mark, or a Ctrl-Z, where each began or ended.
      String json =
          line.startsWith("\uFEFF") || line.startsWith("\u001A") ? line.substring(1) : line;
      List<@Nullable Object> values = new ArrayList<>();
      try (JsonParser parser = JSON.createParser(json)) {
        while (parser.nextToken() != null) {
          values.add(value(parser));
        }
      } catch (JsonProcessingException | NumberFormatException e) {
        writer.reject(
            new WriteReject(name, "line", number, malformed("it is not JSON: " + reason(e)), line));
        return;
      }
      for (Object value : values) {
        put(value, number, () -> line);
      }
    }

    /** Nothing says where the next record starts, so a fault of syntax stops the job. */
    void document(Reader text) throws IOException {
      try (JsonParser parser = JSON.createParser(text)) {
        try {
          for (JsonToken token; (token = parser.nextToken()) != null; ) {
            boolean outermost =
                token == JsonToken.END_ARRAY
                    || (token == JsonToken.START_ARRAY
                        && parser.getParsingContext().getParent().inRoot());
            if (!outermost) {
              long number = parser.currentTokenLocation().getLineNr();
              Object value = value(parser);
              put(value, number, () -> value == null ? "null" : RecordText.of(value));
            }
          }
        } catch (JsonProcessingException | NumberFormatException e) {
          throw new IOException(
              "%s, line %,d: it is not JSON: %s\n  hint    put it right, or give each record a line of its own"
                  .formatted(name, parser.currentLocation().getLineNr(), reason(e)),
              e);
        }
      }
    }

    private void put(@Nullable Object value, long number, Supplier<String> text)
        throws IOException {
      Function<Fault, WriteReject> rejection =
          fault -> new WriteReject(name, "line", number, fault, text.get());
      if (!(value instanceof Fields fields)) {
        writer.reject(rejection.apply(malformed("it is not a JSON object")));
        return;
      }
      if (keys.add(fields)) {
        Fit.warnOfUnused(writer.encoder().adapter().check(fields), name, writer);
      }
      writer.put(fields, rejection);
    }
  }

  private static final class Fields extends LinkedHashMap<String, @Nullable Object> {
    private static final long serialVersionUID = 1L;
  }

  /** The value in a cell of CSV; throws {@link UnfitRecordException} if it is not one of JSON. */
  static @Nullable Object cell(String text) {
    try (JsonParser parser = JSON.createParser(text)) {
      Object value = parser.nextToken() == null ? null : value(parser);
      if (parser.nextToken() != null) {
        throw new IOException("more follows the value");
      }
      return value;
    } catch (IOException | NumberFormatException e) {
      throw UnfitRecordException.of(malformed("an array's cell is not JSON such as [1,2]"));
    }
  }

  /** Numbers keep every digit. */
  private static @Nullable Object value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Fields fields = new Fields();
        for (String key; (key = parser.nextFieldName()) != null; ) {
          parser.nextToken();
          fields.put(key, value(parser));
        }
        yield fields;
      }
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(parser));
        }
        yield items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
        // A decimal has no minus zero, and no special values.
        boolean exact =
            !parser.isNaN()
                && (parser.getDecimalValue().signum() != 0 || !parser.getText().startsWith("-"));
        yield exact ? parser.getDecimalValue() : parser.getText();
      }
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getText();
    };
  }

  private static String reason(Exception e) {
    String message =
        e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
    return String.valueOf(message)
        .replaceFirst("(?s) \\((start marker|for \\w+ starting) at.*", "");
  }

  private static Fault malformed(String reason) {
    return Fault.of(Fault.Kind.MALFORMED, reason);
  }
}
