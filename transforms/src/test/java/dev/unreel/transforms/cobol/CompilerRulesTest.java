package dev.unreel.transforms.cobol;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Names;
import dev.unreel.testing.Outside;
import dev.unreel.transforms.record.RecordCodec;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules that a compiler follows without a word in the copybook. */
class CompilerRulesTest {
  private static final String PROGRAM =
      "IDENTIFICATION DIVISION. PROGRAM-ID. %s. DATA DIVISION. WORKING-STORAGE SECTION. %s";

  @TempDir Path folder;

  /** A 9-bit byte is a zero bit and two digits. */
  @ParameterizedTest
  @CsvSource({
    "9(3) COMP-5,   123, 0 0000 0001 0 0010 0011",
    "S9(2) COMP-5,  -12, 0 0000 0001 0 0010 1101",
    "S9(3) COMP-5,  123, 0 0001 0010 0 0011 1100",
    "9(3) COMP,     123, 0 0000 0001 0 0010 0011",
    "S9(3) COMP-8, -123, 0 1101 0001 0 0010 0011",
    "9(3) COMP-8,   123, 0 0001 0010 0 0011 0000"
  })
  void multicsPutsASpareDigitFirst(String picture, int value, String bits) throws IOException {
    RecordCodec codec = RecordCodec.of(load("1 R. 2 A PIC " + picture + ".", "machine", "multics"));
    byte[] record = codec.encode(Map.of("A", value));

    assertThat(
        new BigInteger(1, record).shiftRight(6), is(new BigInteger(bits.replace(" ", ""), 2)));
    assertThat(codec.decode(record, 0, 18).get("A"), is(value));
  }

  @ParameterizedTest
  @CsvSource({
    "2 K PIC X. 2 Z COMP-6., 36",
    "2 K PIC X. 2 Z COMP-7., 18",
    "2 K PIC X(3). 2 G. 3 Z COMP-7., 36",
    "2 K PIC X. 2 Z COMP-6 OCCURS 2., 36",
    "2 T OCCURS 2. 3 K PIC X. 3 N COMP-6. 2 Z PIC X., 144",
    "2 K PIC X. 2 Z PIC 9 COMP-8., 9"
  })
  void multicsAlignsBinaryItems(String entries, long offset) throws IOException {
    assertThat(offsetOfZ(load("1 R. " + entries, "machine", "multics")), is(offset));
  }

  @ParameterizedTest
  @CsvSource({
    "2 T PIC X OCCURS 1 TO 3 DEPENDING N. 2 Z PIC X., 4, 5",
    "2 G. 3 T PIC X OCCURS 1 TO 3 DEPENDING N. 2 Z PIC X., 4, 5",
    "2 T PIC X OCCURS 1 TO 3 DEPENDING N. 2 Z PIC X OCCURS 1 TO 3 DEPENDING N., 4, 4",
    "2 G OCCURS 2. 3 T PIC X OCCURS 1 TO 3 DEPENDING N. 2 Z PIC X., 7, 8",
    "2 Z OCCURS 1 TO 2 DEPENDING N. 3 T PIC X OCCURS 1 TO 3 DEPENDING N., 1, 1"
  })
  void microFocusKeepsTheRoomOfEveryTableButTheLast(String entries, long offset, long least)
      throws IOException {
    Descriptor descriptor = load("1 R. 2 N PIC 9. " + entries, "record.dialect", "micro-focus");

    assertThat(offsetOfZ(descriptor), is(offset * 8));
    assertThat(descriptor.layout().size().least(), is(least * 8));
    assertThat(offsetOfZ(descriptor.with("record.reserve", "false")), is(8L));
  }

  /** The cases are those of the RECORDING MODE clause in IBM's language reference. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FD F. 1 A. 2 N PIC 9. 2 T PIC X OCCURS 1 TO 3 DEPENDING N. | record.name     | R       | V
          FD F. 1 A PIC X(4). 1 B PIC X(6).                          | record.name     | R       | V
          FD F. 1 A PIC X(4). 1 B PIC X(6).                          | record.pick     | A       | V
          FD F DATA RECORDS A B. 1 A PIC X(4). 1 B PIC X(6).         | record.name     | R       | V
          FD F. 1 A PIC X(4). 1 B PIC S9(9) COMP.                    | record.name     | R       | FIXED
          FD F. 1 A PIC X(4). 1 B TYPE OTHER.                        | record.pick     | A       | FIXED
          FD F. 1 A PIC X(4). FD G. 1 B PIC X(6).                    | record.pick     | F       | FIXED
          FD F RECORD 6. 1 A PIC X(4). 1 B PIC X(6).                 | record.name     | R       | FIXED
          FD F RECORDING F. 1 A PIC X(4). 1 B PIC X(6).              | record.name     | R       | FIXED
          1 A PIC X(4). 1 B PIC X(6).                                | record.name     | R       | FIXED
          FD F. 1 A PIC X(4). 1 B PIC X(6).                          | storage.length  | 6 bytes | FIXED
          FD F. 1 A PIC X(4). 1 B PIC X(6).                          | old-rules       | fixed-fd | FIXED
          """)
  void anFdWithNoModeIsVariableIfItsRecordsAre(String source, String key, String value, String kind)
      throws IOException {
    assertThat(load(source, key, value).storage().framing().name(null), is(Names.key(kind)));
  }

  @ParameterizedTest
  @CsvSource({"GETCUST.cbl, GETCUST.cpy", "GETCUST.cob, GETCUST.cbl", "GETCUST, GETCUST.cpy"})
  void copyTakesTheMemberThatCobcTakes(String beside, String onPath) throws Exception {
    Path caller = write("src/CALLER.cbl", PROGRAM.formatted("CALLER", "COPY GETCUST."));
    write("src/" + beside, "01 R PIC X(4).");
    write("lib/" + onPath, "01 R PIC X(30).");
    Descriptor descriptor = Descriptor.ofCopybook(caller, path("record.copy-path"));

    assertThat(
        Outside.output(folder, "cobc", "-E", "-I", "lib", "src/CALLER.cbl"),
        containsString("X(" + descriptor.layout().size().most() / 8 + ")"));
  }

  @Test
  void aProgramIsNeverCopied() throws IOException {
    Path caller = write("src/CALLER.cbl", PROGRAM.formatted("CALLER", "COPY GETCUST."));
    write("src/GETCUST.cbl", PROGRAM.formatted("GETCUST", "01 R PIC X(4)."));

    assertThat(
        assertThrows(DescriptorException.class, () -> Descriptor.ofCopybook(caller)).getMessage(),
        containsString("GETCUST.cbl is a program"));
  }

  @ParameterizedTest
  @CsvSource({"caller.pli", "getcust.pli"})
  void includePassesOverAProgramOfTheMembersName(String caller) throws IOException {
    write("src/getcust.pli", "getcust: proc; dcl 1 r, 2 a char(4); end;");
    write("lib/getcust.inc", "dcl 1 r, 2 a char(30);");
    Path source = write("src/" + caller, "%include getcust;");

    assertThat(
        Descriptor.ofPli(source, path("record.include-path")).layout().size().most(), is(240L));
  }

  private Map<String, String> path(String key) {
    return Map.of(key, "'" + folder.resolve("lib") + "'");
  }

  private static long offsetOfZ(Descriptor descriptor) {
    Field last =
        descriptor.layout().fields().stream()
            .filter(f -> f.name().equals("Z"))
            .findAny()
            .orElseThrow();
    return last.offset().least();
  }

  private Descriptor load(String source, String key, String value) throws IOException {
    return Descriptor.ofCopybook(write("r.cpy", source), Map.of(key, value));
  }

  private Path write(String name, String source) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, source.replace(". ", ".\n").indent(7));
  }
}
