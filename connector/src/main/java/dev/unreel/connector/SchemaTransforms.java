package dev.unreel.connector;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.transforms.Decode;
import dev.unreel.transforms.Encode;
import java.util.Objects;
import org.apache.beam.sdk.io.WriteFilesResult;
import org.apache.beam.sdk.schemas.Schema;
import org.apache.beam.sdk.schemas.Schema.FieldType;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.Watch;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.Row;
import org.apache.beam.sdk.values.TypeDescriptor;
import org.apache.beam.sdk.values.TypeDescriptors;
import org.joda.time.Duration;

/**
 * The transforms that Beam YAML and other languages reach through an expansion service. Java's
 * service loader finds them; a Java pipeline uses {@link LegacyIO} instead.
 */
@Internal
public final class SchemaTransforms {
  private static final String PAYLOAD = "payload";

  private SchemaTransforms() {}

  /** Files to rows. */
  public static final class ReadProvider extends RowProvider {
    public ReadProvider() {
      super(
          "read",
          "Reads legacy files or tape images into rows.",
          false,
          required("file_pattern", FieldType.STRING, "A name or glob."),
          optional(
              "watch_seconds", FieldType.INT64, "Look for new files this often, without end."));
    }

    @Override
    PCollection<Row> expand(Request request) {
      ReadRows read =
          LegacyIO.readRows(request.descriptor())
              .from(request.settings().getString("file_pattern"));
      Long seconds = request.settings().getInt64("watch_seconds");
      if (seconds != null) {
        read = read.watchForNewFiles(Duration.standardSeconds(seconds), Watch.Growth.never());
      }
      return request
          .input()
          .getPipeline()
          .apply(request.handled(read, read::withBadRecordErrorHandler));
    }
  }

  /** Rows to files, and the files' names as rows. */
  public static final class WriteProvider extends RowProvider {
    public WriteProvider() {
      super(
          "write",
          "Writes rows as legacy files or tape images, and gives their names.",
          true,
          required("path", FieldType.STRING, "The start of each file's name."),
          optional("suffix", FieldType.STRING, "Its end, which may choose the container."),
          optional("num_shards", FieldType.INT32, "How many files to write for each window."));
    }

    @Override
    PCollection<Row> expand(Request request) {
      Write<Row> write =
          LegacyIO.writeRows(request.descriptor())
              .to(request.settings().getString("path"))
              .withSuffix(Objects.requireNonNullElse(request.settings().getString("suffix"), ""))
              .withNumShards(
                  Objects.requireNonNullElse(request.settings().getInt32("num_shards"), 0));
      WriteFilesResult<Void> files =
          request
              .input()
              .getSinglePCollection()
              .apply(request.handled(write, write::withBadRecordErrorHandler));
      Schema named = Schema.builder().addStringField("filename").build();
      return files
          .getPerDestinationOutputFilenames()
          .apply(
              "Names",
              MapElements.into(TypeDescriptors.rows())
                  .via(file -> Row.withSchema(named).addValue(file.getValue()).build()))
          .setRowSchema(named);
    }
  }

  /** Rows that hold a record's bytes, to its fields. */
  public static final class DecodeProvider extends RowProvider {
    public DecodeProvider() {
      super(
          "decode",
          "Decodes the record in a field of bytes.",
          true,
          optional("field", FieldType.STRING, "The field of bytes; by default, payload."),
          optional(
              "timestamp_field", FieldType.STRING, "The decoded field that gives event time."));
    }

    @Override
    PCollection<Row> expand(Request request) {
      PCollection<Row> messages = request.input().getSinglePCollection();
      String field = Objects.requireNonNullElse(request.settings().getString("field"), PAYLOAD);
      Schema schema = messages.getSchema();
      if (!schema.hasField(field)
          || schema.getField(field).getType().getTypeName() != Schema.TypeName.BYTES) {
        throw new IllegalArgumentException(
            Diagnostic.of(
                    "the rows have no field of bytes named " + field,
                    "set 'field' to one of " + schema.getFieldNames())
                .toString());
      }
      String time = request.settings().getString("timestamp_field");
      Decode<Row> decode =
          time == null
              ? Decode.rows(request.descriptor())
              : Decode.rows(request.descriptor()).withTimestampField(time);
      // A null is a record of no bytes, which is rejected as short rather than lost.
      return messages
          .apply(
              "Payloads",
              MapElements.into(TypeDescriptor.of(byte[].class))
                  .via(row -> Objects.requireNonNullElse(row.getBytes(field), new byte[0])))
          .apply(request.handled(decode, decode::withBadRecordErrorHandler));
    }
  }

  /** Rows of fields, to rows that hold each record's bytes. */
  public static final class EncodeProvider extends RowProvider {
    public EncodeProvider() {
      super(
          "encode",
          "Encodes each row as a record in a field of bytes.",
          true,
          optional("field", FieldType.STRING, "The field of bytes; by default, payload."));
    }

    @Override
    PCollection<Row> expand(Request request) {
      Schema message =
          Schema.builder()
              .addByteArrayField(
                  Objects.requireNonNullElse(request.settings().getString("field"), PAYLOAD))
              .build();
      Encode<Row> encode = Encode.rows(request.descriptor());
      return request
          .input()
          .getSinglePCollection()
          .apply(request.handled(encode, encode::withBadRecordErrorHandler))
          .apply(
              "Messages",
              MapElements.into(TypeDescriptors.rows())
                  .via(bytes -> Row.withSchema(message).addValue(bytes).build()))
          .setRowSchema(message);
    }
  }
}
