package dev.unreel.cli;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.arithmetic.Arithmetic;
import dev.unreel.transforms.arithmetic.NumberType;
import dev.unreel.transforms.value.Rounding;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the sizes of {@code calc}'s numbers. */
final class ArithmeticOptions {
  @Option(
      names = "--machine",
      paramLabel = "NAME",
      description = "Use this machine's word and floats, in place of the 36-bit Honeywell's.")
  @Nullable String machine;

  @Option(
      names = {"-d", "--descriptor"},
      paramLabel = "FILE",
      description = "Use the machine of this descriptor.")
  @Nullable Path descriptor;

  @Option(
      names = "--word",
      paramLabel = "BITS",
      description = "Use a word of N bits, with fractions of N-9 and 2N-9.")
  @Nullable Integer word;

  @Option(
      names = "--bits",
      paramLabel = "TYPE=BITS",
      description = "Resize the integer, or a float's fraction, as in short-float=24.")
  Map<String, Integer> bits = new LinkedHashMap<>();

  @Option(
      names = "--rounding",
      paramLabel = "RULE",
      description = "How floats round: half-even (the default), toward-zero, floor, half-away...")
  String rounding = "half-even";

  Arithmetic arithmetic() {
    Arithmetic arithmetic = sized();
    for (Map.Entry<String, Integer> size : bits.entrySet()) {
      arithmetic = arithmetic.withBits(NumberType.named(size.getKey()), size.getValue());
    }
    return arithmetic.withRounding(
        Names.constant(Rounding.class, rounding, "rule", new Location("--rounding", 0)));
  }

  private Arithmetic sized() {
    if (Stream.of(machine, descriptor, word).filter(Objects::nonNull).count() > 1) {
      throw new IllegalArgumentException("give only one of --machine, --descriptor and --word");
    }
    if (machine != null) {
      return Arithmetic.ofMachine(machine);
    }
    if (descriptor != null) {
      return Arithmetic.ofMachine(Descriptor.load(descriptor));
    }
    return word == null ? Arithmetic.DEFAULT : Arithmetic.ofWord(word);
  }
}
