package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.VaryingType;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.codec.TextEncoder;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.value.Value;

/** Text in which each character that a set lacks is replaced by its capital, or by a substitute. */
record SubstitutingSource(ValueSource plain, CharacterSet charset, int substitute)
    implements ValueSource {

  /** A field's source, with its {@code substitute} if it has one and holds free text. */
  static ValueSource around(ValueSource plain, Field field) {
    String substitute = field.options().fitting().substitute();
    CharacterSet charset = field.type() instanceof TextType text ? text.charset() : null;
    if (field.type() instanceof VaryingType varying) {
      charset = varying.charset();
    }
    return substitute == null || charset == null || !plain.isText()
        ? plain
        : new SubstitutingSource(plain, charset, substitute.codePointAt(0));
  }

  @Override
  public Value read(AvroInput in, RemarkListener remarks) {
    Value value = plain.read(in, remarks);
    if (!(value instanceof Value.Text text)) {
      return value;
    }
    int[] characters = text.characters().codePoints().toArray();
    boolean capitalised = false;
    for (int i = 0; i < characters.length; i++) {
      if (!TextEncoder.has(charset, characters[i])) {
        int capital = Character.toUpperCase(characters[i]);
        boolean hasCapital = TextEncoder.has(charset, capital);
        if (!hasCapital) {
          remarks.substituted(characters[i]);
        }
        capitalised |= hasCapital;
        characters[i] = hasCapital ? capital : substitute;
      }
    }
    if (capitalised) {
      remarks.note(Remark.CAPITALISED);
    }
    return new Value.Text(new String(characters, 0, characters.length));
  }

  @Override
  public boolean isText() {
    return true;
  }
}
