package dev.unreel.transforms.decode.scalar;

import dev.unreel.transforms.avro.AvroBytes;
import dev.unreel.transforms.decode.specialize.Specializer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the clean values of one type into an array that has room for them, with no allocation. It
 * is a class, not an interface, because a call through a class costs less.
 */
public abstract class QuickReader {
  /**
   * The answer for any bits but a clean value. A {@link ScalarReader} then decides what they are.
   */
  public static final int UNUSUAL = -1;

  /** What its type fixes, for {@link Specializer}; null in a class that gains nothing by that. */
  final @Nullable Record settings;

  QuickReader() {
    this(null);
  }

  QuickReader(@Nullable Record settings) {
    this.settings = settings;
  }

  /** A reader that answers {@link #UNUSUAL} for every value. */
  public static QuickReader none() {
    return new QuickReader() {
      @Override
      public int read(byte[] data, long at, byte[] out, int to, RemarkListener remarks) {
        return UNUSUAL;
      }
    };
  }

  /** How many bytes {@link #read} may touch. */
  public int room() {
    return AvroBytes.ROOM;
  }

  /** Puts the value at bit {@code at} at index {@code to}; gives its end, or {@link #UNUSUAL}. */
  public abstract int read(byte[] data, long at, byte[] out, int to, RemarkListener remarks);

  /** The same for {@code count} values, one after another, each with {@link #room} of its own. */
  public int readAll(
      byte[] data, long at, long stride, int count, byte[] out, int to, RemarkListener remarks) {
    int end = to;
    for (int i = 0; i < count && end != UNUSUAL; i++) {
      end = read(data, at + i * stride, out, end, remarks);
    }
    return end;
  }

  /** The same reader in a class of its own, which takes a millisecond to make and runs faster. */
  final QuickReader specialized() {
    return Specializer.copy(this, settings);
  }
}
