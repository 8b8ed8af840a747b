package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.pipelines.DataSet;
import dev.unreel.pipelines.Restore;
import dev.unreel.pipelines.Transfer;
import dev.unreel.pipelines.Verify;
import dev.unreel.pipelines.job.JobMonitor;
import dev.unreel.pipelines.report.Report;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.RefusedException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.joda.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a transfer tells of its work: in its report, of archives, and in a watch. */
class TransferReportTest {
  private Desk desk;
  private DataSet set;

  @BeforeEach
  void lay(@TempDir Path folder) throws IOException {
    desk = Desk.in(folder);
    set = DataSet.of(Descriptor.load(desk.file("d.yaml")), name("in.dat"));
  }

  @Test
  void aWatchReadsTheMembersOfEachArchiveThatArrives() throws IOException {
    Files.createDirectory(desk.file("in"));
    zip("in/one.zip");
    zip("in/two.zip");

    CommandRun run =
        desk.succeed(
            "read @in -d @d.yaml --member *.dat -o @out --format csv --strict --watch --settle 50ms --until-idle 500ms --window 1000h");

    assertThat(run.err(), containsString("8 records from 4 files"));
  }

  @Test
  void aWatchWhoseListenerFailsWarnsAtOnceAndFailsAtItsEnd() throws IOException {
    List<String> warnings = new CopyOnWriteArrayList<>();
    Transfer watch =
        Transfer.from(DataSet.of(set.descriptor(), name("*.dat")))
            .to(name("out"))
            .withSettlingTime(Duration.millis(50))
            .withIdleTimeout(Duration.millis(500));

    try (JobMonitor monitor = new JobMonitor(warnings::add, note -> {})) {
      assertThrows(
          RuntimeException.class,
          () ->
              watch.watch(
                  PipelineOptionsFactory.create(),
                  (name, report) -> {
                    throw new IllegalStateException("deaf");
                  },
                  monitor));
    }

    assertThat(warnings, contains(containsString("deaf")));
  }

  @Test
  void theMembersOfAnArchiveAreCountedOnceAndKeptWithoutIt() throws IOException {
    zip("in.zip");

    CommandRun run =
        desk.succeed("read @in.zip -d @d.yaml --member *.dat --lossless --strict -o @out");

    assertThat(run.err(), startsWith("Read 4 records from 2 files (24 bytes)"));
    assertThat(Files.exists(desk.file("out/skeleton-00001.data.gz")), is(true));
    assertThat(Files.exists(desk.file("out/skeleton-00002.data.gz")), is(false));
    assertThat(
        desk.succeed("verify @in.zip --against @out").out(),
        containsString("of an archive, only the members"));
  }

  @Test
  void aReportIsNotCleanIfAFileWasPassedOver() throws IOException {
    DataSet twice = DataSet.of(set.descriptor(), name("in.dat"), name("in.dat"));

    assertThat(Transfer.from(set).to(name("out")).run().isClean(), is(true));
    assertThat(Transfer.from(twice).to(name("two")).run().isClean(), is(false));
  }

  @Test
  void aReportIsReadThoughALaterReleaseHasAddedAKey() throws IOException {
    Report report = Transfer.from(set).to(name("out")).run();
    String later = report.toJson().replace("\"records\" : 2", "\"new\" : 1, \"records\" : 2");

    assertThat(Report.read(new ByteArrayInputStream(later.getBytes(UTF_8))), is(report));
    assertThat(later, not(containsString("clean")));
  }

  @Test
  void aNamedDataSetIsVerifiedAgainstItsOwnSubfolder() throws IOException {
    DataSet named = set.withName("a");
    Transfer.from(named, set.withName("b")).to(name("out")).run();

    assertThat(Verify.of(named).against(name("out")).run().isClean(), is(true));
    assertThat(Verify.of(named).against(name("out/a")).run().isClean(), is(true));
  }

  @Test
  void aRestoringNeedsANameForItsOutputAndALosslessFolder() {
    Restore restore = Restore.from(name("absent"));

    assertThrows(RefusedException.class, restore.to("")::run);
    assertThat(
        assertThrows(IOException.class, restore.to(name("back"))::run).getMessage(),
        containsString("is not a lossless folder"));
  }

  @Test
  void aStreamIsClosedThoughItsInputIsMissing() throws IOException {
    OutputStream out = OutputStream.nullOutputStream();
    Transfer transfer = Transfer.from(DataSet.of(set.descriptor(), name("absent")));

    assertThrows(IOException.class, () -> transfer.stream(out, reject -> {}));

    assertThrows(IOException.class, () -> out.write(0));
  }

  private void zip(String file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(desk.file(file)))) {
      for (String member : List.of("a.dat", "b.dat")) {
        zip.putNextEntry(new ZipEntry(member));
        zip.write(Desk.RECORDS);
      }
    }
  }

  private String name(String file) {
    return desk.file(file).toString();
  }
}
