package dev.unreel.schemas;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.unreel.schemas.conversion.FieldConversion;
import dev.unreel.schemas.declaration.DeclarationLanguage;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.schemas.source.SourceText;
import java.io.UncheckedIOException;

/** The JSON Schema of descriptors: descriptor.schema.json, and what installed providers add. */
final class DescriptorSchema {
  private final JsonNode root;

  private DescriptorSchema() {
    try {
      root =
          new ObjectMapper().readTree(SourceText.builtIn("schemas/descriptor.schema.json").text());
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text() {
    DescriptorSchema schema = new DescriptorSchema();
    Providers.installed().forEach(schema::add);
    return schema.root.toPrettyString();
  }

  private void add(Provider provider) {
    String name = provider.name();
    if (provider instanceof DeclarationLanguage language) {
      allow("record", name, language.description() + " that declares the fields.", true);
      language.keys().forEach(key -> allow("record", key, "An option of " + name + ".", true));
    } else if (provider instanceof FieldConversion conversion) {
      conversion
          .spellings()
          .forEach(keys("options").withObjectProperty("as").withArrayProperty("examples")::add);
      conversion.keys().forEach(key -> allow("options", key, "An option of " + name + ".", false));
    } else if (!provider.chosenBy().isEmpty()) {
      String[] path = provider.chosenBy().split("\\.", 2);
      keys(path[0]).withObjectProperty(path[1]).withArrayProperty("examples").add(name);
      boolean inKinds = path[0].equals("storage") && keys("kind").has(path[1]);
      provider.keys().forEach(key -> allow(path[0], key, "An option of " + name + ".", inKinds));
    }
  }

  /** A key that the file describes already keeps its description and its type. */
  private void allow(String section, String key, String description, boolean inKinds) {
    if (!keys(section).has(key)) {
      keys(section).putObject(key).put("description", description);
    }
    if (inKinds && !keys("kind").has(key)) {
      keys("kind").putObject(key).put("$ref", "#/definitions/" + section + "/properties/" + key);
    }
  }

  private ObjectNode keys(String section) {
    return root.withObject("/definitions/" + section + "/properties");
  }
}
