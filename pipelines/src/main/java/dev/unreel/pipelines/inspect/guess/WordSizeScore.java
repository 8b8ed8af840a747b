package dev.unreel.pipelines.inspect.guess;

import dev.unreel.pipelines.inspect.sample.SampledRecord;
import java.util.List;

/**
 * Measures whether data has words of some size: how much better a bit is predicted by those just
 * before it once its place in such a word is known too.
 */
final class WordSizeScore {
  private static final int CONTEXT_BITS = 3;
  private static final long MOST_BITS = 1 << 20;

  private final List<SampledRecord> blocks;
  private final double base;

  WordSizeScore(List<SampledRecord> blocks) {
    this.blocks = blocks;
    // Words of 8, 32, 36 and 60 bits all repeat every four bits, so that is the baseline.
    this.base = cost(4);
  }

  /** The share of the data's bits that knowing this word size saves. */
  double of(int wordBits) {
    return Math.max(0, base - cost(wordBits));
  }

  private double cost(int wordBits) {
    int[] counts = new int[wordBits << (CONTEXT_BITS + 1)];
    int mask = (1 << (CONTEXT_BITS + 1)) - 1;
    long total = 0;
    for (SampledRecord block : blocks) {
      int recent = 0;
      for (int at = 0; at < block.bits() && total < MOST_BITS; at++, total++) {
        recent = (recent << 1 | (block.data()[at >> 3] >> (~at & 7) & 1)) & mask;
        counts[at % wordBits << (CONTEXT_BITS + 1) | recent]++;
      }
    }
    double cost = 0;
    for (int i = 0; i < counts.length; i += 2) {
      int both = counts[i] + counts[i + 1];
      // The last term is the price of learning one more frequency.
      cost +=
          weight(both) - weight(counts[i]) - weight(counts[i + 1]) + TextModel.log2(both + 1) / 2;
    }
    return cost / Math.max(1, total);
  }

  private static double weight(int count) {
    return count == 0 ? 0 : count * TextModel.log2(count);
  }
}
