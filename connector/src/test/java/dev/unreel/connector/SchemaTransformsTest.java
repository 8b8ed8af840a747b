package dev.unreel.connector;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.schemas.Schema;
import org.apache.beam.sdk.schemas.transforms.SchemaTransform;
import org.apache.beam.sdk.schemas.transforms.SchemaTransformProvider;
import org.apache.beam.sdk.testing.PAssert;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionRowTuple;
import org.apache.beam.sdk.values.Row;
import org.apache.beam.sdk.values.TypeDescriptors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaTransformsTest {
  private static final Schema NUMBER = Schema.builder().addNullableInt32Field("n").build();

  private final Pipeline pipeline = Pipeline.create();

  @TempDir Path folder;

  @Test
  void rowsAreReadEncodedDecodedAndWritten() throws IOException {
    Path file = Files.write(folder.resolve("in"), HexFormat.of().parseHex("123daaaa"));
    Row handling =
        Row.withSchema(Schema.builder().addStringField("output").build()).addValue("bad").build();

    PCollectionRowTuple read =
        PCollectionRowTuple.empty(pipeline)
            .apply(
                "read",
                configured(
                    new SchemaTransforms.ReadProvider(),
                    Map.of("file_pattern", file.toString(), "error_handling", handling)));
    PCollection<Row> encoded =
        step(
            read.get("output"),
            new SchemaTransforms.EncodeProvider(),
            Map.of("settings", Map.of("record.with.n.type", "zoned(3)")));
    PCollection<Row> decoded =
        step(
            encoded,
            new SchemaTransforms.DecodeProvider(),
            Map.of("settings", Map.of("record.with.n.type", "zoned(3)")));
    step(
        decoded,
        new SchemaTransforms.WriteProvider(),
        Map.of("path", folder + "/out", "num_shards", 1));

    PAssert.that(hex(read.get("bad"), "record_bytes")).containsInAnyOrder("aaaa");
    PAssert.that(hex(encoded, "payload")).containsInAnyOrder("f1f2d3");
    PAssert.that(decoded).containsInAnyOrder(Row.withSchema(NUMBER).addValue(-123).build());
    pipeline.run().waitUntilFinish();
    assertThat(
        HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("out-00000-of-00001"))),
        is("123d"));
  }

  @Test
  void aPliDeclarationStandsForADescriptor() throws IOException {
    Path source = Files.writeString(folder.resolve("r.pli"), "dcl 1 r, 2 n fixed dec(3);");
    Path file = Files.write(folder.resolve("in"), HexFormat.of().parseHex("123d"));
    SchemaTransformProvider provider = new SchemaTransforms.ReadProvider();
    Row settings =
        Row.withSchema(provider.configurationSchema())
            .withFieldValues(Map.of("pli", source.toString(), "file_pattern", file.toString()))
            .build();

    PAssert.that(PCollectionRowTuple.empty(pipeline).apply(provider.from(settings)).get("output"))
        .containsInAnyOrder(Row.withSchema(NUMBER).addValue(-123).build());
    pipeline.run().waitUntilFinish();
  }

  @Test
  void twoDescriptorsAreRefused() {
    Exception e =
        assertThrows(
            IllegalArgumentException.class,
            () -> configured(new SchemaTransforms.DecodeProvider(), Map.of("copybook", "r.cpy")));

    assertThat(e.getMessage(), containsString("give one of"));
  }

  private static PCollection<Row> step(
      PCollection<Row> rows, SchemaTransformProvider provider, Map<String, Object> settings) {
    return PCollectionRowTuple.of("input", rows)
        .apply(provider.identifier(), configured(provider, settings))
        .get("output");
  }

  private static SchemaTransform configured(
      SchemaTransformProvider provider, Map<String, Object> settings) {
    return provider.from(
        Row.withSchema(provider.configurationSchema())
            .withFieldValue("descriptor_yaml", "record: {fields: [n: packed(3)]}")
            .withFieldValues(settings)
            .build());
  }

  private static PCollection<String> hex(PCollection<Row> rows, String field) {
    return rows.apply(
        field,
        MapElements.into(TypeDescriptors.strings())
            .via(row -> HexFormat.of().formatHex(row.getBytes(field))));
  }
}
