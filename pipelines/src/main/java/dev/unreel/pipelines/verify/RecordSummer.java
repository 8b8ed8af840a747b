package dev.unreel.pipelines.verify;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.kind.DerivedField;
import dev.unreel.schemas.kind.Output;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.type.DecimalFloatType;
import dev.unreel.schemas.type.EditedFloatType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.commons.codec.digest.MurmurHash3;

/**
 * Hashes the records of one output, and adds up their numbers. Neither the tool that wrote the Avro
 * binary nor the path by which the input was named changes a hash.
 */
final class RecordSummer {
  private final Map<String, ExactSum> sums = new LinkedHashMap<>();
  private final Set<String> numerals;
  private final AvroInput in = new AvroInput();
  private final AvroBuffer plain = new AvroBuffer();
  private final Runnable root;
  private OrderedHash chain = OrderedHash.EMPTY;

  /** The hash and the sums of a run of records. */
  record Sums(OrderedHash chain, Map<String, ExactSum> fields) implements Serializable {
    Sums then(Sums later) {
      Map<String, ExactSum> all = new LinkedHashMap<>(fields);
      later.fields.forEach((path, sum) -> all.merge(path, sum, ExactSum::plus));
      return new Sums(chain.then(later.chain), all);
    }
  }

  RecordSummer(Layout layout, Output output) {
    numerals =
        layout.fields().stream()
            .filter(RecordSummer::isNumeral)
            .map(field -> field.name() + " " + field.spelling())
            .collect(Collectors.toSet());
    root = record(output.schema(), "");
  }

  private static boolean isNumeral(Field field) {
    return field.type() instanceof DecimalFloatType
        || field.type() instanceof EditedFloatType
        || (field.options().form() == OutputForm.Plain.EXACT
            && !(field.type() instanceof TextType));
  }

  /** Adds a record, and gives its hash. */
  long add(AvroBuffer record) {
    in.reset(record.array(), 0, record.size());
    plain.setSize(0);
    root.run();
    long hash = MurmurHash3.hash128x64(plain.array(), 0, plain.size(), 0)[0];
    chain = chain.then(hash);
    return hash;
  }

  Sums sums() {
    Map<String, ExactSum> settled = new LinkedHashMap<>();
    sums.forEach((path, sum) -> settled.put(path, sum.settled()));
    return new Sums(chain, settled);
  }

  private Runnable record(Schema record, String prefix) {
    Runnable[] fields =
        record.getFields().stream()
            .map(f -> value(f, f.schema(), prefix + f.name()))
            .toArray(Runnable[]::new);
    return () -> {
      for (Runnable field : fields) {
        field.run();
      }
    };
  }

  private Runnable value(Schema.Field field, Schema schema, String path) {
    if (schema.getLogicalType() instanceof LogicalTypes.Decimal decimal) {
      return decimal(sum(path, decimal.getScale()));
    }
    boolean counts =
        schema.getLogicalType() == null && field.getProp(DerivedField.PROPERTY) == null;
    return switch (schema.getType()) {
      case RECORD -> record(schema, path + ".");
      case UNION -> optional(value(field, schema.getTypes().get(1), path));
      case ARRAY -> array(value(field, schema.getElementType(), path));
      case INT, LONG -> counts ? integer(sum(path, 0)) : this::copyLong;
      case BOOLEAN -> this::copyLong;
      case DOUBLE -> real(sum(path, 0));
      case STRING -> text(field, path);
      case BYTES -> this::copyBytes;
      default -> throw new IllegalArgumentException("no layout gives an Avro " + schema.getType());
    };
  }

  private Runnable text(Schema.Field field, String path) {
    if (field.getProp(DerivedField.PROPERTY) != null) {
      return () ->
          plain.writeBytes(withoutInput(field, in.readString()).getBytes(StandardCharsets.UTF_8));
    }
    if (!numerals.contains(field.name() + " " + field.getProp(AvroTypes.LEGACY_TYPE))) {
      return this::copyBytes;
    }
    ExactSum sum = sum(path, 0);
    return () -> {
      int at = plain.size();
      copyBytes();
      sum.add(plain.stringAt(at));
    };
  }

  /** An added field of text, less the input's name: nothing of a file, and the end of a key. */
  static String withoutInput(Schema.Field field, String value) {
    return field.getProp(DerivedField.PROPERTY).equals("file")
        ? ""
        : value.substring(value.lastIndexOf('#') + 1);
  }

  private Runnable optional(Runnable present) {
    return () -> {
      if (copyLong() != 0) {
        present.run();
      }
    };
  }

  private Runnable array(Runnable element) {
    return () -> {
      for (long count = in.readBlock(); count > 0; count = in.readBlock()) {
        for (long i = 0; i < count; i++) {
          plain.writeBoolean(true);
          element.run();
        }
      }
      plain.writeBoolean(false);
    };
  }

  private Runnable integer(ExactSum sum) {
    return () -> sum.add(copyLong());
  }

  private Runnable real(ExactSum sum) {
    return () -> {
      double value = in.readDouble();
      plain.writeLong(Double.doubleToLongBits(value));
      sum.add(value);
    };
  }

  private Runnable decimal(ExactSum sum) {
    return () -> {
      byte[] bytes = in.array();
      int from = in.take(in.readLong());
      int length = in.position() - from;
      BigInteger big = length > Long.BYTES ? new BigInteger(bytes, from, length) : null;
      boolean large = big != null && big.bitLength() >= Long.SIZE;
      plain.writeBoolean(large);
      if (big != null && large) {
        plain.writeBytes(big.toByteArray());
        sum.add(big);
        return;
      }
      long unscaled = length == 0 ? 0 : bytes[from];
      for (int i = from + 1; i < from + length; i++) {
        unscaled = unscaled << Byte.SIZE | (bytes[i] & 0xFF);
      }
      plain.writeLong(unscaled);
      sum.add(unscaled);
    };
  }

  private long copyLong() {
    long value = in.readLong();
    plain.writeLong(value);
    return value;
  }

  private void copyBytes() {
    int from = in.take(in.readLong());
    plain.writeBytes(in.array(), from, in.position() - from);
  }

  private ExactSum sum(String path, int scale) {
    return sums.computeIfAbsent(path, unused -> new ExactSum(scale));
  }
}
