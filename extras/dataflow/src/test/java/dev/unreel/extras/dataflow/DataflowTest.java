package dev.unreel.extras.dataflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.cli.Main;
import dev.unreel.cli.Terminal;
import dev.unreel.testing.Outside;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.beam.sdk.extensions.gcp.auth.NoopCredentialFactory;
import org.apache.beam.sdk.extensions.gcp.storage.NoopPathValidator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Translates jobs without the service. Every option whose default would look for credentials, a
 * project, a region or a bucket is given, and every location is a local folder.
 */
class DataflowTest {
  private static final Path STOCK = Outside.root().resolve("examples/stock");

  @TempDir Path folder;
  private final ProxySelector usual = ProxySelector.getDefault();
  private final List<URI> connections = new CopyOnWriteArrayList<>();

  /** The JDK asks for a proxy before it opens a socket, so this stops any connection unmade. */
  @BeforeEach
  void forbidConnections() {
    ProxySelector.setDefault(
        new ProxySelector() {
          @Override
          public List<Proxy> select(URI address) {
            connections.add(address);
            throw new AssertionError("tried to reach " + address);
          }

          @Override
          public void connectFailed(URI address, SocketAddress proxy, IOException failure) {}
        });
  }

  @AfterEach
  void nothingTriedToConnect() {
    ProxySelector.setDefault(usual);
    assertThat(connections, is(empty()));
  }

  @Test
  void theReadJobTranslatesToABatchJob() throws IOException {
    assertThat(unreel(read(offline())), startsWith("0 Wrote the job's template to "));

    JsonNode job = job();
    assertThat(job.path("type").asText(), is("JOB_TYPE_BATCH"));
    assertThat(stepNames(), hasItems("PlanRanges", "DecodeRanges", "Commit"));
    assertThat(job.path("steps").findValuesAsText("kind"), hasItem("GroupByKey"));
    assertThat(
        job.at("/environment/sdkPipelineOptions/options/runner").asText(),
        is("org.apache.beam.runners.dataflow.DataflowRunner"));
    assertThat(Files.exists(folder.resolve("out")), is(false));
  }

  @Test
  void theFlexTemplateTakesWhatItsLauncherGives() throws IOException {
    List<String> given = new ArrayList<>(offline());
    given.add("--runner=DataflowRunner");
    given.add("--input=" + STOCK.resolve("input.dat"));
    given.add("--descriptor=" + STOCK.resolve("descriptor.yaml"));
    given.add("--imports=" + STOCK.resolve("stock.cpy"));
    given.add("--output=" + folder.resolve("out"));
    given.addAll(List.of("--format=jsonl", "--splitSize=1G", "--overwrite=true"));

    List<String> command = List.of(FlexTemplate.command(folder, given.toArray(String[]::new)));

    assertThat(command, hasItems("--format=jsonl", "--split-size=1G", "--overwrite"));
    assertThat(unreel(command), startsWith("0 "));
    assertThat(stepNames(), hasItem("DecodeRanges"));
  }

  @Test
  void theMetadataListsTheTemplatesParameters() throws IOException {
    Path metadata = Outside.root().resolve("extras/dataflow/flex-template.json");
    List<String> required = new ArrayList<>();
    List<String> optional = new ArrayList<>();
    for (JsonNode parameter : new ObjectMapper().readTree(metadata.toFile()).path("parameters")) {
      (parameter.path("isOptional").asBoolean() ? optional : required)
          .add(parameter.path("name").asText());
    }

    assertThat(required, is(FlexTemplate.REQUIRED));
    assertThat(optional, is(FlexTemplate.OPTIONAL));
  }

  @ParameterizedTest
  @CsvSource({
    "--project, needs -- --project=ID",
    "--region, needs -- --project=ID",
    "--gcpTempLocation, needs -- --project=ID",
    "--pathValidatorClass, cannot reach the local file"
  })
  void aJobThatCouldNotRunIsRefusedBeforeBeamLooksForDefaults(String missing, String message) {
    List<String> beam = offline().stream().filter(given -> !given.startsWith(missing)).toList();

    String outcome = unreel(read(beam));

    assertThat(outcome, startsWith("2 "));
    assertThat(outcome, containsString(message));
  }

  private List<String> offline() {
    return List.of(
        "--credentialFactoryClass=" + NoopCredentialFactory.class.getName(),
        "--pathValidatorClass=" + NoopPathValidator.class.getName(),
        "--stagerClass=" + NoopStager.class.getName(),
        "--project=no-project",
        "--region=no-region",
        "--gcpTempLocation=" + folder,
        "--stagingLocation=" + folder,
        "--filesToStage=" + STOCK.resolve("stock.cpy"),
        "--templateLocation=" + folder.resolve("job.json"));
  }

  private List<String> read(List<String> beam) {
    List<String> command = new ArrayList<>(List.of("read", STOCK.resolve("input.dat").toString()));
    command.addAll(List.of("-d", STOCK.resolve("descriptor.yaml").toString()));
    command.addAll(List.of("-o", folder.resolve("out").toString(), "--runner", "dataflow", "--"));
    command.addAll(beam);
    return command;
  }

  private JsonNode job() throws IOException {
    return new ObjectMapper().readTree(folder.resolve("job.json").toFile());
  }

  private List<String> stepNames() throws IOException {
    return job().path("steps").findValues("user_name").stream()
        .map(name -> name.path("value").asText().replaceFirst(".*/", ""))
        .toList();
  }

  /** The exit status, a space, and what the command said. */
  private static String unreel(List<String> arguments) {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), said, new PrintStream(said, true, UTF_8), false, false);
    return Main.run(terminal, arguments.toArray(String[]::new)) + " " + said.toString(UTF_8);
  }
}
