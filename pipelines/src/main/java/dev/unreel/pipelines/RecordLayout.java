package dev.unreel.pipelines;

import dev.unreel.connector.input.LocalInput;
import dev.unreel.pipelines.files.InputFinder;
import dev.unreel.pipelines.inspect.LayoutField;
import dev.unreel.pipelines.inspect.draft.SchemaDrafts;
import dev.unreel.pipelines.inspect.layout.KindsText;
import dev.unreel.pipelines.inspect.layout.LayoutTable;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Where each field of a descriptor lies, and what it becomes. It reads no data.
 *
 * <pre>{@code
 * RecordLayout layout = RecordLayout.of(Descriptor.ofCopybook(Path.of("bill.cpy")));
 * for (LayoutField field : layout.fields()) {
 *   System.out.println(field.path() + " " + field.type() + " " + field.bitOffset());
 * }
 * }</pre>
 *
 * <p>Its static methods go the other way, from an Avro schema to a draft of a layout.
 */
public final class RecordLayout {
  private final Descriptor descriptor;

  private RecordLayout(Descriptor descriptor) {
    this.descriptor = descriptor;
  }

  public static RecordLayout of(Descriptor descriptor) {
    return new RecordLayout(descriptor);
  }

  /** The record itself and then its fields, each group before its members. Fillers are included. */
  public List<LayoutField> fields() {
    return LayoutTable.fieldsOf(descriptor.layout());
  }

  /** Each kind of record by its name, with its options in a descriptor's words; often empty. */
  public Map<String, String> kinds() {
    return Collections.unmodifiableMap(KindsText.byName(descriptor.kinds()));
  }

  /** The fields as a table, and then the kinds, for people to read. Its columns may change. */
  public String text() {
    return new LayoutTable(descriptor.layout()) + KindsText.of(descriptor.kinds());
  }

  /** The JSON Schema of all descriptors, for an editor. It knows the formats of plug-ins too. */
  public static String descriptorJsonSchema() {
    return Descriptor.jsonSchema();
  }

  /** Drafts a YAML descriptor for the schema in an {@code .avsc} or {@code .avro} file. */
  public static String draftDescriptor(Path avro, String machine) throws IOException {
    return SchemaDrafts.descriptor(withData(avro), machine);
  }

  /** Drafts a COBOL copybook for the same. */
  public static String draftCopybook(Path avro) throws IOException {
    return SchemaDrafts.copybook(withData(avro));
  }

  private static Path withData(Path file) throws IOException {
    InputFinder.requireData(List.of(LocalInput.of(InputFinder.readable(file))));
    return file;
  }
}
