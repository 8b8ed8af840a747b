package dev.unreel.transforms.account;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HexFormat;

/**
 * A record that was set aside, with all of its bits.
 *
 * @param raw the bits, from the high bit of the first byte and filled out with zeros
 */
@Internal
public record Reject(Provenance provenance, Fault fault, byte[] raw, long bitLength) {
  private static final JsonFactory JSON = new JsonFactory();
  private static final int PIECE_BYTES = 1 << 12;

  /** Copies a record's bits out of a buffer. */
  public static Reject of(Provenance provenance, Fault fault, byte[] data, long at, long bits) {
    return new Reject(provenance, fault, Bits.slice(data, at, bits), bits);
  }

  /** Where, what, and what to try. */
  public String message() {
    return provenance
        + ": "
        + fault.reason()
        + (fault.found().isEmpty() ? "" : "\n  found   " + fault.found())
        + "\n  hint    "
        + fault.kind().hint();
  }

  /** One line of {@code rejects.jsonl}, without its line end. */
  public String toJson() {
    StringWriter line = new StringWriter();
    try {
      write(JSON.createGenerator(line));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }

  /** Writes that line and its end, in little memory however long the record is. */
  public void writeJson(OutputStream out) throws IOException {
    write(
        JSON.createGenerator(out)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM));
    out.write('\n');
  }

  private void write(JsonGenerator json) throws IOException {
    try (json) {
      json.setHighestNonEscapedChar('~');
      json.writeStartObject();
      json.writeStringField("file", provenance.file());
      if (provenance.tapeFile() > 0) {
        json.writeNumberField("tapeFile", provenance.tapeFile());
      }
      json.writeNumberField("record", provenance.record());
      json.writeNumberField("bitOffset", provenance.bitOffset());
      json.writeStringField("field", fault.field().isEmpty() ? null : fault.field());
      if (!fault.field().isEmpty()) {
        json.writeNumberField("fieldBitOffset", fault.fieldBitOffset());
      }
      json.writeStringField("kind", Names.key(fault.kind().name()));
      json.writeStringField("reason", fault.reason());
      json.writeNumberField("bitLength", bitLength);
      json.writeFieldName("raw");
      json.writeRawValue("\"");
      for (int at = 0; at < raw.length; at += PIECE_BYTES) {
        json.writeRaw(HexFormat.of().formatHex(raw, at, Math.min(raw.length, at + PIECE_BYTES)));
      }
      json.writeRaw('"');
      json.writeEndObject();
    }
  }
}
