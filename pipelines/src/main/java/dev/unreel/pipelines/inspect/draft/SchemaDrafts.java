package dev.unreel.pipelines.inspect.draft;

import dev.unreel.connector.input.LocalInput;
import dev.unreel.pipelines.write.source.AvroFile;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.source.Location;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;

/**
 * Drafts a layout for an Avro schema. A field with a {@code legacyType} keeps its type and place.
 */
public final class SchemaDrafts {
  private final Schema schema;
  private final Location location;
  private final List<DraftField> items;
  private final StringBuilder text = new StringBuilder();

  private SchemaDrafts(Path file) throws IOException {
    location = new Location(file.toString(), 0);
    schema = schemaOf(file);
    items = new FieldDrafter(location).visit(schema).members();
  }

  /** A YAML descriptor for the schema of an {@code .avsc} or {@code .avro} file. */
  public static String descriptor(Path file, String machine) throws IOException {
    SchemaDrafts draft = new SchemaDrafts(file);
    draft.text.append("unreel: 1\nmachine: ").append(machine).append('\n');
    if (varies(draft.items)) {
      draft.text.append("storage:\n  framing: vb\n");
    }
    draft.text.append("record:\n  name: ").append(draft.schema.getName()).append("\n  fields:\n");
    draft.yaml(draft.items, "    ");
    return draft.text.toString().stripTrailing();
  }

  /** A COBOL copybook for the same. */
  public static String copybook(Path file) throws IOException {
    SchemaDrafts draft = new SchemaDrafts(file);
    return CopybookDraft.of(draft.schema.getName(), draft.items, draft.location);
  }

  private Schema schemaOf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Schema found =
          AvroFile.starts(in.readNBytes(4))
              ? AvroFile.schemaOf(LocalInput.of(file))
              : new Schema.Parser().parse(file.toFile());
      if (found.getType() != Schema.Type.RECORD) {
        throw DraftField.unsupported("the schema", "is not a record", location);
      }
      return found;
    } catch (AvroRuntimeException e) {
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new UnreelException(
          Diagnostic.of(
              file + " is neither an Avro file nor a schema: " + reason,
              "give an .avro or .avsc file"),
          e);
    }
  }

  private static boolean varies(List<DraftField> items) {
    return items.stream()
        .anyMatch(item -> item.occurs() < 0 || item.type().contains("*") || varies(item.members()));
  }

  private void yaml(List<DraftField> members, String indent) {
    for (DraftField item : members) {
      if (item.gap() > 0) {
        text.append(indent).append("- skip(").append(item.gap()).append(" bits)\n");
      }
      if (item.name().isEmpty()) {
        continue;
      }
      List<String> options = new ArrayList<>();
      if (item.occurs() == DraftField.COUNTED) {
        text.append(indent)
            .append("- ")
            .append(item.name())
            .append("_count: {type: uint(16), omit: true}\n");
        options.add("occurs: " + item.name() + "_count");
      } else if (item.occurs() > 0) {
        options.add("occurs: " + item.occurs());
      }
      if (!item.redefines().isEmpty()) {
        options.add("redefines: " + item.redefines());
      }
      if (!item.form().isEmpty()) {
        options.add("as: " + item.form());
      }
      String note = item.note().isEmpty() ? "\n" : "  # " + item.note() + "\n";
      String type =
          item.type().matches(".*[:#].*")
              ? "'" + item.type().replace("'", "''") + "'"
              : item.type();
      text.append(indent).append("- ").append(item.name()).append(':');
      if (options.isEmpty() && !type.isEmpty()) {
        text.append(' ').append(type).append(note);
        continue;
      }
      options.add(type.isEmpty() ? "fields:" : "type: " + type);
      text.append(note);
      options.forEach(option -> text.append(indent).append("    ").append(option).append('\n'));
      yaml(item.members(), indent + "      ");
    }
  }
}
