package dev.unreel.cli.launch;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.error.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddOnsTest {
  private static final List<String> KNOWN = List.of("dataflow", "expansion", "flink", "parquet");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "read in -o out, '', ''",
    "read flink -o parquet, '', ''",
    "read in --runner Flink --format=parquet, '', flink parquet",
    "read in --flink-master=host:1, '', flink",
    "layout out/A.PARQUET, '', parquet",
    "expansion-service, '', expansion",
    "read expansion-list, '', ''",
    "read in -- --runner=flink, '', ''",
    "read in --runner flink, 'dataflow,flink', dataflow flink"
  })
  void argumentsAndTheEnvironmentNameExtras(String line, String variable, String extras)
      throws IOException {
    AddOns addOns =
        AddOns.askedFor(List.of(line.split(" ")), Map.of("UNREEL_EXTRAS", variable), KNOWN);

    assertThat(String.join(" ", addOns.extras()), is(extras));
  }

  @Test
  void aPluginIsAJarOrAFolderOfJars() throws IOException {
    Path alone = jar("alone.jar");
    Path inside = jar("many/b.jar");
    Files.writeString(folder.resolve("many/README"), "");

    AddOns addOns =
        AddOns.askedFor(
            List.of("read", "--plugin=" + alone),
            Map.of("UNREEL_PLUGINS", folder + "/many"),
            KNOWN);

    assertThat(addOns.plugins(), contains(alone, inside));
  }

  @ParameterizedTest
  @CsvSource({
    "UNREEL_EXTRAS, spark, there is no extra",
    "UNREEL_PLUGINS, absent.jar, there is no jar at",
    "UNREEL_PLUGINS, text.jar, is not a jar"
  })
  void whatCannotBeLoadedIsRefused(String variable, String value, String message)
      throws IOException {
    Files.writeString(folder.resolve("text.jar"), "text");
    Map<String, String> variables = Map.of(variable, folder.resolve(value).toString());

    Exception refusal =
        assertThrows(RefusedException.class, () -> AddOns.askedFor(List.of(), variables, KNOWN));

    assertThat(refusal.getMessage(), containsString(message));
  }

  private Path jar(String name) throws IOException {
    Path jar = folder.resolve(name);
    Files.createDirectories(jar.getParent());
    new JarOutputStream(Files.newOutputStream(jar), new Manifest()).close();
    return jar;
  }
}
