package dev.unreel.pipelines.write.source;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.write.PieceWriter;
import dev.unreel.pipelines.write.RecordSource;
import dev.unreel.pipelines.write.SourceFindings;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.encode.UnfitRecordException;
import dev.unreel.transforms.encode.adapt.FieldMap;
import dev.unreel.transforms.encode.adapt.RecordAdapter;
import dev.unreel.transforms.encode.adapt.TextRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file. Its delimiter and its header are those that name the most fields of the descriptor.
 *
 * @param headerRow how many rows stand above the header, such as a title
 * @param quotesAll whether the header is in quotes, so that quotes do not tell empty text from a
 *     null
 * @param isPart whether it is a part that {@code read} wrote, so that every row is a whole record
 */
public record CsvSource(
    TextFile file,
    Descriptor descriptor,
    char delimiter,
    @Nullable Character decimalMark,
    List<String> header,
    int headerRow,
    boolean quotesAll,
    boolean isPart)
    implements RecordSource {
  private static final int HIGHEST_HEADER = 30;
  private static final String END_OF_FILE = "\u001A";
  private static final String DELIMITERS = ",;\t|";

  /** CSV as a source. Nothing marks a file as CSV, so it is what no other format recognizes. */
  public static final class Format implements RecordFileFormat {
    @Override
    public String name() {
      return "csv";
    }

    @Override
    public List<String> partExtensions() {
      return List.of();
    }

    @Override
    public PartReader openPart(Input file, Schema schema) throws IOException {
      throw new UnreelException(
          file.name(), "CSV cannot be compared", "read into Avro or JSON lines");
    }

    @Override
    public boolean recognizes(FileSample file) {
      return false;
    }

    @Override
    public RecordSource source(FileSample file, Descriptor target, boolean isPart)
        throws IOException {
      return file.isBlank()
          ? new FileSample.Blank(file.input().name())
          : of(file.asText(), file.text(), target, file.choices(), isPart);
    }
  }

  private static CsvSource of(
      TextFile file,
      String sample,
      Descriptor descriptor,
      FileSample.Choices choices,
      boolean isPart)
      throws IOException {
    Map<String, Field> fields = CsvColumns.fieldsByName(descriptor.layout());
    CsvSource best = null;
    long most = 0;
    for (char delimiter :
        (choices.delimiter() != null ? choices.delimiter().toString() : DELIMITERS).toCharArray()) {
      List<CSVRecord> rows = firstRows(sample, delimiter);
      for (int row = 0; row < rows.size(); row++) {
        long named = CsvColumns.named(rows.get(row).toList(), fields);
        if (named > most) {
          most = named;
          boolean quotesAll = sample.startsWith("\"", (int) rows.get(row).getCharacterPosition());
          best =
              new CsvSource(
                  file,
                  descriptor,
                  delimiter,
                  choices.decimalMark(),
                  rows.get(row).toList(),
                  row,
                  quotesAll,
                  isPart);
        }
      }
    }
    if (best == null) {
      throw new DescriptorException(
          new Location(file.name(), 1),
          "this is not Avro or JSON, and as CSV no row names a field of the descriptor",
          "CSV needs a header of field names, which 'unreel layout' lists; for a legacy file use 'unreel convert'");
    }
    FieldFit.require(
        RecordAdapter.forFiles(descriptor, FieldMap.BY_NAME)
            .check(best.columns(new CsvNumbers(null, best.delimiter())).sample()),
        file.name());
    return best;
  }

  private static List<CSVRecord> firstRows(String sample, char delimiter) throws IOException {
    try (CSVParser parser =
        CsvRows.format(delimiter)
            .builder()
            .setTrailingData(true)
            .setLenientEof(true)
            .get()
            .parse(new StringReader(sample))) {
      return parser.stream().limit(HIGHEST_HEADER).toList();
    }
  }

  private CsvColumns columns(CsvNumbers numbers) {
    return new CsvColumns(
        header, descriptor.layout(), numbers, new Location(file.name(), headerRow + 1));
  }

  private CsvRows rows(Reader text, long before) throws IOException {
    // A header with a blank after each delimiter shows that such blanks are not text.
    boolean spaced =
        header.size() > 1 && header.stream().skip(1).allMatch(name -> name.startsWith(" "));
    return new CsvRows(file, text, before, delimiter, spaced);
  }

  /** One pass finds where to cut the file, and how each column spells its numbers. */
  @Override
  public void plan(long splitBytes, Consumer<Piece> pieces) throws IOException {
    CsvNumbers numbers = new CsvNumbers(decimalMark, delimiter);
    Map<Integer, Field> surveyed = decimalMark == null ? columns(numbers).numeric() : Map.of();
    boolean splits = delimiter < 0x80 && file.canSplit(splitBytes);
    List<Run> runs = new ArrayList<>();
    long from = file.start();
    long before = 0;
    if (splits || !surveyed.isEmpty()) {
      try (CsvRows rows = rows(splits ? file.bytes() : file.text(from, TextFile.TO_THE_END), 0)) {
        for (CSVRecord row; (row = rows.next()) != null; ) {
          if (row.getRecordNumber() <= headerRow + 1) {
            continue;
          }
          survey(row, surveyed, splits, numbers);
          long at = file.start() + row.getCharacterPosition();
          if (splits && at - from >= splitBytes) {
            runs.add(new Run(this, numbers, from, at, before));
            from = at;
            before = rows.line() - 1;
          }
        }
      }
    }
    runs.add(new Run(this, numbers, from, TextFile.TO_THE_END, before));
    runs.forEach(pieces);
  }

  /** {@code raw} says that the row has a character for each byte. */
  private void survey(CSVRecord row, Map<Integer, Field> columns, boolean raw, CsvNumbers numbers) {
    columns.forEach(
        (column, field) -> {
          String cell = column < row.size() ? row.get(column) : null;
          if (cell != null) {
            numbers.survey(raw ? file.decode(cell) : cell, field);
          }
        });
  }

  /** The rows between two bytes. {@code before} is the number of lines ahead of them. */
  private record Run(CsvSource csv, CsvNumbers numbers, long from, long to, long before)
      implements Piece {
    @Override
    public void encode(PieceWriter writer) throws IOException {
      csv.encode(this, writer);
    }
  }

  private void encode(Run run, PieceWriter writer) throws IOException {
    CsvColumns columns = columns(run.numbers());
    writer
        .encoder()
        .adapter()
        .check(columns.sample())
        .unused()
        .forEach(FieldFit.warningOfUnused(file.name(), writer));
    try (CsvRows rows = rows(file.text(run.from(), run.to()), run.before())) {
      for (CSVRecord row; (row = rows.next()) != null; ) {
        List<@Nullable String> cells = Arrays.asList(row.values());
        if (quotesAll) {
          cells.replaceAll(cell -> "".equals(cell) ? null : cell);
        }
        if (run.before() == 0 && row.getRecordNumber() <= headerRow + 1) {
          if (row.getRecordNumber() <= headerRow
              && !isBlank(cells)
              && !String.valueOf(cells.get(0)).startsWith("sep=")) {
            writer.findings().warn(file.name() + ": what stands above the header was passed over");
          }
        } else if (isRecord(cells, writer.findings())) {
          if (columns.isLoneNullableText() && "".equals(cells.get(0))) {
            writer
                .findings()
                .warn(
                    file.name()
                        + ": \"\" was taken for empty text, but in a file of one column it may be a null");
          }
          put(columns, cells, rows, writer);
        }
      }
      checkEnd(rows, writer.findings());
    }
  }

  /**
   * A spreadsheet leaves rows of empty cells. Such a row is a record only in a part, or if a cell
   * is in quotes.
   */
  private boolean isRecord(List<@Nullable String> cells, SourceFindings findings) {
    if (cells.size() == 1 && header.size() > 1 && isBlank(cells)) {
      return false;
    }
    if (isPart) {
      return true;
    }
    if (isHeader(cells)) {
      findings.warn(file.name() + ": rows that repeat the header were passed over");
      return false;
    }
    if (cells.stream().allMatch(cell -> cell == null || cell.equals(END_OF_FILE))) {
      findings.warn(
          file.name()
              + ": rows of empty cells were passed over; \"\" in a cell makes one a record");
      return false;
    }
    return true;
  }

  private boolean isHeader(List<@Nullable String> cells) {
    return cells.size() == header.size()
        && IntStream.range(0, cells.size())
            .allMatch(i -> header.get(i).equals(Objects.requireNonNullElse(cells.get(i), "")));
  }

  private static boolean isBlank(List<@Nullable String> cells) {
    return cells.stream()
        .allMatch(cell -> cell == null || cell.isBlank() || cell.equals(END_OF_FILE));
  }

  /** Nothing but the missing line end shows that {@code 12} was once {@code 1268}. */
  private void checkEnd(CsvRows rows, SourceFindings findings) throws IOException {
    if (!rows.endedInCell()) {
      return;
    }
    String place = file.place(rows.line());
    if (isPart) {
      throw new UnreelException(
          place,
          "it has no line end, so the part was cut short",
          "copy it again; or if it is whole, end the line");
    }
    findings.warn(
        place
            + ": it has no line end, so the file may have been cut short; if it is whole, end the line");
  }

  /** A row as CSV, with the quotes that tell an empty cell from a null. */
  private String line(List<@Nullable String> cells) {
    CSVFormat format = CsvRows.format(delimiter);
    return cells.stream()
        .map(cell -> cell == null ? "" : format.format(cell))
        .collect(Collectors.joining(String.valueOf(delimiter)));
  }

  private void put(
      CsvColumns columns, List<@Nullable String> cells, CsvRows rows, PieceWriter writer)
      throws IOException {
    Function<Fault, Reject> rejection =
        fault ->
            Reject.ofLine(
                file.name(), rows.line(), fault, rows.memory().isLarge() ? "" : line(cells));
    try {
      writer.put(new TextRecord(columns.record(cells, rows.memory())), null, rejection);
    } catch (UnfitRecordException e) {
      writer.reject(rejection.apply(e.fault()));
    } catch (RecordMemory.TooLargeException e) {
      throw e.at(file.place(rows.line()));
    }
  }
}
