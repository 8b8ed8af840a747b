package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.DecimalType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import java.math.BigInteger;
import java.util.Random;

/** Fills fields with what files hold: mostly clean values, and also every kind of irregular one. */
public final class Samples {
  private Samples() {}

  /** Stores a value over random bits. */
  public static void put(Type type, byte[] data, long at, Random random) {
    if (type instanceof TextType text) {
      String letters = random.nextBoolean() ? "AB" : "AB  Z9.";
      int used = random.nextInt(text.length() + 1);
      for (int i = 0; i < text.length(); i++) {
        char character = i < used ? letters.charAt(random.nextInt(letters.length())) : ' ';
        put(text.charset(), i, text.charset().code(character), data, at);
      }
    } else if (type instanceof FixedPoint number) {
      BigInteger greatest = number.greatest();
      BigInteger digits =
          new BigInteger(random.nextInt(greatest.bitLength() * 5 / 4 + 2), random).min(greatest);
      boolean minus = number.least().signum() < 0 && random.nextBoolean();
      Codec.of(type)
          .write(
              new Real(minus, digits, number.radix(), -number.scale()), Rounding.DEFAULT, data, at);
    }
    spoil(type, data, at, random);
  }

  private static void spoil(Type type, byte[] data, long at, Random random) {
    int way = random.nextInt(16);
    if (way < 2) {
      Bits.put(data, at + random.nextLong(type.bits()), 1, way);
    } else if (way == 2) {
      Bits.putBig(data, at, (int) type.bits(), BigInteger.valueOf(-random.nextInt(2)));
    } else if (way < 6 && type instanceof DecimalType decimal) {
      CharacterSet charset = decimal.charset();
      long all = charset.codesIn(type.bits());
      long blanks = way == 3 ? all : random.nextLong(all + 1);
      for (int i = way == 4 ? 1 : 0; i < blanks; i++) {
        put(charset, i, charset.blank(), data, at);
      }
    }
  }

  private static void put(CharacterSet charset, int index, int code, byte[] data, long at) {
    Bits.put(data, at + charset.offset(index), charset.bits(), code);
  }
}
