package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.DecimalType;
import dev.unreel.schemas.type.DeclaredType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroBuffer;
import org.jspecify.annotations.Nullable;

/** Reads values of one type into Avro binary. An instance serves one thread. */
public interface ScalarReader {
  /**
   * Appends the value at bit {@code at}, without any union branch.
   *
   * @return false, with nothing written, if the field was never filled in
   * @throws InvalidValueException if the bits are no value of the type
   */
  boolean read(byte[] data, long at, AvroBuffer out, RemarkListener remarks);

  /** The part of this reader that takes clean values, for a caller that reads many at once. */
  default @Nullable QuickReader quick() {
    return null;
  }

  /** True only if {@link #read} would throw; cheaper, for it does not say why. */
  default boolean isSurelyInvalid(byte[] data, long at) {
    return false;
  }

  /** The reader that goes through the generic value. */
  static ScalarReader generic(Type type) {
    return generic(type, null);
  }

  /** The same, which also remarks on a binary number that is all blanks of this set. */
  static ScalarReader generic(Type type, @Nullable CharacterSet charset) {
    Type content = type.content();
    if (content instanceof ComplexType complex) {
      return new ComplexReader(generic(complex.part(), charset), complex.part().bits());
    }
    long blanks = BlankBinaryReader.pattern(content, charset);
    ScalarReader reader = new GenericReader(content);
    return blanks == BlankBinaryReader.NONE
        ? reader
        : new BlankBinaryReader(reader, (int) content.bits(), blanks);
  }

  /** The fastest reader for this type. */
  static ScalarReader of(Type type) {
    return of(type, null);
  }

  /** The same, which also remarks on a binary number that is all blanks of this set. */
  static ScalarReader of(Type type, @Nullable CharacterSet charset) {
    if (type instanceof DeclaredType declared) {
      return of(declared.content(), charset);
    }
    if (type instanceof ComplexType complex) {
      return new ComplexReader(of(complex.part(), charset), complex.part().bits());
    }
    ScalarReader generic = generic(type, charset);
    ScalarReader careful = type instanceof TextType text ? TextReader.of(text, generic) : generic;
    QuickReader quick = QuickReaders.of(type, BlankBinaryReader.pattern(type, charset));
    if (quick != null && type instanceof DecimalType decimal) {
      careful = new IrregularDecimalReader(decimal, quick, generic);
    }
    return quick == null ? careful : new QuickFirstReader(quick, careful);
  }

  /** The fastest reader, specialized as it would be in a hot loop. */
  static ScalarReader specialized(Type type) {
    ScalarReader reader = of(type);
    return reader instanceof QuickFirstReader both
        ? new QuickFirstReader(both.quick().specialized(), both.careful())
        : reader;
  }
}
