package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.DescriptorException;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The JSON Schema has the keys that descriptors take, with every built-in plug-in installed. */
class DescriptorKeysTest {
  private static final String RECORD = "record: {fields: [a: char(1)]}";

  /** Each definition, and descriptors that have the unknown key {@code zz} in that place. */
  static Stream<Arguments> sections() {
    return Stream.of(
        section("", "zz: 1"),
        section("machine", "machine: {zz: 1}"),
        section("float", "machine: {like: ibm, floats: {own: {zz: 1}}}"),
        section("packed", "machine: {like: ibm, packed: {zz: 1}}"),
        section("charset", "charset: {zz: 1}"),
        section("storage", "storage: {zz: 1}, " + RECORD),
        section("packing", "storage: {packing: {zz: 1}}, " + RECORD),
        section("run", "storage: {runs: {zz: 1}}, " + RECORD),
        section("record", "record: {zz: 1}", "record: {pli: a, zz: 1}"),
        section(
            "kind",
            "record: {kinds: [a: {copybook: a, zz: 1}]}",
            "record: {kinds: [a: {pli: a, zz: 1}]}"),
        section("join", "record: {fields: [a: char(1)], join: {zz: 1}}"),
        section("options", "record: {fields: [a: {zz: 1}]}"));
  }

  @ParameterizedTest(name = "[{0}]")
  @MethodSource("sections")
  void hasJustTheKeysThatTheParserKnows(String definition, List<String> probes) throws IOException {
    Set<String> known = new TreeSet<>();
    for (String probe : probes) {
      known.addAll(
          assertThrows(DescriptorException.class, () -> Descriptor.parse("{" + probe + "}"))
              .choices());
    }
    Set<String> listed = new TreeSet<>();
    new ObjectMapper()
        .readTree(Descriptor.jsonSchema())
        .at((definition.isEmpty() ? "" : "/definitions/" + definition) + "/properties")
        .fieldNames()
        .forEachRemaining(listed::add);

    assertThat("the keys in descriptor.schema.json", listed, is(known));
  }

  private static Arguments section(String definition, String... probes) {
    return Arguments.of(definition, List.of(probes));
  }
}
