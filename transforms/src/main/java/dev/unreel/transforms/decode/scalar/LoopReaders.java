package dev.unreel.transforms.decode.scalar;

import java.util.Arrays;
import java.util.List;

/** The quick readers of one loop, which are specialized once the loop has run often enough. */
public final class LoopReaders {
  /** Few enough that the loop has not yet been compiled for the plain readers. */
  private static final int PLAIN_USES = 64;

  private final QuickReader[] readers;
  private int plainUses = PLAIN_USES;

  public LoopReaders(List<QuickReader> plain) {
    readers = plain.toArray(QuickReader[]::new);
  }

  /** The readers to use now. Each call counts as one run of the loop. */
  public QuickReader[] use() {
    if (plainUses > 0 && --plainUses == 0) {
      Arrays.setAll(readers, i -> readers[i].specialized());
    }
    return readers;
  }
}
