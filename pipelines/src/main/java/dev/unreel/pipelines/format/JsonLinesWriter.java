package dev.unreel.pipelines.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.unreel.schemas.source.ControlCharacters;
import dev.unreel.transforms.avro.AvroBuffer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;

/** Writes one JSON object a line. Decimals are plain numbers with every digit. */
final class JsonLinesWriter implements RecordWriter {
  private static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .rootValueSeparator("")
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private final JsonGenerator json;
  private final Copier root;
  private BinaryDecoder in = DecoderFactory.get().binaryDecoder(new byte[0], null);

  /** Copies one value from Avro binary to JSON. */
  private interface Copier {
    void copy() throws IOException;
  }

  JsonLinesWriter(Schema schema, OutputStream out) throws IOException {
    json = JSON.createGenerator(out);
    root = copier(schema);
  }

  @Override
  public void write(AvroBuffer record) throws IOException {
    in = DecoderFactory.get().binaryDecoder(record.array(), 0, record.size(), in);
    root.copy();
    json.writeRaw('\n');
  }

  /** Writes the next value of a decoder at once, with no line end. */
  void writeValue(BinaryDecoder from) throws IOException {
    in = from;
    root.copy();
    json.flush();
  }

  @Override
  public void close() throws IOException {
    json.close();
  }

  private Copier copier(Schema schema) {
    if (schema.getLogicalType() != null || schema.getType() == Schema.Type.BYTES) {
      ValueText text = ValueText.of(schema);
      return schema.getLogicalType() instanceof LogicalTypes.Decimal
          ? () -> json.writeNumber(text.read(in))
          : () -> json.writeString(text.read(in));
    }
    return switch (schema.getType()) {
      case RECORD -> record(schema);
      case ARRAY -> array(copier(schema.getElementType()));
      case UNION -> union(schema.getTypes().stream().map(this::copier).toList());
      case NULL -> json::writeNull;
      case BOOLEAN -> () -> json.writeBoolean(in.readBoolean());
      case INT, LONG -> () -> json.writeNumber(in.readLong());
      case DOUBLE -> () -> json.writeNumber(in.readDouble());
      case STRING -> this::string;

      default -> throw new IllegalArgumentException("no layout gives an Avro " + schema.getType());
    };
  }

  private Copier record(Schema schema) {
    List<SerializableString> names = new ArrayList<>();
    List<Copier> values = new ArrayList<>();
    for (Schema.Field field : schema.getFields()) {
      names.add(new SerializedString(field.name()));
      values.add(copier(field.schema()));
    }
    return () -> {
      json.writeStartObject();
      for (int i = 0; i < names.size(); i++) {
        json.writeFieldName(names.get(i));
        values.get(i).copy();
      }
      json.writeEndObject();
    };
  }

  private Copier array(Copier element) {
    return () -> {
      json.writeStartArray();
      for (long count = in.readArrayStart(); count > 0; count = in.arrayNext()) {
        for (long i = 0; i < count; i++) {
          element.copy();
        }
      }
      json.writeEndArray();
    };
  }

  private Copier union(List<Copier> branches) {
    return () -> branches.get(in.readIndex()).copy();
  }

  /** JSON allows the controls past U+001F. In UTF-8 each of those starts with one of four bytes. */
  private void string() throws IOException {
    byte[] utf8 = ValueText.bytes(in);
    for (int i = 0; i < utf8.length; i++) {
      int lead = utf8[i] & 0xFF;
      if (lead >= 0x7F && (lead == 0x7F || lead == 0xC2 || lead == 0xD8 || lead == 0xE2)) {
        StringBuilder quoted = new StringBuilder("\"");
        JsonStringEncoder.getInstance().quoteAsString(new String(utf8, UTF_8), quoted);
        json.writeRawValue(ControlCharacters.spelt(quoted.append('"').toString()));
        return;
      }
    }
    json.writeUTF8String(utf8, 0, utf8.length);
  }
}
