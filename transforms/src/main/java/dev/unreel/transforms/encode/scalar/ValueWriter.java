package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import java.util.Objects;

/** Writes a field's values. An instance serves one thread. */
public interface ValueWriter {
  /**
   * Takes the next value, which has no union branch, and stores it in {@code bits} bits.
   *
   * @throws ConditionException if they cannot hold it; they may have changed
   */
  void write(AvroInput in, byte[] data, long at, long bits, RemarkListener remarks);

  /** Takes the next value, and says how many bits it needs in a field whose size varies. */
  long bitsNeeded(AvroInput in);

  /** The fastest writer for a field, which leaves what is unusual to its generic one. */
  static ValueWriter fastest(Field field, ValueWriter generic) {
    Type type = Objects.requireNonNull(field.type());
    if (field.options().form() != null) {
      return generic;
    }
    if (type instanceof TextType text && TextWriter.suits(text)) {
      return new TextWriter(text, generic);
    }
    QuickWriter quick = QuickWriter.of(field);
    return quick == null ? generic : new QuickFirstWriter(quick, type.bits(), generic);
  }
}
