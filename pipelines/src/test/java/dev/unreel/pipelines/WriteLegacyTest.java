package dev.unreel.pipelines;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.pipelines.report.WriteResult;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.RefusedException;
import dev.unreel.schemas.error.UnreelException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WriteLegacyTest {
  private static final Descriptor STOCK =
      Descriptor.parse("{unreel: 1, record: {fields: [id: zoned(3), cost: 'packed(3,1)']}}");

  @TempDir Path folder;

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String hex(String name) throws IOException {
    return HexFormat.of().formatHex(Files.readAllBytes(folder.resolve(name)));
  }

  @Test
  void aResultTellsWhatWasWrittenChangedAndRejected() throws IOException {
    String csv = file("in.csv", "id;cost\n7;1,25\n1000;1\n8;2,5\n");
    WriteResult result = WriteLegacy.from(csv).withDecimalMark(',').to(STOCK, path("out")).run();

    assertThat(hex("out"), is("f0f0c7012c" + "f0f0c8025c"));
    assertThat(result.outputs(), contains(path("out")));
    assertThat(List.of(result.records(), result.rejected()), contains(2L, 1L));
    assertThat(result.remarks(), is(Map.of("truncated", Map.of("cost", 1L))));
    assertThat(result.warnings(), contains(containsString("cost: 1 value truncated")));
    assertThat(result.firstReject(), containsString("in.csv, line 3: id"));
    assertThat(
        Files.readString(Path.of(result.rejectsFile())),
        containsString("\"line\":3,\"field\":\"id\",\"kind\":\"unfit-value\""));
    assertThat(List.of(result.lacksData(), result.isClean()), contains(true, false));
  }

  @Test
  void aConversionFollowsItsMapAndSaysWhatItLeftOut() throws IOException {
    Descriptor old =
        Descriptor.parse(
            "{unreel: 1, charset: ascii, record: {fields: [key: char(2), note: char(1)]}}");
    WriteResult result =
        WriteLegacy.from(DataSet.of(old, file("old.dat", "42x")))
            .withFieldMap(Path.of(file("map.yaml", "{id: key, cost: {value: 9.5}}")))
            .to(STOCK, path("out"))
            .run();

    assertThat(hex("out"), is("f0f4c2095c"));
    assertThat(result.passedOver(), contains("nothing takes the source's note"));
    assertThat(result.warnings(), empty());
    assertThat(List.of(result.lacksData(), result.isClean()), contains(false, false));
  }

  @Test
  void aDataSetThatIsDividedByKindIsConvertedWhole() throws IOException {
    Descriptor kinds =
        Descriptor.parse(
            """
    unreel: 1
    charset: ascii
    record:
      fields:
        - code: char(1)
        - head: {when: "code = 'H'", fields: [title: char(2)]}
        - item: {when: "code = 'I'", redefines: head, fields: [size: char(2)]}
    """);
    WriteLegacy.from(DataSet.of(kinds, file("in.dat", "HabI12")).byKind())
        .to(kinds, path("out"))
        .run();

    assertThat(Files.readString(folder.resolve("out")), is("HabI12"));
  }

  @Test
  void aPluginsFormatIsASource() throws IOException {
    String pairs = file("in.any", PairsFormat.HEADER + "7 1.5\n8 oops\n");
    WriteResult result = WriteLegacy.from(pairs).to(STOCK, path("out")).run();

    assertThat(hex("out"), is("f0f0c7015c"));
    assertThat(result.firstReject(), containsString("in.any, record 2: cost"));
  }

  @Test
  void aPluginsConversionsTakeValuesOfTheirOutputTypes() throws IOException {
    Descriptor converted =
        Descriptor.parse(
            """
    unreel: 1
    charset: ascii
    record:
      fields:
        - open: {type: char(1), as: yes-no}
        - start: {type: int(16), as: minutes}
        - price: {type: char(4), as: cents}
    """);
    String csv =
        file(
            "in.csv", "open;start;price\ntrue;01:30;12,50\nfalse;01:30:01;12,50\nf;00:00;12,505\n");
    WriteResult result =
        WriteLegacy.from(csv).withDecimalMark(',').to(converted, path("out")).run();
    assertThat(hex("out"), is("59" + "005a" + "31323530"));
    assertThat("a second, and half a cent, cannot be stored", result.rejected(), is(2L));

    WriteLegacy.from(DataSet.of(converted, path("out"))).to(converted, path("copy")).run();
    assertThat(hex("copy"), is("59" + "005a" + "31323530"));
  }

  @Test
  void neitherAnInputNorEarlierOutputIsReplaced() throws IOException {
    String json = file("in.jsonl", "{\"id\": 1, \"cost\": 2}\n");
    WriteLegacy write = WriteLegacy.from(json).to(STOCK, file("out", "a"));
    WriteLegacy overwriting = write.withOverwrite();

    assertThrows(RefusedException.class, write::run);
    assertThrows(RefusedException.class, () -> overwriting.to(STOCK, json).run());
    assertThat(hex("out"), is("61"));
    assertThat(overwriting.run().isClean(), is(true));
    assertThat(hex("out"), is("f0f0c1020c"));
  }

  @Test
  void aWorkersFailureArrivesAsItsDiagnosticAndLeavesNothing() throws IOException {
    WriteLegacy write = WriteLegacy.from(file("in.csv", "id,cost\n1,\"2\n")).to(STOCK, path("out"));
    UnreelException failure = assertThrows(UnreelException.class, write::run);

    assertThat(failure.diagnostic().where(), is(path("in.csv") + ", line 2"));
    assertThat(List.of(folder.toFile().list()), contains("in.csv"));
  }

  @Test
  void settingsThatCannotApplyAreRefused() throws IOException {
    WriteLegacy write = WriteLegacy.from(file("in.csv", "id,cost\n1,2\n")).to(STOCK, path("out"));

    assertThrows(
        RefusedException.class, () -> write.withFieldMap(folder.resolve("map.yaml")).run());
    assertThrows(IllegalArgumentException.class, () -> write.withDelimiter('"'));
    assertThrows(IllegalArgumentException.class, () -> write.withDecimalMark(';'));
    assertThat(
        assertThrows(IllegalArgumentException.class, () -> write.withFormat("xml")).getMessage(),
        containsString("avro, jsonl, csv"));
  }
}
