package dev.unreel.pipelines.write.source;

import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** The rows of CSV, each with the line that it starts on. No row may outgrow the memory. */
final class CsvRows implements Closeable {
  /** A character lies in a buffer that doubles as it grows, and then in its cell. */
  private static final int CHARACTER_BYTES = 6;

  private final TextFile file;
  private final char delimiter;
  private final RecordMemory memory = new RecordMemory();
  private final CSVParser parser;
  private final Iterator<CSVRecord> rows;
  private final long before;
  private long line;
  private char last;

  /** Reads part of a file. {@code before} is the number of lines ahead of that part. */
  CsvRows(TextFile file, Reader text, long before, char delimiter, boolean trims)
      throws IOException {
    this.file = file;
    this.delimiter = delimiter;
    this.before = before;
    this.parser =
        format(delimiter)
            .builder()
            .setIgnoreSurroundingSpaces(trims)
            // An empty cell is then null, unless it is in quotes.
            .setQuoteMode(QuoteMode.ALL_NON_NULL)
            .get()
            .parse(new Meter(text));
    this.rows = parser.iterator();
  }

  /** Blanks around a cell are kept, since they may be part of its text. */
  static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180.builder().setDelimiter(delimiter).get();
  }

  /** Null after the last row. */
  @Nullable CSVRecord next() throws IOException {
    memory.close();
    long start = before + parser.getCurrentLineNumber() + 1;
    try {
      if (!rows.hasNext()) {
        return null;
      }
      line = start;
      return rows.next();
    } catch (RecordMemory.TooLargeException e) {
      throw new UnreelException(
          file.place(start),
          "the row does not end, or is too large for the memory",
          "close any quote that it opens; or else " + RecordMemory.HINT);
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new UnreelException(
            Diagnostic.at(
                file.place(start),
                "a quoted cell is not closed where it ends",
                "write a quote inside a quoted cell twice"),
            e);
      }
      throw e.getCause() instanceof CharacterCodingException
          ? file.undecodable()
          : new IOException(e.getMessage(), e);
    }
  }

  /** The line that the last row started on. */
  long line() {
    return line;
  }

  /** The memory of the last row. Values that are parsed from its cells are added to it. */
  RecordMemory memory() {
    return memory;
  }

  /** Whether the text, once it has all been read, ended where a cell might have gone on. */
  boolean endedInCell() {
    return "\r\n\"\u001A\0".indexOf(last) < 0;
  }

  @Override
  public void close() throws IOException {
    try (memory) {
      parser.close();
    }
  }

  /** Charges all that the parser reads to the row that it is in. */
  private final class Meter extends FilterReader {
    private boolean quoted;

    Meter(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] target, int from, int most) throws IOException {
      int count = in.read(target, from, most);
      long cells = 0;
      for (int i = from; i < from + count; i++) {
        last = target[i];
        // A stray quote in a cell must not hide the cells of later lines.
        quoted = last == '"' ? !quoted : quoted && last != '\n';
        cells += last == delimiter && !quoted ? 1 : 0;
      }
      memory.take(cells * RecordMemory.VALUE_BYTES + (long) Math.max(0, count) * CHARACTER_BYTES);
      return count;
    }
  }
}
