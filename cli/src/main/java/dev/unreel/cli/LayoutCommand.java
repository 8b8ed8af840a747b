package dev.unreel.cli;

import dev.unreel.pipelines.RecordLayout;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apache.avro.SchemaFormatter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code unreel layout}. */
@Command(name = "layout", description = "Show each field's position, size and type.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class LayoutCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(arity = "0..1", paramLabel = "DESCRIPTOR", description = "The YAML descriptor.")
  @Nullable Path file;

  @Option(names = "--avro", description = "Print the Avro schema instead.")
  boolean avro;

  @Option(
      names = "--json-schema",
      description = "Print the JSON Schema of all descriptors, for an editor.")
  boolean jsonSchema;

  @Option(
      names = "--from-avro",
      paramLabel = "FILE",
      description = "Draft a descriptor for an Avro file or schema.")
  @Nullable Path fromAvro;

  @Option(names = "--cobol", description = "With --from-avro: draft a copybook instead.")
  boolean cobol;

  @Mixin DescriptorOptions descriptorOptions;

  @Override
  public Integer call() throws IOException {
    if (fromAvro != null) {

      String machine = Objects.requireNonNullElse(descriptorOptions.machine, "ibm");
      main.terminal()
          .print(
              cobol
                  ? RecordLayout.draftCopybook(fromAvro)
                  : RecordLayout.draftDescriptor(fromAvro, machine));
      return ExitStatus.CLEAN;
    }
    if (jsonSchema) {
      main.terminal().print(RecordLayout.descriptorJsonSchema().strip());
      return ExitStatus.CLEAN;
    }
    Descriptor descriptor = file != null ? descriptorOptions.load(file) : descriptorOptions.load();
    main.terminal()
        .print(
            avro
                ? SchemaFormatter.format("json/pretty", descriptor.avroSchema())
                : RecordLayout.of(descriptor).text());
    return ExitStatus.CLEAN;
  }
}
