package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.declaration.Trim;
import dev.unreel.schemas.declaration.WriteOptions;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.codec.TextEncoder;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.util.Objects;

/** Writes any type by way of its generic value. */
public final class GenericWriter implements ValueWriter {
  private final Type type;
  private final boolean sized;
  private final Codec codec;
  private final ValueSource source;
  private final Rounding rounding;
  private final Remark inexact;
  private final boolean cuts;
  private final boolean trims;

  public GenericWriter(Field field, ValueSource source) {
    WriteOptions fitting = field.options().fitting();
    Trim trim = field.options().trim();
    this.type = Objects.requireNonNull(field.type());
    this.sized = !field.hasFixedBits();
    this.codec = Codec.of(type);
    this.source = source;
    this.rounding =
        Names.constant(
            Rounding.class,
            Objects.requireNonNullElse(fitting.rounding(), "default"),
            "rounding",
            field.location());
    Type part = type instanceof ComplexType complex ? complex.part().content() : type;
    boolean truncates =
        rounding == Rounding.TRUNCATE
            || rounding == Rounding.TOWARD_ZERO
            || (rounding == Rounding.DEFAULT
                && (part instanceof FixedPoint || part instanceof BitType));
    this.inexact = truncates ? Remark.TRUNCATED : Remark.ROUNDED;
    this.cuts = Boolean.TRUE.equals(fitting.cut());
    this.trims = trim == null || trim.cutsRight();
  }

  @Override
  public long bitsNeeded(AvroInput in) {
    Value value = source.read(in, RemarkListener.NONE);
    if (value instanceof Value.Text text) {
      CharacterSet charset = ((TextType) type).charset();
      return charset.offset(TextEncoder.encode(charset, text.characters()).length);
    }
    return ((Value.BitString) value).digits().length();
  }

  @Override
  public void write(AvroInput in, byte[] data, long at, long bits, RemarkListener remarks) {
    Value value = source.read(in, remarks);
    Codec target = sized ? Codec.of(ofSize(bits)) : codec;
    try {
      if (target.write(value, rounding, data, at)) {
        remarks.note(inexact);
      }
    } catch (ConditionException e) {
      if (e.condition() != Condition.SIZE
          || !(value instanceof Value.Text text)
          || !writeShorter(text.characters(), target, data, at, bits, remarks)) {
        throw e;
      }
    }
  }

  /** Trailing blanks go unremarked, if reading would drop them too. */
  private boolean writeShorter(
      String text, Codec target, byte[] data, long at, long bits, RemarkListener remarks) {
    int[] characters = text.codePoints().toArray();
    int needed = characters.length;
    while (trims && needed > 0 && characters[needed - 1] == ' ') {
      needed--;
    }
    int least = cuts && source.isText() ? 0 : needed;
    for (int length = (int) Math.min(needed, bits); length >= least; length--) {
      try {
        target.write(new Value.Text(new String(characters, 0, length)), rounding, data, at);
      } catch (ConditionException stillTooLong) {
        continue;
      }
      if (length < needed) {
        remarks.note(Remark.CUT);
      }
      return true;
    }
    return false;
  }

  private Type ofSize(long bits) {
    return type instanceof TextType text
        ? new TextType((int) text.charset().codesIn(bits), text.charset(), text.justified())
        : new BitType((int) bits);
  }
}
