package dev.unreel.pipelines.lossless;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.unreel.transforms.avro.AvroBuffer;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** A file of JSON lines. */
final class JsonPartReader implements PartReader {
  private static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(1 << 28)
                  .maxNumberLength(1 << 16)
                  .build())
          .build();

  private final JsonParser json;
  private final Schema schema;

  JsonPartReader(InputStream in, Schema schema) throws IOException {
    this.json = JSON.createParser(in);
    this.schema = schema;
  }

  @Override
  public boolean next(AvroBuffer out) throws IOException {
    if (json.nextToken() == null) {
      return false;
    }
    ExactValues.record(schema, value(), out);
    return true;
  }

  private @Nullable Object value() throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> object();
      case START_ARRAY -> array();
      case VALUE_NULL -> null;
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_STRING -> json.getText();
      default -> new ExactValues.Numeral(json.getText());
    };
  }

  private Map<String, @Nullable Object> object() throws IOException {
    Map<String, @Nullable Object> fields = new HashMap<>();
    for (String name; (name = json.nextFieldName()) != null; ) {
      json.nextToken();
      fields.put(name, value());
    }
    return fields;
  }

  private List<@Nullable Object> array() throws IOException {
    List<@Nullable Object> elements = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      elements.add(value());
    }
    return elements;
  }

  @Override
  public void close() throws IOException {
    json.close();
  }
}
