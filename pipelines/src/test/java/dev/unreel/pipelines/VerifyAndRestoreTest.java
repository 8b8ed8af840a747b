package dev.unreel.pipelines;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.pipelines.report.RestoreResult.Likeness;
import dev.unreel.pipelines.report.RestoreResult.RestoredFile;
import dev.unreel.pipelines.report.Verification;
import dev.unreel.pipelines.report.Verification.Verdict;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.RefusedException;
import dev.unreel.schemas.source.DescriptorException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyAndRestoreTest {
  private static final Descriptor PRICES =
      Descriptor.parse("{unreel: 1, record: {fields: [id: packed(1), cost: 'packed(3,1)']}}");

  /** 7 and 1.5, then 8 and 20.0. */
  private static final String TWO = "7c015c" + "8c200c";

  @TempDir Path folder;

  private DataSet data(String hex) throws IOException {
    Files.write(folder.resolve("in.dat"), HexFormat.of().parseHex(hex));
    return DataSet.of(PRICES, folder + "/in.dat");
  }

  private String keep(DataSet data) throws IOException {
    Transfer.from(data).to(folder + "/kept").withFormat("jsonl").withLossless().run();
    return folder + "/kept";
  }

  private static String hex(RestoredFile file) throws IOException {
    return HexFormat.of().formatHex(Files.readAllBytes(Path.of(file.name())));
  }

  @Test
  void aDataSetIsVerifiedByItself() throws IOException {
    // The second record has the sign F, and the third a bad digit.
    Verification result = Verify.of(data("7c015c" + "8f200c" + "9caa0c")).run();

    assertThat(result.verdict(), is(Verdict.EQUAL_IN_VALUE));
    assertThat(
        List.of(result.identical(), result.equalInValue(), result.rejected()),
        contains(1L, 1L, 1L));
    assertThat(result.controlTotals().get("cost").sum(), is("21.5"));
    assertThat(List.of(result.lacksData(), result.isClean()), contains(true, false));
    assertThat(result.toJson(), not(containsString("clean")));
  }

  @Test
  void aLosslessFolderIsVerifiedAndRestoredWithNoDescriptor() throws IOException {
    DataSet data = data("7f015c" + "9caa0c");
    String kept = keep(data);
    assertThat(Verify.of(data.inputs()).against(kept).run().verdict(), is(Verdict.IDENTICAL));

    RestoredFile file = Restore.from(kept).to(folder + "/back").run().files().get(0);
    assertThat(hex(file), is("7f015c" + "9caa0c"));
    assertThat(
        List.of(file.original(), file.likeness()),
        contains(folder + "/in.dat", Likeness.IDENTICAL));
  }

  @Test
  void anEditIsFoundAndRestored() throws IOException {
    DataSet data = data(TWO);
    String kept = keep(data);
    Path part = Path.of(kept, "part-00000.jsonl");
    Files.writeString(part, Files.readString(part).replace("1.5", "2.5"));

    Verification result = Verify.of(data).against(kept).run();
    assertThat(result.verdict(), is(Verdict.DIFFERENT));
    assertThat(result.against().findings().get(0).detail(), is("cost is 2.5, not 1.5"));
    RestoredFile file = Restore.from(kept).to(folder + "/back").run().files().get(0);
    assertThat(List.of(hex(file), file.likeness()), contains("7c025c" + "8c200c", Likeness.EDITED));
  }

  @Test
  void partsMayBeInAPluginsFormat() throws IOException {
    DataSet data = data(TWO);
    Transfer.from(data).to(folder + "/out").run();
    Files.delete(folder.resolve("out/part-00000.avro"));
    Path part = folder.resolve("out/part-00000.pairs");

    Files.writeString(part, PairsFormat.HEADER + "7 1.5\n8 20\n");
    assertThat(Verify.of(data).against(folder + "/out").run().isClean(), is(true));
    Files.writeString(part, PairsFormat.HEADER + "7 1.5\n");
    assertThat(
        Verify.of(data).against(folder + "/out").run().against().counts(),
        is(Map.of("missing", 1L)));
  }

  @Test
  void theMembersOfAnArchiveAreRestoredUnderTheirOwnNames() throws IOException {
    Path zip = folder.resolve("in.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("1978/a.dat"));
      out.write(HexFormat.of().parseHex(TWO));
      out.putNextEntry(new ZipEntry("1979/b.dat"));
      out.write(HexFormat.of().parseHex("9f001c"));
    }
    DataSet data = DataSet.of(PRICES.with("storage.members", "['**.dat']"), zip.toString());
    String kept = keep(data);
    assertThat(Verify.of(data).against(kept).run().verdict(), is(Verdict.IDENTICAL));

    List<RestoredFile> files = Restore.from(kept).to(folder + "/back").run().files();
    assertThat(
        files.stream().map(RestoredFile::name).toList(),
        contains(folder + "/back/a.dat", folder + "/back/b.dat"));
    assertThat(List.of(hex(files.get(0)), hex(files.get(1))), contains(TWO, "9f001c"));
  }

  @Test
  void theGuardsOfTheCommandsHold() throws IOException {
    DataSet data = data(TWO);
    String kept = keep(data);
    Restore restore = Restore.from(kept).to(folder + "/in.dat");
    Restore replacing = restore.withOverwrite();

    assertThrows(RefusedException.class, restore::run);
    assertThrows(RefusedException.class, replacing.to(kept + "/report.json")::run);
    assertThrows(
        DescriptorException.class, replacing.withDescriptor(PRICES.with("charset", "ascii"))::run);
    assertThrows(RefusedException.class, WriteLegacy.from(kept).to(PRICES, folder + "/new")::run);
    assertThrows(RefusedException.class, Verify.of(data.inputs())::run);
    assertThat(replacing.withDescriptor(PRICES).run().isClean(), is(true));
  }
}
