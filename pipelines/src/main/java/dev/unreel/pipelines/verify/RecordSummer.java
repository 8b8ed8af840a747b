package dev.unreel.pipelines.verify;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.avro.SchemaVisitor;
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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
  private OrderedHash ordered = OrderedHash.EMPTY;

  /** The hash and the sums of a run of records. */
  record Sums(OrderedHash hash, Map<String, ExactSum> fields) implements Serializable {
    Sums then(Sums later) {
      Map<String, ExactSum> all = new LinkedHashMap<>(fields);
      later.fields.forEach((path, sum) -> all.merge(path, sum, ExactSum::plus));
      return new Sums(hash.then(later.hash), all);
    }
  }

  RecordSummer(Layout layout, Output output) {
    numerals =
        layout.fields().stream()
            .filter(RecordSummer::isNumeral)
            .map(field -> field.name() + " " + field.spelling())
            .collect(Collectors.toSet());
    root = new Compiler().visit(output.schema());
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
    ordered = ordered.then(hash);
    return hash;
  }

  Sums sums() {
    Map<String, ExactSum> settled = new LinkedHashMap<>();
    sums.forEach((path, sum) -> settled.put(path, sum.settled()));
    return new Sums(ordered, settled);
  }

  /** Makes what copies each value into the hashed form, and adds it to its sum. */
  private final class Compiler extends SchemaVisitor<Runnable> {
    @Override
    protected Runnable record(Schema record, List<Runnable> members) {
      Runnable[] fields = members.toArray(Runnable[]::new);
      return () -> {
        for (Runnable field : fields) {
          field.run();
        }
      };
    }

    @Override
    protected Runnable nullable(Schema union, Runnable present) {
      return () -> {
        if (copyLong() != 0) {
          present.run();
        }
      };
    }

    @Override
    protected Runnable array(Schema array, Runnable element) {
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

    @Override
    protected Runnable scalar(Schema schema, ScalarType type) {
      boolean derived = enclosingField().getProp(DerivedField.PROPERTY) != null;
      return switch (type) {
        case INT, LONG -> derived ? RecordSummer.this::copyLong : integer(sum(path(), 0));
        case BOOLEAN, DATE, TIME, TIMESTAMP, LOCAL_TIMESTAMP -> RecordSummer.this::copyLong;
        case DECIMAL -> decimal(sum(path(), ScalarType.decimal(schema).getScale()));
        case DOUBLE -> real(sum(path(), 0));
        case STRING -> text(enclosingField(), path());
        case BYTES -> RecordSummer.this::copyBytes;
      };
    }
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

  /**
   * The value of a derived field without the input's name: a file's name becomes empty, and a key
   * keeps what follows its {@code #}.
   */
  static String withoutInput(Schema.Field field, String value) {
    return field.getProp(DerivedField.PROPERTY).equals("file")
        ? ""
        : value.substring(value.lastIndexOf('#') + 1);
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
