package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.pipelines.DataSet;
import dev.unreel.pipelines.Transfer;
import dev.unreel.pipelines.files.FolderClaim;
import dev.unreel.pipelines.report.Report;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.RefusedException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.Coder;
import org.apache.beam.sdk.coders.SerializableCoder;
import org.apache.beam.sdk.runners.AppliedPTransform;
import org.apache.beam.sdk.runners.PTransformOverride;
import org.apache.beam.sdk.testing.PAssert;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.SimpleFunction;
import org.apache.beam.sdk.transforms.Wait;
import org.apache.beam.sdk.transforms.display.DisplayData;
import org.apache.beam.sdk.util.construction.PTransformReplacements;
import org.apache.beam.sdk.util.construction.SingleInputOutputOverrideFactory;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TypeDescriptors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library's transfer: alone, within a user's pipeline, and into a plug-in's sink. */
class TransferTest {
  private static final String FIRST = "{\"NAME\": \"ABCD\", \"N\": 12}\n";
  private static final String SECOND = "{\"NAME\": \"EFGH\", \"N\": 34}\n";
  private static final String CSV = "NAME,N\nABCD,12\nEFGH,34\n";

  @TempDir Path folder;
  private Desk desk;
  private DataSet set;

  @BeforeEach
  void lay() throws IOException {
    desk = Desk.in(folder);
    set = DataSet.of(Descriptor.load(desk.file("d.yaml")), name("in.dat"));
    LinesPlugin.CALLS.clear();
  }

  @Test
  void twoStandSideBySideAndALaterStepFindsTheirOutputComplete() throws IOException {
    Pipeline pipeline = Pipeline.create();
    PCollection<KV<String, Report>> one = pipeline.apply("One", csv("one"));
    PCollection<KV<String, Report>> two =
        pipeline.apply(
            "Two",
            Transfer.from(set.withName("a"), set.withName("b")).to(name("two")).withSplitBytes(6));
    PAssert.that(
            two.apply(
                MapElements.into(TypeDescriptors.strings())
                    .via(
                        each ->
                            each.getKey() + each.getValue().records() + each.getValue().parts())))
        .containsInAnyOrder(
            "a2[part-00000.avro, part-00001.avro]", "b2[part-00000.avro, part-00001.avro]");
    PAssert.that(
            pipeline
                .apply(Create.of(name("one/part-00000.csv")))
                .apply(Wait.on(one, two))
                .apply("Read", MapElements.via(new ReadFile())))
        .containsInAnyOrder(CSV);

    pipeline.run().waitUntilFinish();

    assertThat(hidden(), is(empty()));
    assertThat(Files.readString(desk.file("two/report.json")), containsString("\"records\" : 4"));
  }

  @Test
  void applyingItChangesNothingUntilThePipelineRuns() throws IOException {
    Map<String, String> before = desk.contents();

    Pipeline.create().apply(csv("out/deep"));

    assertThat(desk.contents(), is(before));
  }

  @Test
  void outputThatAppearsBeforeThePipelineRunsIsNotReplaced() throws IOException {
    Pipeline pipeline = Pipeline.create();
    pipeline.apply(csv("out"));
    desk.succeed("read @in.dat -d @d.yaml -o @out");
    Map<String, String> before = desk.contents();

    assertFails(pipeline, "already holds output");

    assertThat(desk.contents(), is(before));
  }

  @Test
  void aFolderThatAnotherJobHoldsIsRefusedWhenThePipelineRuns() throws IOException {
    Pipeline pipeline = Pipeline.create();
    pipeline.apply(csv("out"));

    try (FolderClaim unused = FolderClaim.of(name("out"))) {
      assertFails(pipeline, "another job is writing to");
    }
  }

  @Test
  void anInputThatChangesAfterItWasFoundFailsThePipeline() throws IOException {
    Pipeline pipeline = Pipeline.create();
    pipeline.apply(csv("out"));
    Files.write(desk.file("in.dat"), Desk.RECORDS, StandardOpenOption.APPEND);

    assertFails(pipeline, "in.dat changed");

    assertThat(Files.exists(desk.file("out/report.json")), is(false));
  }

  @Test
  void aRepeatedCommitLeavesTheSameFolder() throws IOException {
    desk.succeed("read @in.dat -d @d.yaml -o @out --split-size 6");

    runWithCommitRepeated(csv("out").withOverwrite());

    assertThat(Files.readString(desk.file("out/part-00000.csv")), is(CSV));
    assertThat(Files.exists(desk.file("out/part-00001.avro")), is(false));
    assertThat(hidden(), is(empty()));
  }

  @Test
  void aPipelineThatIsStartedAgainKnowsItsOwnOutputButNoOther() throws IOException {
    Pipeline pipeline = Pipeline.create();
    pipeline.apply("Plain", csv("out"));
    pipeline.apply(
        "Named", Transfer.from(set.withName("a")).to(name("two")).into("lines:" + folder));
    pipeline.run().waitUntilFinish();

    pipeline.run().waitUntilFinish();

    assertThat(Files.readString(desk.file("out/part-00000.csv")), is(CSV));
    assertThat(Files.readString(desk.file("a.txt")), is(FIRST + SECOND));
    assertThat(hidden(), is(empty()));
    csv("out").withOverwrite().run();
    assertFails(pipeline, "already holds output");
  }

  @Test
  void aLoadWithNoFolderSaysThatItsRejectsWereNotKept() throws IOException {
    Files.write(desk.file("in.dat"), HexFormat.of().parseHex("c1c2c3c4012c" + "c5c6c7c80e4c"));

    CommandRun run = desk.run("read @in.dat -d @d.yaml --into lines:@ --table t");

    assertThat(run.status(), is(3));
    assertThat(run.err(), containsString("warning: the rejected records are not in the table"));
  }

  @Test
  void aSinkGetsTheSameIdAndResultsWhenItsCommitIsRepeated() throws IOException {
    runWithCommitRepeated(
        Transfer.from(set)
            .into("lines:" + folder)
            .withTable("t")
            .to(name("out"))
            .withSplitBytes(6));

    String commit = LinesPlugin.CALLS.get(2);
    assertThat(commit, startsWith("commit "));
    assertThat(LinesPlugin.CALLS, contains("complete", "complete", commit, commit));
    assertThat(Files.readString(desk.file("t.txt")), is(FIRST + SECOND));
    assertThat(hidden(), is(empty()));
  }

  @Test
  void aWriterThatFailsIsAbortedAndNothingIsCommitted() throws IOException {
    Files.write(desk.file("in.dat"), HexFormat.of().parseHex("c1c2c3c4012c" + "c6e4d3d3034c"));
    Map<String, String> before = desk.contents();

    IOException failure =
        assertThrows(
            IOException.class, Transfer.from(set).into("lines:" + folder).to(name("out"))::run);

    assertThat(failure.getMessage(), is("the table is full"));
    assertThat(LinesPlugin.CALLS, contains("abort writer", "abort sink"));
    assertThat(desk.contents(), is(before));
  }

  @Test
  void theCommandLoadsATableAndKeepsTheRejectsInTheFolder() throws IOException {
    Files.write(desk.file("in.dat"), HexFormat.of().parseHex("c1c2c3c4012c" + "c5c6c7c80e4c"));

    CommandRun run = desk.run("read @in.dat -d @d.yaml --into lines:@ --table t -o @out");

    assertThat(run.err(), run.status(), is(3));
    assertThat(Files.readString(desk.file("t.txt")), is(FIRST));
    assertThat(Files.readString(desk.file("out/rejects.jsonl")), containsString("c5c6c7c80e4c"));
    assertThat(
        desk.files().keySet().stream().filter(file -> file.startsWith("out/")).toList(),
        contains("out/rejects.jsonl", "out/report.html", "out/report.json"));
    assertThat(desk.run("read @in.dat -d @d.yaml --into lines:@ -o @out").status(), is(2));
    assertThat(
        desk.run("read @in.dat -d @d.yaml --into lines:@ -o @out --overwrite").status(), is(3));
  }

  @Test
  void tablesAreNamedForDataSetsAndKindsAndNeedNoFolder() throws IOException {
    Files.writeString(
        desk.file("k.yaml"),
        """
        storage: {framing: fixed, length: 6 bytes}
        record:
          fields: [NAME: char(4)]
          kinds:
            - first: {when: NAME = "ABCD", fields: [N: packed(3)]}
            - second: {when: NAME = "EFGH", fields: [N: packed(3)]}
            - third: {when: NAME = "IJKL", fields: [N: packed(3)]}
        """);
    Files.writeString(
        desk.file("m.yaml"),
        """
        inputs:
          - {name: plain, files: in.dat, descriptor: d.yaml}
          - {name: sorted, files: in.dat, descriptor: k.yaml, by-kind: true}
        """);

    desk.succeed("read --manifest @m.yaml --into lines:@");

    assertThat(Files.readString(desk.file("plain.txt")), is(FIRST + SECOND));
    assertThat(Files.readString(desk.file("sorted_first.txt")), is(FIRST));
    assertThat(Files.readString(desk.file("sorted_second.txt")), is(SECOND));
    assertThat(Files.readString(desk.file("sorted_third.txt")), is(""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --into jdbc://u:secret@db       | no plug-in has a sink for 'jdbc:'
          --into secret                   | the target has no scheme
          --into lines:@ --format csv     | has no format or codec
          --into lines:@ --resume         | cannot be lossless or resumed
          --into lines:@ --watch -o @out  | --into does not go with --watch
          --table t                       | --table needs --into
          --format xml -o @out            | choose one of avro, jsonl, csv
          --codec lzo -o @out             | choose one of snappy, null, deflate, zstd
          """)
  void theCommandRefusesWhatItCannotLoadOrWrite(String options, String words) throws IOException {
    Map<String, String> before = desk.contents();

    CommandRun run = desk.run("read @in.dat -d @d.yaml " + options);

    assertThat(run.status(), is(2));
    assertThat(run.err(), containsString(words));
    assertThat(run.err(), not(containsString("secret")));
    assertThat(desk.contents(), is(before));
  }

  @Test
  void settingsAreCheckedWhenItIsApplied() {
    Map<String, Transfer> wrong =
        Map.of(
            "has no output", Transfer.from(set),
            "cannot be told apart",
                Transfer.from(set.withName("a"), set.withName("A")).to(name("out")),
            "needs a folder too", Transfer.from(set).into("lines:" + folder),
            "cannot be restored from csv", csv("out").withLossless(),
            "only a transfer to a stream has a limit", csv("out").withLimit(1),
            "in.dat is a file", csv("in.dat"));

    wrong.forEach(
        (words, transfer) ->
            assertThat(
                assertThrows(
                        IllegalArgumentException.class, () -> Pipeline.create().apply(transfer))
                    .getMessage(),
                containsString(words)));
  }

  @Test
  void displayDataShowsTheSchemeOfATargetButNoMore() {
    Transfer transfer = Transfer.from(set).into("jdbc://u:secret@db").withOverwrite();

    List<String> shown =
        DisplayData.from(transfer).items().stream()
            .map(item -> item.getKey() + "=" + item.getValue())
            .sorted()
            .toList();

    assertThat(
        shown,
        contains(
            "descriptors=" + name("d.yaml"),
            "inputs=" + name("in.dat"),
            "overwrite=true",
            "sink=jdbc"));
  }

  @Test
  void aRunGivesItsReportAndThenRefusesToReplaceItsOutput() throws IOException {
    Report report = csv("out").run();

    assertThat(report.records(), is(2L));
    assertThat(report.bits().get("records"), is(96L));
    assertThat(hidden(), is(empty()));
    assertThrows(RefusedException.class, csv("out")::run);
  }

  @Test
  void aStreamStopsAtItsLimit() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    Report report = Transfer.from(set).withFormat("CSV").withLimit(1).stream(out, reject -> {});

    assertThat(out.toString(UTF_8), is("NAME,N\nABCD,12\n"));
    assertThat(report.records(), is(1L));
  }

  private Transfer csv(String output) {
    return Transfer.from(set).to(name(output)).withFormat("csv");
  }

  private String name(String file) {
    return desk.file(file).toString();
  }

  private List<String> hidden() throws IOException {
    return desk.contents().keySet().stream().filter(file -> file.contains(".unreel-")).toList();
  }

  private static void assertFails(Pipeline pipeline, String words) {
    assertThat(
        assertThrows(RuntimeException.class, pipeline::run).getMessage(), containsString(words));
  }

  /** Gives the step that commits its element twice, as a runner does that repeats it. */
  private static void runWithCommitRepeated(Transfer transfer) {
    Pipeline pipeline = Pipeline.create();
    pipeline.apply("T", transfer);
    pipeline.replaceAll(
        List.of(
            PTransformOverride.of(
                step ->
                    step.getFullName().equals("T/Commit")
                        && step.getTransform() instanceof ParDo.SingleOutput,
                new Repeating<>())));
    pipeline.run().waitUntilFinish();
  }

  private static final class Repeating<I, O>
      extends SingleInputOutputOverrideFactory<
          PCollection<? extends I>, PCollection<O>, ParDo.SingleOutput<I, O>> {
    @Override
    public PTransformReplacement<PCollection<? extends I>, PCollection<O>> getReplacementTransform(
        AppliedPTransform<PCollection<? extends I>, PCollection<O>, ParDo.SingleOutput<I, O>>
            step) {
      return PTransformReplacement.of(
          PTransformReplacements.getSingletonMainInput(step),
          new Twice<>(step.getTransform().getFn()));
    }
  }

  private static final class Twice<I, O>
      extends PTransform<PCollection<? extends I>, PCollection<O>> {
    private static final long serialVersionUID = 1L;
    private final DoFn<I, O> commit;

    Twice(DoFn<I, O> commit) {
      this.commit = commit;
    }

    @Override
    @SuppressWarnings("unchecked")
    public PCollection<O> expand(PCollection<? extends I> results) {
      return ((PCollection<I>) results)
          .apply("Double", ParDo.of(new DoubleFn<I>()))
          .setCoder((Coder<I>) results.getCoder())
          .apply("Again", ParDo.of(commit))
          .setCoder((Coder<O>) SerializableCoder.of(Serializable.class));
    }
  }

  private static final class DoubleFn<T> extends DoFn<T, T> {
    private static final long serialVersionUID = 1L;

    @ProcessElement
    public void process(ProcessContext context) {
      context.output(context.element());
      context.output(context.element());
    }
  }

  private static final class ReadFile extends SimpleFunction<String, String> {
    private static final long serialVersionUID = 1L;

    @Override
    public String apply(String file) {
      try {
        return Files.readString(Path.of(file));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
