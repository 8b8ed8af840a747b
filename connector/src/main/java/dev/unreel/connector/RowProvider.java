package dev.unreel.connector;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.declaration.DeclarationLanguage;
import dev.unreel.schemas.plugin.Providers;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.beam.sdk.schemas.Schema;
import org.apache.beam.sdk.schemas.Schema.FieldType;
import org.apache.beam.sdk.schemas.transforms.SchemaTransform;
import org.apache.beam.sdk.schemas.transforms.SchemaTransformProvider;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.errorhandling.BadRecord;
import org.apache.beam.sdk.transforms.errorhandling.ErrorHandler;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionRowTuple;
import org.apache.beam.sdk.values.Row;
import org.apache.beam.sdk.values.TypeDescriptors;
import org.jspecify.annotations.Nullable;

/** What the {@link SchemaTransforms} share: the settings of a descriptor, and rejects as rows. */
abstract class RowProvider implements SchemaTransformProvider {
  private static final String OUTPUT = "output";
  private static final Schema REJECT =
      Schema.builder()
          .addStringField("error_message")
          .addNullableStringField("record_json")
          .addNullableByteArrayField("record_bytes")
          .build();
  private static final List<DeclarationLanguage> LANGUAGES =
      Providers.of(DeclarationLanguage.class).all();
  private static final List<Schema.Field> SHARED =
      List.of(
          optional("descriptor", FieldType.STRING, "A descriptor's path, where the service runs."),
          optional("descriptor_yaml", FieldType.STRING, "A descriptor's text."),
          optional(
              "settings",
              FieldType.map(FieldType.STRING, FieldType.STRING),
              "Keys of the descriptor to override."),
          optional(
              "error_handling",
              FieldType.row(Schema.builder().addStringField(OUTPUT).build()),
              "The output for rejects. Without it, the first fails the pipeline."));

  private final String verb;
  private final String description;
  private final boolean takesRows;
  private final Schema configuration;

  RowProvider(String verb, String description, boolean takesRows, Schema.Field... own) {
    this.verb = verb;
    this.description = description;
    this.takesRows = takesRows;
    Schema.Builder fields = Schema.builder().addFields(own).addFields(SHARED);
    for (DeclarationLanguage language : LANGUAGES) {
      String text = language.description() + ": its path, where the service runs.";
      fields.addField(optional(option(language), FieldType.STRING, text));
    }
    this.configuration = fields.build().sorted();
  }

  static Schema.Field required(String name, FieldType type, String description) {
    return Schema.Field.of(name, type).withDescription(description);
  }

  static Schema.Field optional(String name, FieldType type, String description) {
    return required(name, type, description).withNullable(true);
  }

  /** One use of a provider in a pipeline. */
  record Request(
      PCollectionRowTuple input,
      Descriptor descriptor,
      Row settings,
      @Nullable ErrorHandler<BadRecord, ?> rejects) {
    /** The plain transform, or the one with a handler if rejects are wanted. */
    <T> T handled(T plain, Function<ErrorHandler<BadRecord, ?>, T> withHandler) {
      return rejects == null ? plain : withHandler.apply(rejects);
    }
  }

  abstract PCollection<Row> expand(Request request);

  @Override
  public String identifier() {
    return "beam:schematransform:dev.unreel:" + verb + ":v1";
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Schema configurationSchema() {
    return configuration;
  }

  @Override
  public List<String> inputCollectionNames() {
    return takesRows ? List.of("input") : List.of();
  }

  @Override
  public List<String> outputCollectionNames() {
    return List.of(OUTPUT);
  }

  @Override
  public SchemaTransform from(Row settings) {
    return new Configured(this, descriptor(settings), settings);
  }

  private static Descriptor descriptor(Row settings) {

    Map<String, String> overrides =
        Objects.requireNonNullElse(settings.getMap("settings"), Map.of());
    Map<String, Function<String, Descriptor>> loaders = new LinkedHashMap<>();
    loaders.put("descriptor", path -> Descriptor.load(Path.of(path), overrides));
    loaders.put("descriptor_yaml", yaml -> Descriptor.parse(yaml, overrides));
    for (DeclarationLanguage language : LANGUAGES) {
      loaders.put(
          option(language),
          path -> Descriptor.ofDeclaration(language.name(), Path.of(path), overrides));
    }
    String choices = String.join(", ", loaders.keySet());
    loaders.keySet().removeIf(key -> settings.getString(key) == null);
    if (loaders.size() != 1) {
      throw new IllegalArgumentException("give one of " + choices);
    }
    var given = loaders.entrySet().iterator().next();
    return given.getValue().apply(settings.getString(given.getKey()));
  }

  private static String option(DeclarationLanguage language) {
    return language.name().replace('-', '_');
  }

  /** Beam expands it where it was made, so its provider need not be serialised. */
  private static final class Configured extends SchemaTransform {
    private static final long serialVersionUID = 1L;

    private final transient RowProvider provider;
    private final Descriptor descriptor;
    private final Row settings;

    Configured(RowProvider provider, Descriptor descriptor, Row settings) {
      this.provider = provider;
      this.descriptor = descriptor;
      this.settings = settings;
    }

    @Override
    public PCollectionRowTuple expand(PCollectionRowTuple input) {
      Row handling = settings.getRow("error_handling");
      if (handling == null) {
        return PCollectionRowTuple.of(
            OUTPUT, provider.expand(new Request(input, descriptor, settings, null)));
      }
      var rejects =
          input
              .getPipeline()
              .registerBadRecordErrorHandler(
                  PTransform.compose(
                      "Rejects",
                      (PCollection<BadRecord> bad) ->
                          bad.apply(MapElements.into(TypeDescriptors.rows()).via(Configured::row))
                              .setRowSchema(REJECT)));
      PCollection<Row> rows = provider.expand(new Request(input, descriptor, settings, rejects));
      rejects.close();
      return PCollectionRowTuple.of(OUTPUT, rows)
          .and(handling.getString(OUTPUT), Objects.requireNonNull(rejects.getOutput()));
    }

    private static Row row(BadRecord bad) {
      return Row.withSchema(REJECT)
          .addValues(
              bad.getFailure().getDescription(),
              bad.getRecord().getHumanReadableJsonRecord(),
              bad.getRecord().getEncodedRecord())
          .build();
    }
  }
}
