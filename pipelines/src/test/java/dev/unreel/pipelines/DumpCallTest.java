package dev.unreel.pipelines;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.pipelines.inspect.Radix;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.RefusedException;
import dev.unreel.schemas.error.UnreelException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DumpCallTest {
  @TempDir Path scratch;

  @Test
  void showsAPartAsValuesInAnyRadix() throws IOException {
    Dump dump = dump("ff01234dff").from("1").withLength("3 bytes").as("packed(5,2)");
    assertThat(shown(dump), is("byte hex 1 01 23 4D -12.34"));
    assertThat(shown(dump.withRadix(Radix.OCTAL)), is("byte octal 1 001 043 115 -12.34"));
  }

  @Test
  void settingsOverrideADescriptor() throws IOException {
    Descriptor pdp10 =
        Descriptor.parse("{unreel: 1, machine: pdp10, record: {fields: [n: int(36)]}}");
    Dump dump =
        dump("8628e49206")
            .withDescriptor(pdp10)
            .withSettings(Map.of("storage.packing", "core-dump"))
            .withCharsets("sixbit");
    assertThat(shown(dump), is("word octal sixbit 0 414243444446 |ABCDDF|"));
  }

  @Test
  void refusesWhatItCannotShow() throws IOException {
    Dump dump = dump("c1c2c3c4");
    assertThrows(IllegalArgumentException.class, () -> dump.withBlocks(3, 1));
    assertThrows(RefusedException.class, () -> shown(dump.as("char(2000)")));
    assertThat(
        assertThrows(UnreelException.class, () -> shown(dump.from("99"))).getMessage(),
        containsString("it has 4 bytes"));
  }

  private Dump dump(String hex) throws IOException {
    return Dump.of(Files.write(scratch.resolve("input"), HexFormat.of().parseHex(hex)).toString());
  }

  private static String shown(Dump dump) throws IOException {
    StringBuilder text = new StringBuilder();
    dump.writeTo(text);
    return text.toString().strip().replaceAll("\\s+", " ");
  }
}
