package dev.unreel.pipelines.write.source;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.unreel.pipelines.write.PieceWriter;
import dev.unreel.pipelines.write.RecordSource;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.encode.adapt.RecordText;
import dev.unreel.transforms.encode.adapt.TextRecord;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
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
record JsonRecords(TextFile file, boolean byLine) implements RecordFileSource.Records {

  static boolean starts(String sample, String name) {
    return sample.stripLeading().matches("(?s)(\\{|\\[\\s*[{\\]]).*")
        || name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(json|jsonl|ndjson)(\\.\\w+)?");
  }

  static JsonRecords of(TextFile file, String sample) {
    String first = sample.stripLeading().lines().findFirst().orElse("").strip();
    return new JsonRecords(file, !first.startsWith("[") && !first.equals("{"));
  }

  @Override
  public void plan(long splitBytes, Consumer<RecordSource.Piece> pieces) throws IOException {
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
      implements RecordSource.Piece {
    @Override
    public void encode(PieceWriter writer) throws IOException {
      Reading reading = new Reading(records.file().name(), writer);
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
    private final String name;
    private final PieceWriter writer;
    private final Consumer<String> unused;
    private final RecordMemory memory = new RecordMemory();

    Reading(String name, PieceWriter writer) {
      this.name = name;
      this.writer = writer;
      this.unused = FieldFit.warningOfUnused(name, writer);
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
      writer.reject(Reject.ofLine(name, number, malformed(problem), line.start()));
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
          throw new IOException(
              "%s, line %,d: it is not JSON: %s\n  hint    put it right, or give each record a line of its own"
                  .formatted(name, parser.currentLocation().getLineNr(), reason(e)),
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
        throw e.at("%s, line %,d".formatted(name, number));
      }
    }

    private void put(@Nullable Object value, long number, Supplier<String> text)
        throws IOException {
      Function<Fault, Reject> rejection = fault -> Reject.ofLine(name, number, fault, text.get());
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
