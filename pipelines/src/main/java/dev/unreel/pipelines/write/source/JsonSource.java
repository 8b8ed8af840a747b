package dev.unreel.pipelines.write.source;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.write.PieceWriter;
import dev.unreel.pipelines.write.RecordSource;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.encode.adapt.RecordText;
import dev.unreel.transforms.encode.adapt.TextRecord;
import java.io.IOException;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A file of JSON objects.
 *
 * @param byLine whether each has a line; if not they are indented, or are the items of an array
 */
public record JsonSource(TextFile file, boolean byLine) implements RecordSource {
  static final String NAME = "jsonl";

  /** JSON as a source. */
  public static final class Format implements RecordFileFormat {
    @Override
    public String name() {
      return NAME;
    }

    @Override
    public List<String> partExtensions() {
      return List.of(NAME, "json", "ndjson");
    }

    @Override
    public boolean recognizes(FileSample file) {
      return file.text().stripLeading().matches("(?s)(\\{|\\[\\s*[{\\]]).*")
          || file.input()
              .name()
              .toLowerCase(Locale.ROOT)
              .matches("(?s).*\\.(json|jsonl|ndjson)(\\.\\w+)?");
    }

    @Override
    public RecordSource source(FileSample file, Descriptor target, boolean isPart) {
      if (file.isBlank()) {
        return new FileSample.Blank(file.input().name());
      }
      String first = file.text().stripLeading().lines().findFirst().orElse("").strip();
      return new JsonSource(file.asText(), !first.startsWith("[") && !first.equals("{"));
    }

    @Override
    public PartReader openPart(Input file, Schema schema) throws IOException {
      ExactValues values = new ExactValues(schema);
      return new Part(JsonValues.STRICT.createParser(Channels.newInputStream(file.open())), values);
    }
  }

  private record Part(JsonParser json, ExactValues values) implements PartReader {
    @Override
    public boolean next(AvroBuffer out) throws IOException {
      if (json.nextToken() == null) {
        return false;
      }
      values.write(JsonValues.readAsWritten(json), out);
      return true;
    }

    @Override
    public void close() throws IOException {
      json.close();
    }
  }

  @Override
  public void plan(long splitBytes, Consumer<Piece> pieces) throws IOException {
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

  /** The text between two bytes. {@code before} is the number of lines ahead of it. */
  private record Lines(JsonSource records, long from, long to, long before) implements Piece {
    @Override
    public void encode(PieceWriter writer) throws IOException {
      Reading reading = new Reading(records.file(), writer);
      try (Reader text = records.file().text(from, to)) {
        if (!records.byLine()) {
          reading.document(text);
          return;
        }
        long number = before;
        for (LineReader lines = new LineReader(text); lines.nextLine(); ) {
          reading.line(lines, ++number);
        }
      } catch (CharacterCodingException e) {
        throw records.file().undecodable();
      }
    }
  }

  private static final class Reading {
    private final TextFile file;
    private final PieceWriter writer;
    private final Consumer<String> unused;
    private final RecordMemory memory = new RecordMemory();

    Reading(TextFile file, PieceWriter writer) {
      this.file = file;
      this.writer = writer;
      this.unused = FieldFit.warningOfUnused(file.name(), writer);
    }

    void line(LineReader line, long number) throws IOException {
      try (memory) {
        for (Object value : values(line, number)) {
          put(value, number, line::start);
        }
      }
    }

    /** The values of a line; none if it is rejected. */
    private List<@Nullable Object> values(LineReader line, long number) throws IOException {
      String problem;
      try (JsonParser parser = JsonValues.JSON.createParser(line)) {
        List<@Nullable Object> values = new ArrayList<>();
        while (parser.nextToken() != null) {
          values.add(JsonValues.read(parser, memory));
        }
        return values;
      } catch (JsonProcessingException | NumberFormatException e) {
        problem = "it is not JSON: " + reason(e);
      } catch (RecordMemory.TooLargeException e) {
        problem = e.getMessage() + "; " + RecordMemory.HINT;
      }
      line.passRest();
      writer.reject(Reject.ofLine(file.name(), number, malformed(problem), line.start()));
      return List.of();
    }

    /** Nothing says where the next record starts, so a fault of syntax stops the job. */
    void document(Reader text) throws IOException {
      try (JsonParser parser = JsonValues.JSON.createParser(text)) {
        try {
          for (JsonToken token; (token = parser.nextToken()) != null; ) {
            boolean outermost =
                token == JsonToken.END_ARRAY
                    || (token == JsonToken.START_ARRAY
                        && parser.getParsingContext().getParent().inRoot());
            if (!outermost) {
              item(parser);
            }
          }
        } catch (JsonProcessingException | NumberFormatException e) {
          throw new UnreelException(
              Diagnostic.at(
                  file.place(parser.currentLocation().getLineNr()),
                  "it is not JSON: " + reason(e),
                  "put it right, or give each record a line of its own"),
              e);
        }
      }
    }

    private void item(JsonParser parser) throws IOException {
      long number = parser.currentTokenLocation().getLineNr();
      try (memory) {
        Object value = JsonValues.read(parser, memory);
        put(
            value,
            number,
            () -> value == null ? "null" : memory.isLarge() ? "" : RecordText.of(value));
      } catch (RecordMemory.TooLargeException e) {
        throw e.at(file.place(number));
      }
    }

    private void put(@Nullable Object value, long number, Supplier<String> text)
        throws IOException {
      Function<Fault, Reject> rejection =
          fault -> Reject.ofLine(file.name(), number, fault, text.get());
      if (value instanceof JsonValues.Fields fields) {
        writer.put(new TextRecord(fields), unused, rejection);
      } else {
        writer.reject(rejection.apply(malformed("it is not a JSON object")));
      }
    }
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
