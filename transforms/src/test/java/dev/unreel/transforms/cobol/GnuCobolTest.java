package dev.unreel.transforms.cobol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.testing.Outside;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.decode.RecordDecoder;
import dev.unreel.transforms.encode.adapt.RecordAdapter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.avro.Conversions;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GnuCOBOL compiles random copybooks and writes their records; our offsets and values agree. */
class GnuCobolTest {
  private static final int SLOT = 4000;
  private static final String HEAD =
      """
      IDENTIFICATION DIVISION. PROGRAM-ID. JUDGE.
      ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
      SELECT SLOTS ASSIGN TO "./records.dat".
      SELECT OURS ASSIGN TO "./ours.dat".
      DATA DIVISION. FILE SECTION. FD SLOTS. 01 SLOT PIC X(4000).
      FD OURS. 01 OUR-SLOT PIC X(4000).
      WORKING-STORAGE SECTION.
      01 P USAGE POINTER. 01 PN REDEFINES P PIC 9(18) COMP-5.
      01 Q USAGE POINTER. 01 QN REDEFINES Q PIC 9(18) COMP-5.
      01 SHOWN PIC 9(5).
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"ibm, ibm, 0, 60", "default, gnucobol, 100, 20", "mf-strict, micro-focus, 200, 20"})
  void randomRecordsHaveItsOffsetsAndValues(String standard, String dialect, int seed, int count)
      throws Exception {
    List<RandomCopybook> books =
        IntStream.range(seed, seed + count).mapToObj(RandomCopybook::new).toList();
    StringBuilder data = new StringBuilder();
    StringBuilder procedure = new StringBuilder();
    for (RandomCopybook book : books) {
      data.append(book.text());
      procedure.append(statements(book));
    }
    Iterator<String> shown = run(standard, data.toString(), procedure.toString()).iterator();
    byte[] records = Files.readAllBytes(folder.resolve("records.dat"));
    for (int i = 0; i < books.size(); i++) {
      RandomCopybook book = books.get(i);
      Layout layout = layout(book.text(), dialect);
      assertThat(book.text(), layout.size().most() / 8, is(Long.valueOf(shown.next())));
      GenericRecord record = RecordDecoder.of(layout).decode(records, i * SLOT * 8L, SLOT * 8L);
      for (RandomCopybook.Leaf leaf : book.leaves) {
        String context = leaf.reference() + " of\n" + book.text();
        if (isFirst(leaf)) {
          long offset = field(layout, leaf.reference()).offset().most() / 8;
          assertThat(context, offset, is(Long.valueOf(shown.next())));
        }
        assertThat(context, plain(valueAt(record, leaf.steps())), is(plain(leaf.value())));
      }
    }
  }

  /**
   * The expected offsets follow the USAGE and SYNCHRONIZED clauses of IBM's language reference.
   * GnuCOBOL puts the last item elsewhere, so the random copybooks avoid these, and the manual
   * wins.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a long binary item needs only a fullword | 2 A PIC X. 2 Z PIC S9(18) COMP SYNC. | Z | 4
          a short COMP-5 item is a halfword | 2 A PIC S99 COMP-5. 2 Z PIC X. | Z | 2
          an element's slack follows its last item | 2 T OCCURS 2. 3 B PIC S9(9) COMP SYNC. 3 Z PIC X. | Z(1) | 4
          slack before a table is no part of it | 2 A PIC X. 2 T OCCURS 2. 3 B PIC S9(9) COMP SYNC. 2 Z PIC X. | Z | 12
          """)
  void manualWinsWhereGnuCobolDepartsFromIt(String rule, String entries, String item, long offset)
      throws Exception {
    String copybook = "01 R. " + entries + "\n";
    assertThat(rule, field(layout(copybook, "ibm"), item).offset().least() / 8, is(offset));
    long theirs = Long.parseLong(run("ibm", copybook, showOffset("R", item)).get(0));
    assertThat("GnuCOBOL departs here: " + rule, theirs, not(offset));
  }

  @Test
  void itReadsTheRecordsThatWeWrite() throws Exception {
    StringBuilder data = new StringBuilder();
    StringBuilder procedure = new StringBuilder("CLOSE SLOTS. OPEN INPUT OURS.\n");
    BitBuffer records = new BitBuffer();
    List<RandomCopybook.Leaf> expected = new ArrayList<>();
    for (int seed = 300; seed < 325; seed++) {
      RandomCopybook book = new RandomCopybook(seed);
      Map<String, Object> record = new HashMap<>();
      data.append(book.text());
      procedure.append(
          "MOVE %d TO %sN READ OURS INTO %s.\n"
              .formatted(RandomCopybook.MOST_ELEMENTS, book.name, book.name));
      for (RandomCopybook.Leaf leaf : book.leaves) {
        put(record, leaf.steps(), leaf.value());
        procedure.append(display(leaf, book));
        expected.add(leaf);
      }
      RecordAdapter adapter = RecordAdapter.of(layout(book.text(), "gnucobol"));
      adapter.encoder().setLength(SLOT * 8L);
      adapter.encode(record, records);
    }
    Files.write(folder.resolve("ours.dat"), records.toByteArray());
    data.append("01 LARGE PIC -9(28).9(9). 01 SMALL PIC -9(9).9(28). 01 HELD PIC X(40).\n");
    Iterator<String> shown =
        run("default", data.toString(), procedure + "CLOSE OURS. OPEN OUTPUT SLOTS.\n").iterator();
    for (RandomCopybook.Leaf leaf : expected) {
      String line = shown.next().stripTrailing();
      Object value = leaf.value() instanceof BigDecimal ? new BigDecimal(line.strip()) : line;
      assertThat(leaf.reference(), plain(value), is(plain(leaf.value())));
    }
  }

  /**
   * An edited item shows its value only if it has the characters that GnuCOBOL gives that value.
   */
  private static String display(RandomCopybook.Leaf leaf, RandomCopybook book) {
    String item = leaf.reference();
    if (!(leaf.value() instanceof BigDecimal number)) {
      return "DISPLAY " + item + "\n";
    }
    String name = item.replaceFirst("\\(.*", "");
    if (book.text().lines().anyMatch(line -> line.matches(".* " + name + " .*PIC \\S*\\.[9Z].*"))) {
      return "MOVE %1$s(1:) TO HELD COMPUTE %1$s = %2$s IF %1$s(1:) = HELD DISPLAY '%2$s' ELSE DISPLAY HELD END-IF\n"
          .formatted(item, number.toPlainString());
    }
    return "MOVE %1$s TO %2$s DISPLAY %2$s\n"
        .formatted(item, number.scale() > 9 ? "SMALL" : "LARGE");
  }

  /** Puts a value into maps and lists that grow as needed, and gives the outermost. */
  @SuppressWarnings("unchecked")
  private static Object put(@Nullable Object holder, List<Object> steps, Object value) {
    if (steps.isEmpty()) {
      return value;
    }
    List<Object> rest = steps.subList(1, steps.size());
    if (steps.get(0) instanceof Integer index) {
      List<Object> list = holder == null ? new ArrayList<>() : (List<Object>) holder;
      if (index == list.size()) {
        list.add(put(null, rest, value));
      } else {
        put(list.get(index), rest, value);
      }
      return list;
    }
    Map<Object, Object> map = holder == null ? new HashMap<>() : (Map<Object, Object>) holder;
    map.put(steps.get(0), put(map.get(steps.get(0)), rest, value));
    return map;
  }

  private static String statements(RandomCopybook book) {
    StringBuilder text = new StringBuilder();
    text.append("MOVE %d TO %sN\n".formatted(RandomCopybook.MOST_ELEMENTS, book.name));
    text.append("MOVE FUNCTION LENGTH(%s) TO SHOWN DISPLAY SHOWN\n".formatted(book.name));
    book.leaves.stream()
        .filter(GnuCobolTest::isFirst)
        .forEach(leaf -> text.append(showOffset(book.name, leaf.reference())));
    text.append("MOVE %d TO %sN\n".formatted(book.count, book.name));
    for (RandomCopybook.Leaf leaf : book.leaves) {
      text.append(
          leaf.value() instanceof BigDecimal number
              ? "COMPUTE %s = %s\n".formatted(leaf.reference(), number.toPlainString())
              : "MOVE '%s' TO %s\n".formatted(leaf.value(), leaf.reference()));
    }
    return text + "WRITE SLOT FROM " + book.name + ".\n";
  }

  private static String showOffset(String record, String item) {
    return "SET P TO ADDRESS OF %s SET Q TO ADDRESS OF %s COMPUTE SHOWN = QN - PN DISPLAY SHOWN\n"
        .formatted(record, item);
  }

  private static boolean isFirst(RandomCopybook.Leaf leaf) {
    return leaf.steps().stream().allMatch(step -> !(step instanceof Integer index) || index == 0);
  }

  private static Field field(Layout layout, String reference) {
    String name = reference.replaceFirst("\\(.*", "");
    return layout.fields().stream().filter(f -> f.name().equals(name)).findFirst().orElseThrow();
  }

  private static Object valueAt(GenericRecord record, List<Object> steps) {
    Object value = record;
    Schema schema = record.getSchema();
    for (Object step : steps) {
      if (step instanceof Integer index) {
        value = ((List<?>) value).get(index);
        schema = schema.getElementType();
      } else {
        value = ((GenericRecord) value).get((String) step);
        schema = schema.getField((String) step).schema();
      }
      schema = schema.isUnion() ? schema.getTypes().get(1) : schema;
    }
    return value instanceof ByteBuffer bytes
        ? new Conversions.DecimalConversion().fromBytes(bytes, schema, schema.getLogicalType())
        : value;
  }

  private static String plain(Object value) {
    return value instanceof Number
        ? new BigDecimal(value.toString()).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }

  private Layout layout(String copybook, String dialect) throws IOException {
    Path file = Files.writeString(folder.resolve("record.cpy"), copybook);
    // The programs are compiled with ODOSLIDE, without which cobc gets their records' lengths
    // wrong.
    return Descriptor.ofCopybook(
            file, Map.of("machine", "modern", "record.dialect", dialect, "record.reserve", "false"))
        .layout();
  }

  private List<String> run(String standard, String data, String procedure) throws Exception {
    Files.writeString(
        folder.resolve("judge.cob"),
        HEAD
            + data
            + "PROCEDURE DIVISION. OPEN OUTPUT SLOTS.\n"
            + procedure
            + "CLOSE SLOTS. STOP RUN.\n");
    execute(
        Outside.program("cobc"),
        "-x",
        "-free",
        "-w",
        "-std=" + standard,
        "-fcomplex-odo",
        "-fodoslide",
        "judge.cob");
    return execute("./judge").lines().toList();
  }

  private String execute(String... command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(output, process.waitFor(), is(0));
    return output;
  }
}
