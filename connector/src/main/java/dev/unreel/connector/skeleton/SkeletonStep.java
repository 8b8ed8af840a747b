package dev.unreel.connector.skeleton;

import dev.unreel.connector.packing.Packer;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import java.util.List;

/** The steps of a skeleton. Their codes are stored data, which docs/stored-formats.md defines. */
final class SkeletonStep {
  static final int END = 0;

  static final int DATA = 1;
  static final int RECORD = 2;
  static final int HOLE = 3;

  static final int BYTES = 4;
  static final int PACKING = 5;
  static final int PACK = 6;
  static final int EITHER = 7;
  static final int BLOCK = 8;
  static final int END_BLOCK = 9;
  static final int STREAM = 10;
  static final int END_FILE = 11;

  /** Flags of {@link #PACK}. */
  static final int LAST = 1;

  static final int CUT = 2;

  /** By their codes. */
  static final List<Storage.Parity> PARITIES =
      List.of(Storage.Parity.NONE, Storage.Parity.ODD, Storage.Parity.EVEN);

  /** By their codes. Any other packing is the descriptor's own, and has the code -1. */
  static final List<Packing> PACKINGS =
      List.of(
          new Packing.Dense(),
          Packing.Frames.SIX_BIT,
          Packing.Frames.TRTCH_C,
          Packing.Frames.TRTCH_T,
          Packing.Frames.TRTCH_ET,
          Packing.Frames.TRTCH_E);

  private SkeletonStep() {}

  /** A packer for each parity. */
  static List<Packer> packers(Packing packing, Machine machine) {
    return PARITIES.stream().map(parity -> new Packer(packing, machine, parity)).toList();
  }
}
