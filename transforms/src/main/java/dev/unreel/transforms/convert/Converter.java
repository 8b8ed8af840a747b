package dev.unreel.transforms.convert;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.DeclaredType;
import dev.unreel.schemas.type.FloatType;
import dev.unreel.schemas.type.MulticsType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.VaryingType;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.codec.NumberFitter;
import dev.unreel.transforms.codec.TextEncoder;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Converts any value to any type, as Multics' {@code any_to_any_} does. Every method throws {@link
 * ConditionException} if a condition is raised and not repaired. It is immutable.
 *
 * <pre>{@code
 * Type pay = Type.parse("fixed dec(7,2)", "multics");
 * Datum stored =
 *     Converter.of(Rounding.ROUND)
 *         .onConversion(repair -> repair.onchar('0'))
 *         .convert(new Value.Text("1O.555"), pay); // 10.56
 * }</pre>
 */
public final class Converter {
  private final Rounding rounding;
  private final Consumer<Repair> handler;

  /** A number, in the type that its own spelling chose. */
  public record Numeric(@Internal MulticsType type, Datum datum) {
    @Internal
    public Numeric {}

    /** That type as a descriptor spells it, such as {@code multics(9,3,1)}. */
    public String spelling() {
      return type.toString();
    }
  }

  private Converter(Rounding rounding, Consumer<Repair> handler) {
    this.rounding = rounding;
    this.handler = handler;
  }

  public static Converter of(Rounding rounding) {
    return new Converter(rounding, repair -> {});
  }

  /** This converter with a handler that may repair characters which are no number or bit string. */
  public Converter onConversion(Consumer<Repair> newHandler) {
    return new Converter(rounding, newHandler);
  }

  /** Converts stored bits. Their type also decides the form of a number that becomes a string. */
  public Datum convert(Datum source, Type target) {
    Value value = source.value();
    return store(value, () -> Precision.of(source.type(), value), target);
  }

  /** Converts a value that has no type of its own. */
  public Datum convert(Value value, Type target) {
    return store(value, () -> Precision.of(value), target);
  }

  /** Converts characters to the type that they spell, as {@code char_to_numeric_} does. */
  public Numeric toNumeric(String characters) {
    Literal literal = repaired(characters, LiteralParser::parse);
    MulticsType type = literal.type();
    return new Numeric(type, convert(literal.value(), type.type()));
  }

  private Datum store(Value value, Supplier<Precision> precision, Type target) {
    Type content = target.content();

    Value stored =
        switch (content.representation()) {
          case SKIP -> throw Condition.ERROR.because("it holds no data");
          case TEXT -> {
            TextType text = (TextType) content;
            // Multics fills a fixed string with at least one digit, even from an empty string of
            // bits.
            boolean noBits = value instanceof Value.BitString bits && bits.digits().isEmpty();
            yield cut(noBits ? "0" : characters(value, precision), text.length(), text.charset());
          }
          case VARYING -> {
            VaryingType varying = (VaryingType) content;
            CharacterSet charset = varying.charset();
            yield charset == null
                ? bits(value, precision, varying.capacity())
                : cut(characters(value, precision), varying.capacity(), charset);
          }
          case BITS -> bits(value, precision, ((BitType) content).length());
          case BINARY,
              PACKED,
              ZONED,
              EDITED,
              FLOAT,
              GENERIC_FLOAT,
              DECIMAL_FLOAT,
              EDITED_FLOAT,
              COMPLEX ->
              fitted(number(value), target);
        };
    byte[] data = new byte[Bits.bytesFor(target.bits())];
    Codec.of(target).write(stored, rounding, data, 0);
    return Datum.of(target, data, 0);
  }

  private String characters(Value value, Supplier<Precision> precision) {
    if (value instanceof Value.Text text) {
      if (!text.untranslatable().isEmpty()) {
        throw Condition.ERROR.because(
            "code " + text.untranslatable().get(0) + " of the source is no character");
      }
      return text.characters();
    }
    return value instanceof Value.BitString bits
        ? bits.digits()
        : new NumberStrings(precision.get(), rounding).characters(value);
  }

  /** Characters beyond the target's length are cut off unseen. */
  private Value bits(Value value, Supplier<Precision> precision, int length) {
    if (value instanceof Value.Text text) {
      return repaired(text.characters(), source -> LiteralParser.bits(cut(source, length)));
    }
    String digits =
        value instanceof Value.BitString bits
            ? bits.digits()
            : new NumberStrings(precision.get(), rounding).bits(value);
    return new Value.BitString(cut(digits, length));
  }

  private Value number(Value value) {
    if (value instanceof Value.Text text) {
      return repaired(text.characters(), LiteralParser::parse).value();
    }
    return value instanceof Value.BitString bits
        ? Real.of(new BigInteger("0" + bits.digits(), 2), 2, 0)
        : value;
  }

  private Value fitted(Value number, Type target) {
    Value.Complex pair =
        number instanceof Value.Complex given ? given : new Value.Complex(number, Real.ZERO);
    int declared = target instanceof DeclaredType slot ? slot.precision() : 0;
    if (target.content() instanceof ComplexType complex) {
      return new Value.Complex(
          fitted(pair.re(), complex.part(), declared), fitted(pair.im(), complex.part(), declared));
    }
    return fitted(pair.re(), target.content(), declared);
  }

  /** Holds a binary integer to its declared precision, and leaves minus zero only to a float. */
  private Value fitted(Value number, Type part, int declared) {
    if (part instanceof BinaryType binary && declared > 0) {
      int width = declared + (binary.negatives() == null ? 0 : 1);
      NumberFitter.of(
          number,
          new BinaryType(
              width, 2, binary.scale(), binary.negatives(), Endian.BIG, binary.byteBits()),
          rounding);
    }
    return number instanceof Real real && real.isZero() && !(part instanceof FloatType)
        ? real.abs()
        : number;
  }

  private <T> T repaired(String characters, Function<String, T> parser) {
    String source = characters;
    while (true) {
      try {
        return parser.apply(source);
      } catch (ConditionException fault) {
        Repair repair = new Repair(fault, source);
        handler.accept(repair);
        if (repair.onsource().equals(source)) {
          throw fault;
        }
        source = repair.onsource();
      }
    }
  }

  private static String cut(String bits, int length) {
    return bits.substring(0, Math.min(length, bits.length()));
  }

  /** As many whole characters as {@code length} codes hold. */
  private static Value cut(String text, int length, CharacterSet charset) {
    int end = text.offsetByCodePoints(0, Math.min(length, text.codePointCount(0, text.length())));
    while (TextEncoder.encode(charset, text.substring(0, end)).length > length) {
      end = text.offsetByCodePoints(end, -1);
    }
    return new Value.Text(text.substring(0, end));
  }
}
