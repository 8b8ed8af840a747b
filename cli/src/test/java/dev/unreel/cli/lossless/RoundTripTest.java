package dev.unreel.cli.lossless;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;

import dev.unreel.cli.Case;
import dev.unreel.cli.CommandRun;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.schemas.Descriptor;
import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final int DAMAGED_COPIES = 3;

  @TempDir Path folder;

  private static List<Case> cases(String set) throws IOException {
    Path root = set.equals("corpus") ? Outside.shared(set) : Outside.root().resolve(set);
    try (Stream<Path> files = Files.walk(root)) {
      List<Case> cases =
          files
              .filter(file -> file.endsWith("expected.jsonl"))
              .sorted()
              .map(file -> new Case(file.getParent()))
              .toList();
      assertThat(cases.size(), greaterThan(2));
      return cases;
    }
  }

  private static List<Path> inputs(Case example) throws IOException {
    try (Stream<Path> files = Files.list(example.folder())) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("input"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"corpus", "examples"})
  void everyCaseIsRestoredBitForBitFromEitherFormat(String set) throws IOException {
    for (Case example : cases(set)) {
      Descriptor descriptor = Descriptor.load(example.descriptor());
      List<Path> inputs = inputs(example);
      for (PartFormat format : List.of(PartFormat.AVRO, PartFormat.JSONL)) {
        List<Path> restored = LosslessFolder.read(descriptor, inputs, format, folder).restore();
        for (int i = 0; i < inputs.size(); i++) {
          assertThat(
              example + " as " + format, Files.mismatch(restored.get(i), inputs.get(i)), is(-1L));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"corpus", "examples"})
  void damagedCopiesAreRestoredWithTheirDamage(String set) throws IOException {
    int restored = 0;
    List<Case> cases = cases(set);
    for (Case example : cases) {
      Descriptor descriptor = Descriptor.load(example.descriptor());
      Path input = inputs(example).get(0);
      for (int seed = 0; seed < DAMAGED_COPIES; seed++) {
        byte[] bytes = damaged(Files.readAllBytes(input), new Random(seed));
        Path copy = Files.write(folder.resolve(input.getFileName()), bytes);
        if (CommandRun.unreel("read", copy, "-d", example.descriptor()).status() != 1) {
          PartFormat format = seed % 2 == 0 ? PartFormat.AVRO : PartFormat.JSONL;
          byte[] back = LosslessFolder.read(descriptor, List.of(copy), format, folder).restored();
          assertThat(example + ", seed " + seed, Arrays.mismatch(back, bytes), is(-1));
          restored++;
        }
      }
    }
    assertThat(restored, greaterThan(cases.size() * DAMAGED_COPIES / 2));
  }

  static byte[] damaged(byte[] sound, Random random) {
    byte[] bytes =
        Arrays.copyOf(
            sound, sound.length - (random.nextBoolean() ? 0 : random.nextInt(sound.length / 8)));
    for (int count = 1 + random.nextInt(20); count > 0; count--) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "machine: modern, record: {fields: [a: float(ieee-double), b: float(ieee-single)]}",
        "record: {fields: [a: float(ibm-double), skip(3 bits), b: int(13), c: char(2)]}",
        "storage: {length: 5 bytes}, record: {each: a, fields: [n: uint(2), skip(6 bits), a: {occurs: n, type: zoned(1), on-error: 'null'}, z: uint(8)]}",
        "record: {each: a, fields: [n: uint(8), a: {occurs: 2, when: n > 99, type: zoned(1), on-error: 'null'}]}",
        "record: {only: b, fields: [t: uint(8)], kinds: [a: {when: t < 99, fields: [x: char(3)]}, b: {fields: [y: int(16)]}]}",
        "record: {where: t > 99, select: [x], provenance: true, fields: [t: uint(8), x: char(3)]}",
        "storage: {length: 3 bytes}, record: {join: 2, fields: [t: uint(8), x: char(5)]}"
      })
  void randomBitsAreRestoredWhateverShapeTheOutputHas(String keys) throws IOException {
    byte[] bytes = new byte[24_001];
    new Random(1).nextBytes(bytes);
    byte[] special =
        HexFormat.of().parseHex("0000000000000080" + "0100c07f" + "010000000000f8ff" + "00000080");
    System.arraycopy(special, 0, bytes, 0, special.length);
    Path input = Files.write(folder.resolve("input.dat"), bytes);
    for (PartFormat format : List.of(PartFormat.AVRO, PartFormat.JSONL)) {
      LosslessFolder kept =
          LosslessFolder.read(
              Descriptor.parse("{unreel: 1, " + keys + "}"), List.of(input), format, folder);
      assertThat(format.toString(), Arrays.mismatch(kept.restored(), bytes), is(-1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"evacuate", "core-dump", "ansi-ascii", "six-bit", "le64", "octal"})
  void randomBytesAreRestoredThroughEveryPacking(String packing) throws IOException {
    byte[] bytes = new byte[140_003];
    Random random = new Random(2);
    random.nextBytes(bytes);
    for (int i = 0; i < bytes.length && packing.equals("octal"); i++) {
      bytes[i] = (byte) (i % 13 == 12 || random.nextInt(99) == 0 ? ' ' : '0' + random.nextInt(8));
    }
    Descriptor descriptor =
        Descriptor.parse(
            "{unreel: 1, machine: pdp10, storage: {packing: %s, spare-bits: ignore, parity: none}, record: {fields: [a: uint(36)]}}"
                .formatted(packing)
                .replace(", parity: none", packing.equals("six-bit") ? ", parity: none" : ""));
    Path input = Files.write(folder.resolve("input.dat"), bytes);
    byte[] back =
        LosslessFolder.read(descriptor, List.of(input), PartFormat.AVRO, folder).restored();
    assertThat(Arrays.mismatch(back, bytes), is(-1));
  }

  @Test
  void theSkeletonHoldsNoCopyOfTheRecords() throws IOException {
    byte[] bytes = new byte[800_000];
    new Random(3).nextBytes(bytes);
    Descriptor descriptor =
        Descriptor.parse("{unreel: 1, record: {fields: [a: {occurs: 10, type: int(64)}]}}");
    Path input = Files.write(folder.resolve("input.dat"), bytes);
    assertThat(
        LosslessFolder.read(descriptor, List.of(input), PartFormat.AVRO, folder).skeletonBytes(),
        lessThan(1000L));
  }
}
