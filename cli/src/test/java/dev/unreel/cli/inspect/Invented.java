package dev.unreel.cli.inspect;

import dev.unreel.pipelines.inspect.GuessedField;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A seeded random layout and its records, written without the project's own encoders. Text, sizes
 * and the spread of numbers differ from field to field.
 */
public final class Invented {
  private static final String[] WORDS =
      ("harbour mill north street acme supply bolt washer copper smith jones okafor tanaka garcia"
              + " overdue paid pending river lane valve pump quartz zinc depot branch main west")
          .split(" ");

  /** Whose data it is. */
  public enum Make {
    IBM("IBM037", 8),
    LITTLE("US-ASCII", 8),
    BIG("US-ASCII", 8),
    MULTICS("US-ASCII", 9);

    final Charset charset;
    final int byteBits;

    Make(String charset, int byteBits) {
      this.charset = Charset.forName(charset);
      this.byteBits = byteBits;
    }
  }

  /** A field, whose values {@code style} and {@code spread} shape. */
  record Slot(GuessedField.Kind kind, int bytes, int style, double spread) {}

  final Make make;
  final List<Slot> slots = new ArrayList<>();
  final List<int[]> records = new ArrayList<>();
  private final Random random;

  public Invented(long seed, Make make) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.make = make;
    for (int count = 4 + random.nextInt(14); slots.size() < count; ) {
      GuessedField.Kind kind = GuessedField.Kind.values()[Math.max(0, random.nextInt(6) - 1)];
      int bytes =
          switch (kind) {
            case TEXT -> 1 + random.nextInt(30);
            case ZONED -> 2 + random.nextInt(11);
            case PACKED -> 2 + random.nextInt(7);
            case BINARY -> make == Make.MULTICS ? 4 : 2 << random.nextInt(3);
            default -> 4 << random.nextInt(2);
          };
      if (kind == GuessedField.Kind.BINARY || kind == GuessedField.Kind.FLOAT) {
        fillWord();
      }
      slots.add(new Slot(kind, bytes, random.nextInt(4), 0.3 + 0.7 * random.nextDouble()));
    }
    fillWord();
    for (int count = 200 + random.nextInt(300); records.size() < count; ) {
      records.add(slots.stream().flatMapToInt(slot -> Arrays.stream(value(slot))).toArray());
    }
  }

  public int length() {
    return slots.stream().mapToInt(Slot::bytes).sum();
  }

  /** The records end to end. */
  public byte[] bytes() {
    return pack(records.stream().flatMapToInt(Arrays::stream).toArray(), make.byteBits);
  }

  /** The records of an 8-bit machine, one by one. */
  public List<byte[]> rows() {
    return records.stream().map(record -> pack(record, 8)).toList();
  }

  /** Cells end to end, high bit first. */
  public static byte[] pack(int[] cells, int bits) {
    byte[] bytes = new byte[(cells.length * bits + 7) / 8];
    for (int at = 0; at < cells.length * bits; at++) {
      bytes[at / 8] |= (byte) ((cells[at / bits] >> (bits - 1 - at % bits) & 1) << (7 - at % 8));
    }
    return bytes;
  }

  /** Some words, in so many characters. */
  public static String phrase(Random random, int length) {
    StringBuilder text = new StringBuilder(WORDS[random.nextInt(WORDS.length)]);
    while (random.nextInt(length) > text.length()) {
      text.append(' ').append(WORDS[random.nextInt(WORDS.length)]);
    }
    return (text + " ".repeat(length)).substring(0, length);
  }

  private void fillWord() {
    if (make == Make.MULTICS && length() % 4 != 0) {
      slots.add(new Slot(GuessedField.Kind.TEXT, 4 - length() % 4, 0, 1));
    }
  }

  private int[] value(Slot slot) {
    boolean minus = slot.style() == 1 && random.nextInt(3) == 0;
    return switch (slot.kind()) {
      case TEXT -> characters(text(slot));
      case ZONED -> {
        String digits = digits(slot, slot.bytes());
        int last = digits.charAt(slot.bytes() - 1) - '0';
        char sign = (minus ? "}JKLMNOPQR" : "{ABCDEFGHI").charAt(last);
        yield characters(slot.style() > 1 ? digits : digits.substring(0, slot.bytes() - 1) + sign);
      }
      case PACKED -> {
        boolean unsigned = slot.style() == 2 && make != Make.MULTICS;
        String hex = digits(slot, 2 * slot.bytes() - 1) + (minus ? "d" : unsigned ? "f" : "c");
        yield unsigned(HexFormat.of().parseHex(hex));
      }
      case BINARY -> {
        int bits = Math.min(62, (int) ((slot.bytes() * make.byteBits - 1) * slot.spread()));
        long number = slot.style() == 3 ? records.size() + 1 : random.nextLong(1L << bits);
        yield cells(BigInteger.valueOf(minus ? -number : number), slot.bytes());
      }
      default -> {
        double size = Math.pow(10, 6 * slot.spread() - 1) * (0.001 + random.nextDouble());
        yield cells(real(size, minus, slot.bytes()), slot.bytes());
      }
    };
  }

  private String text(Slot slot) {
    if (slot.style() == 3) {
      StringBuilder letters = new StringBuilder();
      random.ints(1 + random.nextInt(slot.bytes()), 'A', 'Z' + 1).forEach(letters::appendCodePoint);
      return letters + " ".repeat(slot.bytes() - letters.length());
    }
    String text = phrase(random, slot.bytes());
    int capitals = slot.style() == 0 ? 1 : text.length();
    return text.substring(0, capitals).toUpperCase(Locale.ROOT) + text.substring(capitals);
  }

  private String digits(Slot slot, int count) {
    int used = (int) Math.ceil(count * (slot.style() == 0 ? 1 : slot.spread()));
    String number =
        "" + (slot.style() == 3 ? records.size() : random.nextLong((long) Math.pow(10, used)));
    return ("0".repeat(count) + number).substring(number.length());
  }

  private BigInteger real(double size, boolean minus, int bytes) {
    if (make == Make.LITTLE || make == Make.BIG) {
      double value = minus ? -size : size;
      return BigInteger.valueOf(
          bytes == 4 ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value));
    }
    int order = Math.getExponent(size) + 1;
    if (make == Make.IBM) {
      int exponent = Math.floorDiv(order + 3, 4);
      long fraction = (long) Math.scalb(size, bytes * 8 - 8 - 4 * exponent);
      return BigInteger.valueOf(
          (long) ((minus ? 192 : 64) + exponent) << (bytes * 8 - 8) | fraction);
    }
    int bits = bytes * 9 - 8;
    long fraction = (long) Math.scalb(size, bits - 1 - order);
    return BigInteger.valueOf(order)
        .shiftLeft(bits)
        .add(BigInteger.valueOf(minus ? -fraction : fraction).mod(BigInteger.ONE.shiftLeft(bits)));
  }

  private int[] cells(BigInteger number, int count) {
    return IntStream.range(0, count)
        .map(i -> make == Make.LITTLE ? i : count - 1 - i)
        .map(i -> number.shiftRight(i * make.byteBits).intValue() & ((1 << make.byteBits) - 1))
        .toArray();
  }

  private int[] characters(String text) {
    return unsigned(text.getBytes(make.charset));
  }

  private static int[] unsigned(byte[] bytes) {
    return IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF).toArray();
  }
}
