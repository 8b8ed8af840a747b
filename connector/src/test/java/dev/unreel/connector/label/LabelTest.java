package dev.unreel.connector.label;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.connector.container.Block;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelTest {
  @ParameterizedTest
  @CsvSource({
    "IBM037,   F9F9F9F9, 9999",
    "IBM037,   6F002710, 10000",
    "IBM037,   6F002815, 10261",
    "IBM037,   6F002825, 10277",
    "IBM037,   6F00FA00, 64000",
    "US-ASCII, 3F00FA00, 64000",
    "IBM037,   6F6F6F6F, 0"
  })
  void aFilesNumberIsDigitsOrElseBinary(String charset, String field, long number) {
    byte[] card = "%-80s".formatted("HDR1PAYROLL").getBytes(Charset.forName(charset));
    System.arraycopy(HexFormat.of().parseHex(field), 0, card, 31, 4);
    Label label = Label.of(new Block(Block.Kind.DATA, 0, 0, card, 640, ""));
    assertThat(label.sequence(), is(number));
  }
}
