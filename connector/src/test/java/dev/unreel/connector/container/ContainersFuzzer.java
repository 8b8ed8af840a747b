package dev.unreel.connector.container;

import com.github.luben.zstd.Zstd;
import dev.unreel.connector.Audit;
import dev.unreel.connector.Choices;
import dev.unreel.connector.HeldInput;
import dev.unreel.connector.Tape;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.storage.PackingNames;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** Damages an image of any container, and reads it under any packing and compression. */
public final class ContainersFuzzer {
  private static final List<String> CONTAINERS =
      List.of("simh", "e11", "tpc", "aws", "het", "p7b", "flat");
  private static final List<String> PACKINGS =
      Stream.concat(PackingNames.NAMES.stream(), Stream.of("{bits: 12, in: 16, justify: left}"))
          .toList();
  private static final List<String> OPTIONS =
      List.of(
          "labels: none",
          "spanning: true",
          "framing: block",
          "parity: odd",
          "spare-bits: ignore",
          "files: 2",
          "header: 1 words, trailer: 2 words",
          "header: 1 block, trailer: 1 block",
          "reel-header: 1 file, reel-trailer: 1 block",
          "reel-header: 1 block, reel-trailer: 1 file",
          "block-header: 1 words, block-trailer: 1 bytes");
  private static final List<String> COMPRESSIONS =
      List.of("", "", "", "", "", ".gz", ".bz2", ".zst");
  private static final Tape SOUND =
      new Tape()
          .hex("010203040506070809")
          .hex("313233343536373031323334 0a")
          .text("*")
          .hex("0d".repeat(120))
          .hex("0102040708 0b0d0e1013 1516191a1c 1f20232526")
          .hex("21")
          .text("*", "*");

  private ContainersFuzzer() {}

  /** Each packing, with the other choices in turn. */
  public static List<byte[]> seeds() {
    return IntStream.range(0, PACKINGS.size())
        .mapToObj(i -> Tape.bytes("%02x".formatted(i).repeat(8)))
        .toList();
  }

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    Choices choices = new Choices(data);
    String container = choices.of(CONTAINERS);
    int naming = choices.below(3);
    String yaml =
        "{unreel: 1, machine: %s, storage: {%s packing: %s, %s}, record: {fields: [a: uint(24)]}}"
            .formatted(
                choices.of(List.of("ibm", "pdp10", "cdc6000")),
                naming == 0 ? "container: " + container + "," : "",
                choices.of(PACKINGS),
                choices.of(OPTIONS));
    String compression = choices.of(COMPRESSIONS);
    boolean outside = choices.below(2) == 1;
    int split = choices.below(64);
    byte[] sound = SOUND.image(container);
    byte[] image = outside ? sound : choices.damage(sound);
    byte[] stored = compress(image, compression);
    Input input =
        new HeldInput(
            (naming == 1 ? "x." + container : "x") + compression,
            outside ? choices.damage(stored) : stored);
    Optional<Descriptor> descriptor = Audit.descriptor(yaml);
    if (descriptor.isPresent()) {
      Audit.check(
          descriptor.get(),
          input,
          outside || compression.isEmpty() ? plainSize(input) : image.length,
          split);
    }
  }

  /** Damage may make or unmake a compressed file, whose size then only decompression tells. */
  private static long plainSize(Input input) {
    try (ByteReader in = ByteReader.open(input)) {
      return in.canSeek() ? input.size() : in.skip(Long.MAX_VALUE);
    } catch (IOException e) {
      return Input.UNKNOWN_SIZE;
    }
  }

  private static byte[] compress(byte[] image, String extension) throws IOException {
    if (extension.isEmpty() || extension.equals(".zst")) {
      return extension.isEmpty() ? image : Zstd.compress(image);
    }
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    try (OutputStream out =
        extension.equals(".gz")
            ? new GZIPOutputStream(stored)
            : new BZip2CompressorOutputStream(stored, 1)) {
      out.write(image);
    }
    return stored.toByteArray();
  }
}
