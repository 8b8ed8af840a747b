package dev.unreel.benchmarks.fields;

import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.TypeParser;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.decode.scalar.ScalarReader;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to read one value, over more random ones than a branch predictor can learn. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(FieldReaders.VALUES)
@Fork(1)
@Warmup(iterations = 2, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class FieldReaders implements RemarkListener {
  static final int VALUES = 1 << 15;

  /** A machine, and a type of it. */
  @Param({
    "ibm char(30)",
    "ibm int(32)",
    "ibm packed(9,2)",
    "ibm packed(31,2)",
    "ibm zoned(11,2)",
    "ibm float(single)",
    "multics char(14)",
    "multics packed(9,2)",
    "multics uint(72)",
    "multics float(double)"
  })
  public String field;

  private final AvroBuffer out = new AvroBuffer();
  private ScalarReader fast;
  private ScalarReader generic;
  private byte[] data;
  private long bits;
  private int remarks;

  @Setup
  public void makeValues() {
    String[] words = field.split(" ", 2);
    Type type = TypeParser.parse(words[1], Machines.named(words[0]), new Location("field", 1));
    fast = ScalarReader.specialized(type);
    generic = ScalarReader.generic(type);
    bits = type.bits();
    data = new byte[Bits.bytesFor(VALUES * bits) + 64];
    Random random = new Random(1978);
    Codec codec = Codec.of(type);
    for (int i = 0; i < VALUES; i++) {
      codec.write(value(type, random), Rounding.DEFAULT, data, i * bits);
    }
  }

  @Benchmark
  public int fast() {
    return readAll(fast);
  }

  @Benchmark
  public int generic() {
    return readAll(generic);
  }

  @Override
  public void note(Remark remark) {
    remarks++;
  }

  @Override
  public void untranslatable(int code) {
    remarks++;
  }

  private int readAll(ScalarReader reader) {
    out.setSize(0);
    for (int i = 0; i < VALUES; i++) {
      reader.read(data, i * bits, out, this);
    }
    return out.size() + remarks;
  }

  private static Value value(Type type, Random random) {
    if (type instanceof TextType text) {
      return new Value.Text(
          "Unreel ".repeat(text.length()).substring(0, random.nextInt(text.length())));
    }
    if (type instanceof FixedPoint number) {
      BigInteger digits = new BigInteger(random.nextInt(number.greatest().bitLength()), random);
      boolean minus = number.least().signum() < 0 && random.nextBoolean();
      return new Real(minus, digits, number.radix(), -number.scale());
    }
    return Value.of(random.nextGaussian() * 1000);
  }
}
