package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.arrayContainingInAnyOrder;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.stringContainsInOrder;

import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every command that reads, on a zip in a compressed tar. */
class MemberCommandsTest {
  private static final String CHOSEN = "@x.tgz -d @d.yaml --member *.dat";
  private static final String RECORD = "{\"NAME\":\"ABCD\",\"N\":12}";

  private Desk desk;

  @BeforeEach
  void pack(@TempDir Path folder) throws Exception {
    desk = Desk.in(folder);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(desk.file("z.zip")))) {
      zip.putNextEntry(new ZipEntry("../up/first.dat"));
      zip.write(Desk.RECORDS, 0, 6);
    }
    Outside.output(folder, "tar", "-czf", "x.tgz", "z.zip", "in.dat", "r.cpy");
    Files.delete(desk.file("in.dat"));
  }

  @Test
  void readGivesTheChosenMembersAndReportsEachLevel() throws IOException {
    assertThat(desk.succeed("read --strict @z.zip -d @d.yaml").lines(), contains(RECORD));
    assertThat(desk.succeed("read --strict " + CHOSEN).lines(), hasSize(3));
    desk.succeed("read --strict -o @out " + CHOSEN);
    assertThat(
        Files.readString(desk.file("out/report.json")),
        stringContainsInOrder(
            "x.tgz!/z.zip!/../up/first.dat", "x.tgz!/in.dat", "other-members", "not chosen"));
    assertThat(
        desk.run("read @x.tgz -d @d.yaml").err(),
        stringContainsInOrder("3 members", "r.cpy", "--member"));
  }

  @Test
  void aCutArchiveGivesWhatIsLeftAndStatus3() throws IOException {
    byte[] zip = Files.readAllBytes(desk.file("z.zip"));
    Files.write(desk.file("z.zip"), Arrays.copyOf(zip, zip.length - 30));
    CommandRun run = desk.run("read @z.zip -d @d.yaml");
    assertThat(run.err(), run.status(), is(3));
    assertThat(run.lines(), contains(RECORD));
    assertThat(desk.run("verify @z.zip -d @d.yaml").status(), is(3));
    assertThat(desk.run("convert @z.zip -d @d.yaml --to @d.yaml -o @c").status(), is(3));
  }

  @Test
  void convertAndVerifyReadMembers() throws IOException {
    desk.succeed("convert " + CHOSEN + " --to @d.yaml -o @all");
    assertThat(
        HexFormat.of().formatHex(Files.readAllBytes(desk.file("all"))),
        is("c1c2c3c4012c" + "c1c2c3c4012c" + "c5c6c7c8034c"));
    desk.succeed("verify " + CHOSEN);
  }

  @Test
  void inspectAndDumpShowAMember() {
    assertThat(
        desk.succeed("inspect @x.tgz -d @d.yaml --member in.dat").out(),
        containsString("in.dat: none of its 2 records"));
    assertThat(desk.succeed("dump @z.zip -d @d.yaml").out(), containsString("ABCD"));
  }

  @Test
  void aLosslessFolderRestoresEachMemberInsideItsOutput() throws IOException {
    desk.succeed("read --lossless -o @kept " + CHOSEN);
    desk.succeed("write @kept -o @back");
    assertThat(desk.file("back").toFile().list(), arrayContainingInAnyOrder("first.dat", "in.dat"));
    assertThat(Files.readAllBytes(desk.file("back/in.dat")), is(Desk.RECORDS));
    desk.succeed("verify " + CHOSEN + " --against @kept");
  }
}
