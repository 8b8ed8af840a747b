package dev.unreel.transforms.avro;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.avro.Schema;

/**
 * Measures a value of any schema before Avro's own reader sees it, for that reader allocates
 * whatever a length or a count claims, follows nesting until the stack ends, and makes some value
 * of bytes that the specification does not allow.
 */
public final class AvroLimits {
  private static final int DEEPEST = 200;

  /** A null takes no bytes, so the size of the data does not bound how many objects it makes. */
  private static final int MOST_EMPTY = 1 << 18;

  private final AvroInput in = new AvroInput();
  private final Consumer<Schema> values;
  private int empty;

  private AvroLimits(Consumer<Schema> values) {
    this.values = values;
  }

  /**
   * The index after the value that starts at {@code from}.
   *
   * @param values is told the schema of each value that is passed
   * @throws IOException if it does not lie within the data, or is beyond a limit
   */
  public static int end(Schema schema, byte[] avro, int from, int to, Consumer<Schema> values)
      throws IOException {
    AvroLimits limits = new AvroLimits(values);
    limits.in.reset(avro, from, to);
    try {
      limits.pass(schema, 0);
    } catch (IndexOutOfBoundsException e) {
      throw new IOException(
          "it goes on beyond the end of its block, or has a number of more than 64 bits", e);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return limits.in.position();
  }

  private void pass(Schema schema, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw new IOException("its values are nested more than " + DEEPEST + " deep");
    }
    values.accept(schema);
    int start = in.position();
    switch (schema.getType()) {
      case RECORD -> {
        for (Schema.Field field : schema.getFields()) {
          pass(field.schema(), depth + 1);
        }
      }
      case UNION -> pass(schema.getTypes().get(choice(schema.getTypes().size())), depth + 1);
      case ENUM -> choice(schema.getEnumSymbols().size());
      case ARRAY -> passItems(schema.getElementType(), false, depth);
      case MAP -> passItems(schema.getValueType(), true, depth);
      case STRING -> passText();
      case BYTES -> passBytes();
      case FIXED -> in.take(schema.getFixedSize());
      case FLOAT -> in.take(Float.BYTES);
      case DOUBLE -> in.take(Double.BYTES);
      case BOOLEAN -> require((in.array()[in.take(1)] & ~1) == 0, "a boolean that is not 0 or 1");
      case INT -> require(isInt(in.readLong()), "an int of more than 32 bits");
      case LONG -> in.readLong();
      case NULL -> {}
    }
    // A null in a union does take a byte, its branch, so it is not counted as empty.
    if (in.position() == start) {
      empty++;
    } else if (schema.isUnion() && in.position() == start + 1) {
      empty--;
    }
    if (empty > MOST_EMPTY) {
      throw new IOException("it has more than %,d values that take no bytes".formatted(MOST_EMPTY));
    }
  }

  private void passItems(Schema item, boolean keyed, int depth) throws IOException {
    for (long count = in.readBlock(); count != 0; count = in.readBlock()) {
      if (count < 0 || count > (long) in.remaining() + MOST_EMPTY) {
        throw new IOException(
            "it claims %,d elements, where %,d bytes are left".formatted(count, in.remaining()));
      }
      for (long i = 0; i < count; i++) {
        if (keyed) {
          passText();
        }
        pass(item, depth + 1);
      }
    }
  }

  private static boolean isInt(long value) {
    return value == (int) value;
  }

  private void passText() throws IOException {
    int start = in.position();
    passBytes();
    in.seek(start);
    in.readString();
  }

  private static void require(boolean sound, String fault) throws IOException {
    if (!sound) {
      throw new IOException("it has " + fault);
    }
  }

  private void passBytes() throws IOException {
    long length = in.readLong();
    if (length < 0 || length > in.remaining()) {
      throw new IOException(
          "it claims a value of %,d bytes, where %,d are left".formatted(length, in.remaining()));
    }
    in.take(length);
  }

  private int choice(int choices) throws IOException {
    long index = in.readLong();
    if (index < 0 || index >= choices) {
      throw new IOException(
          "it takes choice %,d, of %d that count from 0".formatted(index, choices));
    }
    return (int) index;
  }
}
