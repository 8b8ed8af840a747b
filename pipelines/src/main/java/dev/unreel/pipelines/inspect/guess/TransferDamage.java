package dev.unreel.pipelines.inspect.guess;

import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Excerpt;
import dev.unreel.pipelines.inspect.sample.Plurals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the marks that a careless transfer leaves in binary data. */
final class TransferDamage {
  private static final String AGAIN = "; transfer it again in binary mode";

  private TransferDamage() {}

  /** What seems to have happened to some bytes, each in a sentence. */
  static List<String> in(Excerpt data, DescriptorKeys keys) {
    int[] bytes = data.cells(8);
    long controls = Arrays.stream(bytes).filter(b -> b < ' ' && !TextModel.isLayout(b)).count();
    boolean binary = controls * 100 > bytes.length || "ibm".equals(keys.get("machine"));
    List<String> found = new ArrayList<>();
    if (!binary || keys.descriptor().machine().byteBits() != 8) {
      return found;
    }
    long feeds = Arrays.stream(bytes).filter(b -> b == '\n').count();
    long pairs =
        IntStream.range(1, bytes.length)
            .filter(i -> bytes[i] == '\n' && bytes[i - 1] == '\r')
            .count();
    boolean framed =
        keys.get("storage.record-trailer") != null || "lines".equals(keys.get("storage.framing"));
    if (feeds >= 3 && pairs == feeds && !framed) {
      found.add(
          Plurals.format(
              "each of its %,d bytes 0A follows a 0D: a text-mode transfer has probably put those"
                  + " in, and moved all that follows%s",
              feeds, AGAIN));
    }
    if (controls * 100 > bytes.length
        && CharsetRanking.isUtf8(data.blocks())
        && Arrays.stream(bytes).filter(b -> b == 0xC2).count() >= 3) {
      found.add(
          "it has binary data, yet is all valid UTF-8: it has probably been converted as text, which"
              + " makes two bytes of some"
              + AGAIN);
    }
    return found;
  }
}
