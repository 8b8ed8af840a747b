package dev.unreel.transforms.account;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.source.ControlCharacters;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A record that was set aside, with all that it held. One that could not be read keeps its bits,
 * and one that could not be written keeps its text.
 *
 * <pre>{@code
 * System.err.println(reject.diagnostic());
 * rejectsFile.println(reject.toJson());
 * }</pre>
 */
public final class Reject {
  private static final JsonFactory JSON = new JsonFactory();
  private static final int PIECE_BYTES = 1 << 12;
  private static final byte[] NO_BITS = {};

  private final Provenance provenance;
  private final Fault fault;
  private final byte[] raw;
  private final long bitLength;
  private final long line;
  private final @Nullable String text;

  /** A record that could not be read. The array is not copied. */
  @Internal
  public Reject(Provenance provenance, Fault fault, byte[] raw, long bitLength) {
    this(provenance, fault, raw, bitLength, 0, null);
  }

  private Reject(
      Provenance provenance, Fault fault, byte[] raw, long bits, long line, @Nullable String text) {
    this.provenance = provenance;
    this.fault = fault;
    this.raw = raw;
    this.bitLength = bits;
    this.line = line;
    this.text = text;
  }

  /** A record that could not be read, whose bits are copied out of a buffer. */
  @Internal
  public static Reject of(Provenance provenance, Fault fault, byte[] data, long at, long bits) {
    return new Reject(provenance, fault, Bits.slice(data, at, bits), bits);
  }

  /** A record that could not be written, with its values as JSON. */
  @Internal
  public static Reject ofValues(Provenance provenance, Fault fault, String json) {
    return new Reject(provenance, fault, NO_BITS, 0, 0, json);
  }

  /** A line of a text file that could not be written. Lines are numbered from 1. */
  @Internal
  public static Reject ofLine(String file, long line, Fault fault, String text) {
    return new Reject(new Provenance(file, 0, 0, 0), fault, NO_BITS, 0, line, text);
  }

  /** Where the record came from. A line of a text file has no record number. */
  public Provenance provenance() {
    return provenance;
  }

  @Internal
  public Fault fault() {
    return fault;
  }

  /** The kind of fault, as a file of rejects spells it: {@code invalid-field}, for one. */
  public String kind() {
    return Names.key(fault.kind().name());
  }

  /** The path of the field at fault, unless the record as a whole is. */
  public Optional<String> field() {
    return Optional.of(fault.field()).filter(path -> !path.isEmpty());
  }

  /** A copy of its bits, from the high bit of the first byte and filled out with zeros. */
  public byte[] raw() {
    return raw.clone();
  }

  /** How many bits it has; 0 for a record that could not be written. */
  public long bitLength() {
    return bitLength;
  }

  /** Where, what, and what to try. */
  public Diagnostic diagnostic() {
    String where = provenance + (line > 0 ? String.format(Locale.ROOT, ", line %,d", line) : "");
    return new Diagnostic(where, fault.reason(), fault.found(), fault.kind().hint());
  }

  /** The diagnostic as text. */
  @Internal
  public String message() {
    return diagnostic().toString();
  }

  /** Its line in a file of rejects, without the line end. */
  public String toJson() {
    StringWriter json = new StringWriter();
    try {
      write(JSON.createGenerator(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return ControlCharacters.spelt(json.toString());
  }

  /** Writes that line and its end. Bits are written in little memory, however many there are. */
  @Internal
  public void writeJson(OutputStream out) throws IOException {
    if (text != null) {
      out.write(toJson().getBytes(StandardCharsets.UTF_8));
    } else {
      write(
          JSON.createGenerator(out)
              .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
              .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM));
    }
    out.write('\n');
  }

  private void write(JsonGenerator json) throws IOException {
    try (json) {
      json.writeStartObject();
      if (text == null) {
        writeWithBits(json);
      } else {
        writeWithText(json);
      }
      json.writeEndObject();
    }
  }

  private void writeWithBits(JsonGenerator json) throws IOException {
    json.setHighestNonEscapedChar('~');
    json.writeStringField("file", provenance.file());
    if (provenance.tapeFile() > 0) {
      json.writeNumberField("tapeFile", provenance.tapeFile());
    }
    json.writeNumberField("record", provenance.record());
    json.writeNumberField("bitOffset", provenance.bitOffset());
    json.writeStringField("field", field().orElse(null));
    if (field().isPresent()) {
      json.writeNumberField("fieldBitOffset", fault.fieldBitOffset());
    }
    json.writeStringField("kind", kind());
    json.writeStringField("reason", fault.reason());
    json.writeNumberField("bitLength", bitLength);
    json.writeFieldName("raw");
    json.writeRawValue("\"");
    for (int at = 0; at < raw.length; at += PIECE_BYTES) {
      json.writeRaw(HexFormat.of().formatHex(raw, at, Math.min(raw.length, at + PIECE_BYTES)));
    }
    json.writeRaw('"');
  }

  private void writeWithText(JsonGenerator json) throws IOException {
    int tapeFile = provenance.tapeFile();
    json.writeStringField("file", provenance.file() + (tapeFile > 0 ? ", file " + tapeFile : ""));
    json.writeNumberField(line > 0 ? "line" : "record", line > 0 ? line : provenance.record());
    json.writeStringField("field", field().orElse(null));
    json.writeStringField("kind", kind());
    json.writeStringField("reason", fault.reason());
    json.writeStringField("value", fault.found().isEmpty() ? null : fault.found());
    json.writeStringField("input", text);
  }
}
