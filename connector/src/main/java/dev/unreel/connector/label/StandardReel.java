package dev.unreel.connector.label;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.RecordFormat;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Files with IBM or ANSI labels. Each is its header labels, its data and its trailer labels, with a
 * tape mark after each of the three. An EOV trailer says that it continues on the next reel.
 */
final class StandardReel implements Reel {
  private static final int MOST_DAMAGED_LABELS = 4;

  private final Drive drive;
  private final Ledger ledger;
  private final Storage storage;
  private final Deque<Block> damagedLabels = new ArrayDeque<>();
  private DataFile file;
  private long sequence;
  private long section;
  private long blocks;
  private boolean afterDamage;

  /** The trailer labels so far; null while in the data. */
  private @Nullable List<Label> trailer;

  /** The labels before a file, of which {@code first} and {@code second} are HDR1 and HDR2. */
  private record Header(@Nullable Label first, @Nullable Label second) {}

  StandardReel(Drive drive, Storage storage, @Nullable DataFile current, Ledger ledger) {
    this.drive = drive;
    this.ledger = ledger;
    this.storage = storage;
    this.file = current != null ? current : DataFile.unlabelled(0);
  }

  @Override
  public @Nullable DataFile nextFile() throws IOException {
    Header header = header();
    boolean startsReel = file.number() == 0;
    while (header == null) {
      // A new tape, which has no file, ends with one mark.
      drive.expectMarks(file.number() == 0 ? 1 : 2);
      if (!drive.mountNext()) {
        return null;
      }
      startsReel = true;
      header = header();
    }
    file = describe(header.first(), header.second());
    Label first = header.first();
    if (first != null) {
      checkStart(first, header.second(), startsReel);
    }
    sequence = first != null ? first.sequence() : sequence + 1;
    section = first != null ? first.section() : section;
    return file;
  }

  /** Warns if a file's first labels show that something should have come before them. */
  private void checkStart(Label first, @Nullable Label second, boolean startsReel) {
    boolean skips = file.number() > 1 && first.sequence() > sequence + 1;
    Boolean goesOn = startsReel ? goesOn(first, second) : Boolean.FALSE;
    String reels =
        "this is its reel %d, and reel %d does not come before it"
            .formatted(first.section(), first.section() - 1);
    if (goesOn == null) {
      ledger.warn(file + " may lack its first records: " + reels);
    } else if (goesOn) {
      missingReel(
          "%s starts on reel %s, and its first records are missing: %s"
              .formatted(file, first.set(), reels));
    }
    String gap = "skips from file number %d to %d".formatted(sequence, first.sequence());
    if (skips && startsReel && storage.files().isEmpty()) {
      drive.warnOfMissingReel("a reel is missing before this one, which " + gap);
    } else if (skips) {
      ledger.warn("the tape " + gap + ", so files may be missing");
    }
  }

  /**
   * Whether the first file of a reel began on an earlier one; null if its labels leave that open.
   * ANSI counts the reels of the file, but IBM may count those of the whole set.
   */
  private @Nullable Boolean goesOn(Label first, @Nullable Label second) {
    if (first.section() <= 1 || first.sequence() <= 1 || first.code() == Label.Code.ASCII) {
      return first.section() > 1;
    }
    Boolean said = second == null ? null : second.followsVolumeSwitch();
    boolean isNext = first.section() == section + 1 && first.sequence() == sequence + 1;
    return (said == null && isNext) ? Boolean.FALSE : said;
  }

  /** Warns of a missing reel, which counts as lost data only if this file was asked for. */
  private void missingReel(String warning) {
    if (file.isWantedBy(storage)) {
      drive.warnOfMissingReel(warning);
    } else {
      ledger.warn(warning);
    }
  }

  private DataFile describe(@Nullable Label first, @Nullable Label second) throws IOException {
    int number = file.number() + 1;
    String name = first == null ? "" : first.name();
    boolean garbled = second != null && !second.hasSoundFormat();
    RecordFormat format = second == null || garbled ? null : second.format(drive::bitsOf);
    if (first == null && second == null && damagedLabels.isEmpty()) {
      ledger.warn("file " + number + " has no labels; it may be left from an earlier use");
    }
    // Some systems write no HDR2 at all. Where one was lost, the default would be a guess.
    if (format == null
        && storage.framing().name() == null
        && (first == null || garbled || isNearDamage())) {
      String problem = "no label gives this file's framing; name one under 'storage' to read it";
      return new DataFile(number, name, new RecordFormat(Framing.BLOCK, 0, 0), 0, problem);
    }
    long prefix = second == null ? 0 : drive.bitsOf(second.bufferOffset());
    return new DataFile(number, name, format, prefix, "");
  }

  /** A label that was overwritten with zeros reads as tape marks, and then as damage. */
  private boolean isNearDamage() throws IOException {
    Block next = drive.peek();
    return !damagedLabels.isEmpty() || (next != null && !next.isTapeBlock());
  }

  /** Reads up to the next file's data; null if the reel has no more files. */
  private @Nullable Header header() throws IOException {
    Label first = null;
    Label second = null;
    trailer = null;
    blocks = 0;
    afterDamage = false;
    boolean afterLabel = false;
    for (Block stored; (stored = drive.next()) != null; ) {
      Label label = Label.of(stored);
      Block block = stored.copy();
      // A block of a label's size among labels is a damaged label, not data.
      if (label == null
          && block.is(Block.Kind.DATA)
          && block.bits() == Label.LENGTH * 8
          && (afterLabel || Label.of(drive.peek()) != null)) {
        block = block.as(Block.Kind.DAMAGE, "a block among the labels is not a label");
      }
      afterLabel = label != null;
      boolean begun = first != null || second != null || !damagedLabels.isEmpty();
      if (block.is(Block.Kind.MARK)) {
        if (begun) {
          return new Header(first, second);
        }
      } else if (label != null && !(begun && label.isTrailer())) {
        drive.drop(block, Overhead.LABELS);
        first = label.is("HDR1") && !label.isDummy() ? label : first;
        second = label.is("HDR2") ? label : second;
      } else if (isDamagedLabel(block) && damagedLabels.size() < MOST_DAMAGED_LABELS) {
        damagedLabels.add(block.as(Block.Kind.DAMAGE, block.problem()));
      } else {
        drive.unread(block);
        return new Header(first, second);
      }
    }
    return first == null && damagedLabels.isEmpty() ? null : new Header(first, second);
  }

  private static boolean isDamagedLabel(Block block) {
    return block.is(Block.Kind.DAMAGE)
        || (block.is(Block.Kind.BAD) && block.bits() == Label.LENGTH * 8);
  }

  @Override
  public @Nullable Block next() throws IOException {
    while (true) {
      Block block = damagedLabels.isEmpty() ? drive.next() : damagedLabels.poll();
      if (block != null && block.is(Block.Kind.DAMAGE)) {
        afterDamage = true;
        return block;
      }
      // Damage may have taken the tape mark that stood before a label.
      Label label = trailer != null || afterDamage ? Label.of(block) : null;
      afterDamage = false;
      List<Label> labels = trailer != null ? trailer : List.of();
      if (block != null && label != null && label.isTrailer()) {
        drive.drop(block, Overhead.LABELS);
        // Only the first label of each kind is kept, which bounds the list.
        boolean again = labels.stream().anyMatch(one -> label.is(one.text().substring(0, 4)));
        trailer = again ? labels : Stream.concat(labels.stream(), Stream.of(label)).toList();
      } else if (block != null && block.is(Block.Kind.MARK) && labels.isEmpty()) {
        trailer = labels;
      } else if (block != null && label == null && labels.isEmpty() && isStillData()) {
        blocks++;
        return file.problem().isEmpty() ? block : block.as(Block.Kind.DAMAGE, file.problem());
      } else if (block != null && label == null && isDamagedLabel(block)) {
        return block.as(Block.Kind.DAMAGE, block.problem());
      } else {
        if (block != null) {
          drive.unread(block);
        }
        if (!endSection(labels)) {
          return null;
        }
      }
    }
  }

  /** A labelled file ends at its trailer, so a mark that more data follows does not end it. */
  private boolean isStillData() {
    if (trailer != null && !file.name().isEmpty()) {
      ledger.warn(file + " has a tape mark among its data");
      trailer = null;
    }
    return trailer == null;
  }

  /** Checks the trailer, and says whether the file continues on the reel that is now mounted. */
  private boolean endSection(List<Label> labels) throws IOException {
    Label first =
        labels.stream().filter(one -> one.is("EOF1") || one.is("EOV1")).findFirst().orElse(null);
    if (first == null && !file.name().isEmpty()) {
      ledger.warn(file + " has no trailer label, so its last blocks may be missing");
      if (drive.peek() == null) {
        drive.expectMarks(0);
      }
    } else if (first != null && !first.counts(blocks)) {
      String counts =
          "%s has %d blocks, but its trailer label counts %d"
              .formatted(file, blocks, first.blockCount());
      if (blocks < first.blockCount() && file.isWantedBy(storage)) {
        ledger.warnOfLoss(counts);
      } else {
        ledger.warn(counts);
      }
    }
    if (labels.stream().noneMatch(label -> label.is("EOV"))) {
      return false;
    }
    section = first == null ? 0 : first.section() + 1;
    String wanted = section > 1 ? "its reel " + section : "another reel";
    String ended = drive.name();
    drive.dropRest("its end-of-volume label");
    drive.expectMarks(0);
    if (!drive.mountNext()) {
      missingReel(file + " continues on " + wanted + ", which is missing");
      return false;
    }
    Header header = header();
    Label next = header == null ? null : header.first();
    if (first != null
        && next != null
        && (!next.name().equals(first.name()) || (section > 1 && next.section() != section))) {
      throw new UnreelException(
          "after %s, %s continues on %s, which is missing: %s holds reel %d of %s"
              .formatted(ended, file, wanted, drive.name(), next.section(), next.name()),
          "give every reel, or read each by itself with 'reels: separate'");
    }
    return true;
  }
}
