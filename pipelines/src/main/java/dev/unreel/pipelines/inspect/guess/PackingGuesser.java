package dev.unreel.pipelines.inspect.guess;

import dev.unreel.pipelines.inspect.Guess;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Excerpt;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds how words lie in bytes, from the bits that each packing leaves spare. */
final class PackingGuesser {
  private static final int FEWEST_BYTES = 60;
  private static final Pattern OCTAL_36 = Pattern.compile("(?:[0-7]{12}\\s*+){5,}+[0-7]*+");
  private static final Pattern OCTAL_60 = Pattern.compile("(?:[0-7]{20}\\s++){5,}+[0-7]*+");

  private final Excerpt stored;
  private final List<Guess> found = new ArrayList<>();

  private PackingGuesser(Excerpt stored) {
    this.stored = stored;
  }

  /**
   * The packings whose spare bits are clear in this data. Each guess also names a machine that has
   * the packing's word size, unless the packing suits several sizes.
   */
  static List<Guess> suggestedBy(Excerpt stored) {
    PackingGuesser packings = new PackingGuesser(stored);
    if (stored.bits() >= FEWEST_BYTES * 8) {
      packings.octal();
      packings.cells("le64", "multics", "FFFFFFFF0F000000");
      packings.cells("be64", "multics", "0000000FFFFFFFFF");
      packings.cells("le64", "cdc6000", "FFFFFFFFFFFFFF0F");
      packings.cells("be64", "cdc6000", "0FFFFFFFFFFFFFFF");
      packings.cells("core-dump", "pdp10", "FFFFFFFF0F");
      packings.cells("nine-in-sixteen", "multics", "01FF");
      packings.cells("ansi-ascii", "pdp10", "7F7F7F7FFF");
      packings.frames();
    }
    return packings.found;
  }

  /** {@code used} has a one for each bit of a cell that holds data. */
  private void cells(String name, String machine, String used) {
    byte[] mask = HexFormat.of().parseHex(used);
    int[] seen = new int[mask.length];
    long cells = 0;
    long flawed = 0;
    long misfits = 0;
    for (SampledRecord block : stored.blocks()) {
      byte[] data = block.data();
      misfits += data.length % mask.length != 0 && (stored.whole() || !stored.isStream()) ? 1 : 0;
      for (int at = 0; at + mask.length <= data.length; at += mask.length, cells++) {
        int spare = 0;
        for (int i = 0; i < mask.length; i++) {
          spare |= data[at + i] & ~mask[i];
          seen[i] |= data[at + i] & mask[i] & 0xFF;
        }
        flawed += spare == 0 ? 0 : 1;
      }
    }
    // Small numbers and plain ASCII also leave the spare bits clear, but they leave data bits
    // unused too.
    long idle =
        IntStream.range(0, mask.length).map(i -> Integer.bitCount(mask[i] & 0xFF & ~seen[i])).sum();
    boolean lastUsed = !name.equals("ansi-ascii") || seen[4] > 0x7F;
    boolean fits = flawed * 500 <= cells && misfits * 10 <= stored.blocks().size();
    if (fits && lastUsed && idle <= mask.length / 2) {
      add(
          name,
          DescriptorKeys.NONE.with("machine", machine),
          Plurals.format(
              "the bits that it leaves spare are zero in %,d of %,d cells of %d bytes",
              cells - flawed, cells, mask.length));
    }
  }

  private void frames() {
    long frames = 0;
    long wrong = 0;
    int seen = 0;
    for (SampledRecord block : stored.blocks()) {
      long odd = 0;
      int here = 0;
      for (byte frame : block.data()) {
        odd += Integer.bitCount(frame & 0x7F) & 1;
        here |= frame & 0xFF;
      }
      frames += block.data().length;
      wrong += here < 0x40 ? 0 : Math.min(odd, block.data().length - odd);
      seen |= here;
    }
    if (seen < 0x80 && (seen & 0x3F) == 0x3F && wrong * 500 <= frames) {
      String top = seen < 0x40 ? "the top two bits are clear" : "bit 6 is a parity bit";
      add("six-bit", DescriptorKeys.NONE, Plurals.format("%s in %,d bytes", top, frames - wrong));
    }
  }

  private void octal() {
    byte[] first = stored.blocks().get(0).data();
    String text = new String(first, 0, Math.min(first.length, 4096), StandardCharsets.ISO_8859_1);
    boolean sixty = OCTAL_60.matcher(text).matches();
    if (sixty || OCTAL_36.matcher(text).matches()) {
      add(
          "octal",
          DescriptorKeys.NONE.with("machine", sixty ? "cdc6000" : "multics"),
          "it is all octal numerals of " + (sixty ? 20 : 12) + " digits");
    }
  }

  private void add(String name, DescriptorKeys keys, String evidence) {
    found.add(
        new Guess(
            name,
            keys.with(DescriptorKeys.storage("packing", name)),
            Guess.Confidence.SURE,
            evidence));
  }
}
