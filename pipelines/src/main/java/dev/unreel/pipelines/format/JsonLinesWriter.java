package dev.unreel.pipelines.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.avro.SchemaVisitor;
import dev.unreel.schemas.source.ControlCharacters;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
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

  JsonLinesWriter(Schema schema, OutputStream out) {
    try {
      json = JSON.createGenerator(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    root = new Copiers().visit(schema);
  }

  @Override
  public void write(byte[] avro, int length) throws IOException {
    in = DecoderFactory.get().binaryDecoder(avro, 0, length, in);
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

  private final class Copiers extends SchemaVisitor<Copier> {
    @Override
    protected Copier scalar(Schema schema, ScalarType type) {
      ValueText text = ValueText.of(schema);
      return switch (type) {
        case BOOLEAN -> () -> json.writeBoolean(in.readBoolean());
        case INT, LONG -> () -> json.writeNumber(in.readLong());
        case DOUBLE -> () -> json.writeNumber(in.readDouble());
        case STRING -> JsonLinesWriter.this::string;
        case DECIMAL -> () -> json.writeNumber(text.read(in));
        case BYTES, DATE, TIME, TIMESTAMP, LOCAL_TIMESTAMP -> () -> json.writeString(text.read(in));
      };
    }

    @Override
    protected Copier nullable(Schema union, Copier present) {
      return () -> {
        if (in.readIndex() == 0) {
          json.writeNull();
        } else {
          present.copy();
        }
      };
    }

    @Override
    protected Copier array(Schema array, Copier element) {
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

    @Override
    protected Copier record(Schema record, List<Copier> values) {
      List<SerializableString> names = new ArrayList<>();
      record.getFields().forEach(field -> names.add(new SerializedString(field.name())));
      return () -> {
        json.writeStartObject();
        for (int i = 0; i < names.size(); i++) {
          json.writeFieldName(names.get(i));
          values.get(i).copy();
        }
        json.writeEndObject();
      };
    }
  }

  /**
   * JSON need not escape the controls past U+001F, but a terminal would obey them. In UTF-8 each of
   * those starts with one of four bytes, so text without these is written as it is.
   */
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
