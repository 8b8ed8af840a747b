package dev.unreel.connector.label;

import dev.unreel.connector.container.Block;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Files that only tape marks divide. Reading goes on past two marks in a row, since an archive may
 * hold data there; an empty file has no number. A reel's last file goes on as the next one's first.
 */
final class UnlabelledReel implements Reel {
  private final Drive drive;
  private int number;

  UnlabelledReel(Drive drive, @Nullable DataFile current) {
    this.drive = drive;
    this.number = current == null ? 0 : current.number();
  }

  @Override
  public @Nullable DataFile nextFile() throws IOException {
    while (!drive.passMarks()) {
      if (!mountNext()) {
        return null;
      }
    }
    return DataFile.unlabelled(drive.medium().isFlat() ? number : ++number);
  }

  @Override
  public @Nullable Block next() throws IOException {
    Block block = drive.next();
    while (block == null || block.is(Block.Kind.MARK)) {
      if (drive.passMarks() || !mountNext()) {
        return null;
      }
      drive.passMarks();
      block = drive.next();
    }
    return block;
  }

  private boolean mountNext() throws IOException {
    drive.expectMarks(1);
    return drive.mountNext();
  }
}
