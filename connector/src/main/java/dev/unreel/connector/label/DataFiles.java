package dev.unreel.connector.label;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.ReelSet;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.connector.packing.BlockShape;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.storage.FileChoice;
import dev.unreel.schemas.storage.Margins;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.transforms.account.Provenance;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The files of an input that a descriptor asks for, each as a run of unpacked blocks. */
public final class DataFiles implements Closeable {
  private static final int MOST_LISTED = 40;

  private final Descriptor descriptor;
  private final Storage storage;
  private final Drive drive;
  private final Ledger ledger;
  private final List<FileChoice> unmet;
  private final List<String> seen = new ArrayList<>();
  private Reel reel;

  private DataFiles(Descriptor descriptor, Drive drive, Ledger ledger) {
    this.descriptor = descriptor;
    this.storage = descriptor.storage();
    this.drive = drive;
    this.ledger = ledger;
    this.unmet = new ArrayList<>(storage.files());
    this.reel = reel(null);
  }

  /** Opens an input at its start. */
  public static DataFiles open(Descriptor descriptor, Input input, Ledger ledger)
      throws IOException {
    if (input instanceof ReelSet set) {
      set.warnings().forEach(ledger::warn);
    }
    return new DataFiles(descriptor, new Drive(descriptor, input, null, 0, ledger), ledger);
  }

  /** Opens an input so as to {@link #resume} at this offset, where it has this medium. */
  public static DataFiles open(
      Descriptor descriptor, Input input, DetectedFormat medium, long offset, Ledger ledger)
      throws IOException {
    Drive drive = new Drive(descriptor, input, medium, offset, ledger);
    return new DataFiles(descriptor, drive, ledger);
  }

  /** The error of an input that is no longer what it was when its size was taken. */
  public static IOException changed(String name) {
    return new UnreelException(
        name + " changed while it was being read", "wait until it is complete");
  }

  /** Moves to the next file that is wanted, once the current one has ended; null at the end. */
  public @Nullable DataFile next() throws IOException {
    for (DataFile file; (file = reel.nextFile()) != null; ) {
      if (isWanted(file)) {
        return file;
      }
      for (Block block; (block = reel.next()) != null; ) {
        drive.drop(block, Overhead.OTHER_FILES);
      }
    }
    return null;
  }

  /** The blocks of the file that {@link #next} gave last. */
  public BlockReader blocks(DataFile file) throws IOException {
    boolean needsBlocks =
        storage.block().bits() > 0
            || storage.file().header().blocks() + storage.file().trailer().blocks() > 0
            || !storage.reel().header().equals(Margins.Margin.NONE)
            || !storage.reel().trailer().equals(Margins.Margin.NONE);
    if (needsBlocks && drive.medium().isFlat()) {
      throw new UnreelException(
          "the descriptor has headers or trailers of a tape's reels or blocks, but this is a flat file",
          "name the container under 'storage', or remove them");
    }
    return blocks(file, true);
  }

  private BlockReader blocks(DataFile file, boolean atStart) {
    BlockShape shape = BlockShape.of(descriptor, file.format(), file.blockPrefix());
    // A Multics reel has unpacked each block to read its header, which counts the bits in use.
    UnaryOperator<Block> unpack =
        reel instanceof MulticsReel ? block -> block : block -> drive.unpack(block, shape);
    return new FileBlocks(reel, unpack, file, storage, atStart, ledger);
  }

  /** The blocks of a file from the one at this offset, which is in the reel that is being read. */
  public BlockReader resume(DataFile file, long offset) throws IOException {
    drive.seek(offset);
    reel = reel(file);
    return blocks(file, false);
  }

  /** Once a scan from the start has no more files: checks it, and closes the ledger. */
  public void finish() throws IOException {
    if (!unmet.isEmpty()) {
      String listed = seen.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
      String more = seen.size() > MOST_LISTED ? " and more" : "";
      throw new UnreelException(
          "there is no file "
              + unmet.stream().map(FileChoice::name).collect(Collectors.joining(" or ")),
          drive.medium().isFlat()
              ? "it is a flat file; remove 'files', or name the container"
              : "the tape has " + (seen.isEmpty() ? "no files" : listed) + more);
    }
    ledger.close(drive.end());
  }

  /** Has a listener see and place every block that is unpacked from now on. */
  public void listen(BlockListener listener) {
    drive.listen(listener);
  }

  public DetectedFormat mediumAt(long offset) {
    return drive.mediumAt(offset);
  }

  /** Says where a record came from, by the reel that holds its first bit. */
  public Provenance provenance(int tapeFile, long record, long inputBit) {
    return drive.provenance(tapeFile, record, inputBit);
  }

  /** The packing of the reel that is being read. */
  public Packing packing() {
    return drive.packing();
  }

  /** The size of an input that is one flat file in which reading can start anywhere, or else 0. */
  public long flatSize() {
    return drive.flatSize();
  }

  public boolean canResume() throws IOException {
    return drive.canSeek();
  }

  /** How much of the input as stored has been read. */
  public long progress() {
    return drive.progress();
  }

  @Override
  public void close() throws IOException {
    drive.close();
  }

  private Reel reel(@Nullable DataFile current) {
    return switch (drive.medium().labels()) {
      case NONE -> new UnlabelledReel(drive, current);
      case IBM, ANSI -> new StandardReel(drive, storage, current, ledger);
      case MULTICS -> new MulticsReel(drive, descriptor, current, ledger);
    };
  }

  private boolean isWanted(DataFile file) {
    if (seen.size() <= MOST_LISTED) {
      seen.add(file.toString());
    }
    unmet.removeIf(file::matches);
    return file.isWantedBy(storage);
  }
}
