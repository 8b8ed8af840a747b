package dev.unreel.transforms.fuzz;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.transforms.record.RecordCodec;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Descriptors and declarations as editors, terminals and web pages leave them. */
class SavedFormsTest {
  private static final Map<String, String> SOURCES =
      Map.of(
          "d.yaml", "# %s\nrecord:\n  fields:\n    - A: char(2)\n",
          "r.cpy", "      * %s\n       01 R.\n          05 A PIC XX.\n",
          "r.pli", " /* %s */\n dcl 1 r,\n   2 A char(2);\n");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "windows-31j, 在庫の表",
    "windows-1252, “café” €",
    "UTF-32, é",
    "x-UTF-32LE-BOM, é",
    "UTF-8, a\u001Bb"
  })
  void aCommentMayBeInAnyEncoding(String charset, String comment) throws IOException {
    String mark = charset.equals("UTF-32") ? "\uFEFF" : "";
    assertEachReads(text -> mark + text.formatted(comment), Charset.forName(charset));
  }

  @Test
  void dropsTheFenceOfMarkdown() throws IOException {
    assertEachReads(text -> "```text\n" + text + "```\n", StandardCharsets.UTF_8);
  }

  @Test
  void dropsTheColoursOfATerminal() throws IOException {
    assertEachReads(
        text -> text.replaceAll("(?m)^.+$", "\u001B[1;32m$0\u001B[0m"), StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'    - a:\u00A0char(2)'                       | UTF-8 | line 3: this has the no-break space",
        "'\u00A0\u00A0\u00A0\u00A0- a: char(2)'        | UTF-8 | line 3: this has the no-break space",
        "'    - a\u200B: char(2)'                      | UTF-8 | line 3: this has the zero width space",
        "'    - a: {type: char(3), null-if: “N/A”}'    | UTF-8 | left double quotation mark (U+201C)",
        "'    – a: char(2)'                            | UTF-8 | line 3: this has the en dash",
        "'    - a: {type: char(3), null-if: \"ｱ\"}'    | windows-31j | line 3: this is not ASCII, and the file is not in UTF-8",
        "'    - a: char(2)\u0007'                      | UTF-8 | line 3: there is a control character"
      })
  void namesACharacterThatIsNotWhatItSeems(String line, String charset, String message)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("d.yaml"),
            "record:\n  fields:\n" + line + "\n",
            Charset.forName(charset));
    assertThat(
        assertThrows(DescriptorException.class, () -> load(file)).getMessage(),
        containsString(message));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"r.cpy | 01 R. COPY M. 05 Z PIC X.", "r.pli | dcl 1 r, %include M; 2 z char(1);"})
  void refusesAnEmptyMember(String name, String source) throws IOException {
    Files.writeString(folder.resolve("M.cpy"), "");
    Path file = Files.writeString(folder.resolve(name), source);
    assertThat(
        assertThrows(DescriptorException.class, () -> load(file)).getMessage(),
        containsString("M.cpy: the file is empty"));
  }

  @Test
  void passesOverAFolderWithTheNameOfAMember() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("M")).resolve("M.cpy"), "05 A PIC XX.");
    Path file = Files.writeString(folder.resolve("r.cpy"), "01 R. COPY M.");
    assertReads(
        Descriptor.ofCopybook(file, Map.of("record.copy-path", "'" + folder.resolve("M") + "'")));
  }

  @Test
  void matchesAnAccentThatWasTypedApartFromItsLetter() {
    Descriptor descriptor =
        Descriptor.parse(
            "record: {fields: [a: char(1), b: {type: uint(8), when: a = \"E\u0301\"}]}");
    // Code page 037 has É at 0x71.
    assertThat(RecordCodec.of(descriptor).decode(new byte[] {0x71, 5}).get("b"), is(5));
  }

  private void assertEachReads(UnaryOperator<String> change, Charset charset) throws IOException {
    for (Map.Entry<String, String> source : SOURCES.entrySet()) {
      assertReads(
          load(
              Files.writeString(
                  folder.resolve(source.getKey()), change.apply(source.getValue()), charset)));
    }
  }

  private static void assertReads(Descriptor descriptor) {
    byte[] record = {(byte) 0xD6, (byte) 0xD2};
    assertThat(RecordCodec.of(descriptor).decode(record).toString(), is("{\"A\": \"OK\"}"));
  }

  private static Descriptor load(Path file) {
    String name = file.toString();
    return name.endsWith(".cpy")
        ? Descriptor.ofCopybook(file)
        : name.endsWith(".pli") ? Descriptor.ofPli(file) : Descriptor.load(file);
  }
}
