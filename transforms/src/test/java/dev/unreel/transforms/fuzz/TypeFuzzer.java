package dev.unreel.transforms.fuzz;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Fuzzes types and pictures. The first byte chooses the machine. */
public final class TypeFuzzer {
  private static final List<String> MACHINES =
      List.of("ibm", "multics", "gcos", "pdp10", "univac1100", "ibm7094", "cdc6000", "vax");

  private TypeFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length > 0) {
      String machine = MACHINES.get(Math.floorMod(input[0], MACHINES.size()));
      String type = Exercise.quoted(Arrays.copyOfRange(input, 1, input.length));
      Exercise.run("{machine: %s, record: {fields: [n: uint(8), a: %s]}}".formatted(machine, type));
    }
  }

  public static List<byte[]> seeds() throws IOException {
    return Seeds.of(
        Seeds.cells(
                Stream.concat(
                    Seeds.literals("schemas.type"), Seeds.literals("transforms.decode.scalar")))
            .filter(text -> text.matches("[a-z][\\w ]*[('].*[\\w)']") && text.length() < 50)
            .map(type -> (type.hashCode() & 1) + type));
  }
}
