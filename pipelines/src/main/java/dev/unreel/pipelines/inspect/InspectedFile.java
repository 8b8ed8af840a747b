package dev.unreel.pipelines.inspect;

import dev.unreel.pipelines.inspect.sample.TapeFile;

/** One data file of a tape, as far as the tape was sampled. */
public final class InspectedFile {
  private final TapeFile file;

  InspectedFile(TapeFile file) {
    this.file = file;
  }

  /** Its place among the data files, from 1. */
  public int number() {
    return file.file().number();
  }

  /** The name in its label; empty if it has none. */
  public String name() {
    return file.file().name();
  }

  public long blocks() {
    return file.blocks();
  }

  /** How many of its blocks were read with errors, or are damaged. */
  public long badBlocks() {
    return file.bad();
  }
}
