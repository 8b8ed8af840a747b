package dev.unreel.pipelines.inspect.doctor;

import dev.unreel.pipelines.inspect.Guess;
import dev.unreel.pipelines.inspect.Inspection;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.storage.Framing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lists the changes to a descriptor that the doctor tries. */
final class Remedies {
  private static final int FEW = 8;

  private Remedies() {}

  /** The character set that the inspection found, if it is another. */
  static List<Remedy> charsets(Descriptor descriptor, Inspection inspection) {
    Guess guess = inspection.charset();
    String own = descriptor.machine().charset().name();
    if (!guess.isKnown()) {
      return Stream.of("cp037", "ascii")
          .filter(name -> !name.equals(own))
          .map(
              name ->
                  Remedy.of(
                      DescriptorKeys.NONE.with("charset", name), "the characters are " + name))
          .toList();
    }
    String reason = "the text is " + guess.name() + ", not " + own;
    return guess.name().equals(own)
        ? List.of()
        : List.of(Remedy.of(guess.keys().only("charset"), reason));
  }

  /** The packing and the machine that the inspection found, if words are not bytes. */
  static List<Remedy> words(Descriptor descriptor, Inspection inspection) {
    List<Remedy> remedies = new ArrayList<>();
    Guess packing = inspection.packing();
    Machine found = inspection.keys().descriptor().machine();
    Remedy packed =
        Remedy.of(
            packing.keys().only("storage.packing"),
            "the packing is " + packing.name() + ": " + packing.evidence());
    if (packing.isKnown()) {
      remedies.add(packed);
    }
    if (inspection.machine().isKnown() && found.wordBits() != descriptor.machine().wordBits()) {
      Remedy machine = Remedy.of(inspection.machine().keys(), "it has " + inspection.word().name());
      remedies.add(machine);
      remedies.add(machine.and(packed));
    }
    return remedies;
  }

  /**
   * The framings that the inspection found; with {@code sureOnly}, only a binary one that is sure.
   */
  static List<Remedy> framings(Inspection inspection, boolean sureOnly) {
    return inspection.framings().stream()
        .filter(guess -> !guess.keys().values().isEmpty())
        .filter(guess -> !sureOnly || guess.confidence() == Guess.Confidence.SURE)
        .map(
            guess ->
                Remedy.of(
                    guess.name().equals("lines")
                        ? guess.keys().only("storage.framing")
                        : guess.keys(),
                    "the framing is " + guess.name() + ": " + guess.evidence()))
        .toList();
  }

  /** Framings that the inspection cannot see, or may have missed in a short file. */
  static List<Remedy> otherFramings(Descriptor descriptor) {
    List<Remedy> remedies = new ArrayList<>();
    DescriptorKeys contiguous = DescriptorKeys.storage("framing", "contiguous");
    if (!descriptor.layout().size().isFixed()) {
      remedies.add(
          Remedy.of(
              contiguous,
              "records vary in length and nothing divides them, as when a transfer strips their"
                  + " RDWs; each ends where its fields do"));
    }
    remedies.add(
        Remedy.of(
            DescriptorKeys.storage("framing", "fixed"), "records have one length, and no prefix"));
    remedies.add(
        Remedy.of(DescriptorKeys.storage("framing", "lines"), "each record ends in a line end"));
    return remedies;
  }

  /** Adds a header of a few bytes to the file or to each record, or changes the length by a few. */
  static List<Remedy> sizes(Descriptor descriptor) {
    Machine machine = descriptor.machine();
    Framing framing = descriptor.storage().framing();
    long given = framing.length();
    long length = given > 0 ? given : descriptor.layout().size().most();
    boolean fixed = framing.isFixed(null) && length <= Layout.LARGEST_RECORD;
    List<Remedy> remedies = new ArrayList<>();
    for (int count = 1; count <= FEW; count++) {
      long bits = count * step(machine);
      String few = Plurals.quantity(bits, machine);
      DescriptorKeys prefix = DescriptorKeys.storage("record-header", few);
      remedies.add(
          Remedy.of(DescriptorKeys.storage("header", few), few + " come before the first record"));
      remedies.add(Remedy.of(prefix, few + " come before the fields of each record"));
      for (long other : fixed ? new long[] {length + bits, length - bits} : new long[0]) {
        String size = Plurals.quantity(other, machine);
        remedies.add(
            Remedy.of(
                DescriptorKeys.storage("length", size),
                "records have " + size + ", not " + Plurals.quantity(length, machine)));
      }
    }
    return remedies;
  }

  /** Omits the last fields, if the records end before them, as those of an older version may. */
  static List<Remedy> shorterRecords(Descriptor descriptor, Inspection inspection) {
    long length = inspection.recordBits().orElse(0);
    List<Field> lacking =
        descriptor.layout().record().members().stream()
            .dropWhile(field -> !field.offset().isFixed() || field.offset().least() != length)
            .toList();
    if (length == 0 || lacking.isEmpty()) {
      return List.of();
    }
    String size = Plurals.quantity(length, descriptor.machine());
    DescriptorKeys keys = DescriptorKeys.storage("length", size);
    for (Field field : lacking) {
      keys = field.isOutput() ? keys.with("record.with." + field.name() + ".omit", "true") : keys;
    }
    return List.of(
        Remedy.of(
            keys,
            "records have %s, and end before %s; the declaration may be that of a later version"
                .formatted(size, lacking.get(0).title())));
  }

  /** Moves the field at fault, and so all after it, a few bytes earlier or later. */
  static List<Remedy> shifts(Descriptor descriptor, String path) {
    Machine machine = descriptor.machine();
    List<Remedy> remedies = new ArrayList<>();
    for (Field field : descriptor.layout().fields()) {
      for (int i = 2;
          field.path().equals(path) && field.offset().isFixed() && i < 2 * FEW + 2;
          i++) {
        long bits = i / 2 * step(machine);
        boolean later = i % 2 == 0;
        long at = field.offset().least() + (later ? bits : -bits);
        remedies.add(
            Remedy.of(
                DescriptorKeys.NONE.with(
                    "record.with." + field.name() + ".at", Plurals.quantity(at, machine)),
                "%s and the fields after it lie %s %s than declared; look for a field before it that is %s"
                    .formatted(
                        path,
                        Plurals.quantity(bits, machine),
                        later ? "later" : "earlier",
                        later ? "missing or too short" : "too long, or not in the data")));
      }
    }
    return remedies;
  }

  static Remedy byteOrder(Descriptor descriptor) {
    String other = descriptor.machine().byteOrder() == Endian.BIG ? "little" : "big";
    return Remedy.of(
        DescriptorKeys.NONE.with("machine.byte-order", other),
        "binary numbers are much smaller if they are read as " + other + "-endian");
  }

  private static long step(Machine machine) {
    return machine.byteBits() == 7 ? machine.wordBits() : machine.byteBits();
  }
}
