package dev.unreel.connector.plugin;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.connector.Audit;
import dev.unreel.connector.Scan;
import dev.unreel.connector.Tape;
import dev.unreel.connector.framing.FramingTrial;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.connector.write.ImageWriter;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.source.DescriptorException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the formats of {@link OutsidePlugin} get from the connector without asking. */
class OutsidePluginTest {
  private static final String TINY = "54494E59 ";

  @TempDir Path folder;

  /**
   * A reject is {@code !}. Each scan also checks the bit account, and that ranges agree with it.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sound                 | a.dat  |           | 7E02010203 7E010505 7E02FF0201 | 0102 05 ff02
          its own key           | a.dat  | sync: 170 | AA010505                       | 05
          wrong sum             | a.dat  |           | 7E02010204 7E010505            | ! 05
          wrong sum, last       | a.dat  |           | 7E010505 7E02010204            | 05 !
          wrong length          | a.dat  |           | 7E010505 7E03010203 7E010505   | 05 !
          wrong sync byte       | a.dat  |           | 7E010505 7F010606 7E010707     | 05 !
          cut in the data       | a.dat  |           | 7E010505 7E0401                | 05 !
          cut in the header     | a.dat  |           | 7E010505 7E                    | 05 !
          above its length      | a.dat  | length: 1 bytes | 7E010505 7E02010203      | 05 !
          across blocks         | a.tiny |           | 54494E59 03 7E0201 06 0203 7E010505 00 00 | 0102 05
          damage ends at a block | a.tiny | spanning: false | 54494E59 04 7F010606 04 7E010505 00 00 | ! 05
          """)
  void aFramingIsReadSplitAndRestored(
      String what, String name, String keys, String hex, String records) throws IOException {
    Descriptor descriptor =
        Scan.descriptor("ibm", "framing: summed, " + Objects.toString(keys, ""), "char(1)");
    assertThat(scan(descriptor, name, hex).hex(), is(records));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          by its extension | a.tiny |                 | 04 C1C2C3C4 00 04 C5C6C7C8 00 00 | 1ABCD 2EFGH
          by its content   | a.dat  |                 | 08 C1C2C3C4C5C6C7C8 00 00         | 1ABCD 1EFGH
          by its name      | a.aws  | container: tiny | 04 C1C2C3C4 00 00                 | 1ABCD
          cut short        | a.tiny |                 | 04 C1C2C3C4 08 C5C6C7C8           | 1ABCD !
          """)
  void aContainerIsFoundReadAndRestored(
      String what, String name, String keys, String hex, String records) throws IOException {
    Descriptor descriptor = Scan.descriptor("ibm", Objects.toString(keys, ""), "char(4)");
    assertThat(scan(descriptor, name, TINY + hex).text(), is(records));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.dat  |                                      | 7E02010203 7E010505
          a.tiny | block-size: 6 bytes                  | 54494E59 06 7E020102037E 03 010505 00 00
          a.tiny | block-size: 6 bytes, spanning: false | 54494E59 05 7E02010203 04 7E010505 00 00
          a.tiny |                                      | 54494E59 09 7E02010203 7E010505 00 00
          """)
  void bothAreWritten(String name, String keys, String hex) throws IOException {
    Descriptor descriptor =
        Scan.descriptor("ibm", "framing: summed, " + Objects.toString(keys, ""), "char(2)");
    assertThat(write(descriptor, name, "0102", "05"), is(hex.replace(" ", "")));
  }

  @Test
  void aContainerGetsLabels() throws IOException {
    Descriptor labelled = Scan.descriptor("ibm", "framing: vb, data-set: PAY", "char(4)");
    String image = write(labelled, "a.tiny", "C1C2", "C3");
    Scan scan = scan(Scan.descriptor("ibm", "files: PAY", "char(4)"), "b.dat", image);
    assertThat(scan.text(), is("1AB 1C"));
    assertThat(scan.warnings(), empty());
  }

  @Test
  void aRecordThatTheHeaderCannotCountIsRefused() throws IOException {
    ImageWriter writer =
        ImageWriter.trial(Scan.descriptor("ibm", "framing: summed", "char(256)"), "a.dat");
    assertThat(writer.put(new byte[256], 0, 255 * 8), nullValue());
    assertThat(writer.put(new byte[256], 0, 256 * 8), containsString("has 256 bytes"));
  }

  @Test
  void inspectIsToldToTryTheFraming() {
    assertThat(
        FramingTrial.all(Machines.named("ibm"), true),
        hasItem(new FramingTrial(Map.of("framing", "summed"), FramingTrial.Evidence.CHECKED)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          framing: fixd                   | did you mean 'fixed'?
          framing: sumed                  | did you mean 'summed'?
          container: tinny                | did you mean 'tiny'?
          container: cartridge            | simh, e11, tpc, aws, het, p7b
          framing: summed, synk: 1        | did you mean 'sync'?
          framing: summed, sync: 256      | from 0 to 255
          framing: vb, sync: 1            | one that uses it: summed
          framing: summed, line-end: lf   | one that uses it: lines
          """)
  void aWrongNameOrKeyIsRefusedOnLoading(String keys, String hint) {
    String yaml = "record: {fields: [a: char(1)]}\nstorage: {" + keys + "}";
    DescriptorException error =
        assertThrows(DescriptorException.class, () -> Descriptor.parse(yaml));
    assertThat(error.hint(), containsString(hint));
    assertThat(error.location().line(), is(2));
  }

  private Scan scan(Descriptor descriptor, String name, String hex) throws IOException {
    Path file = Files.write(folder.resolve(name), Tape.bytes(hex));
    new Audit(descriptor.withResidue(), LocalInput.of(file), Files.size(file)).checkRestoring();
    return Scan.of(descriptor, file);
  }

  private static String write(Descriptor descriptor, String name, String... records)
      throws IOException {
    ByteArrayOutputStream image = new ByteArrayOutputStream();
    ImageWriter writer = ImageWriter.open(descriptor, name, reel -> image);
    for (String record : records) {
      assertThat(writer.put(Tape.bytes(record), 0, record.length() * 4L), nullValue());
    }
    writer.finish();
    return HexFormat.of().withUpperCase().formatHex(image.toByteArray());
  }
}
