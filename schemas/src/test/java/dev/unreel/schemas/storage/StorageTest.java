package dev.unreel.schemas.storage;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.Descriptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** This module's tests have no connector, like a program that only decodes and encodes records. */
class StorageTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "framing: vb, block-descriptors: false, container: aws",
        "framing: counted, prefix: [size: uint(16)], length: size - 2 bytes",
        "framing: delimited, end-of-record: 0xFF, after-end: next-block",
        "framing: of-a-plug-in, its-key: 1, container: of-a-plug-in"
      })
  void anyFramingAndContainerLoadsWithoutTheirProviders(String keys) {
    Descriptor descriptor =
        Descriptor.parse("{storage: {" + keys + "}, record: {fields: [a: char(1)]}}");
    assertThat(descriptor.avroSchema().getFields().get(0).name(), is("a"));
  }

  @Test
  void soDoesTheFramingOfAKind() {
    String kind = "{files: 1, framing: lines, line-end: lf, fields: [a: char(1)]}";
    Descriptor descriptor = Descriptor.parse("{record: {kinds: [text: " + kind + "]}}");
    assertThat(descriptor.kinds().list().get(0).framing().name(), is("lines"));
  }
}
