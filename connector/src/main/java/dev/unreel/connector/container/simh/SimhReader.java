package dev.unreel.connector.container.simh;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.ImageCursor;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** SIMH and E11 tape images; {@link SimhSyntax} has their layout. */
final class SimhReader implements BlockReader {

  private final ByteReader in;
  private final Ledger ledger;
  private final SimhSyntax syntax;
  private final ImageCursor image;
  private @Nullable String damage;
  private long marks;
  private boolean ended;

  SimhReader(ImageCursor image, boolean padded) {
    this.in = image.in();
    this.ledger = image.ledger();
    this.syntax = new SimhSyntax(in, padded);
    this.image = image;
  }

  @Override
  public @Nullable Block next() throws IOException {
    Block block = null;
    while (block == null && in.fill(1) > 0) {
      block = damage != null ? damage(damage, false) : object();
    }
    marks = block != null && block.is(Block.Kind.MARK) ? marks + 1 : 0;
    return block;
  }

  @Override
  public boolean reachedEndOfMedium() {
    return ended;
  }

  /** Reads one marker or block; null if it was of no concern to later stages. */
  private @Nullable Block object() throws IOException {
    if (in.fill(4) < 4) {
      return image.damage(in.fill(4), "the image ends inside a block's length");
    }
    int word = in.littleIntAt(0);
    if (word == SimhSyntax.MARK || word == SimhSyntax.END_OF_MEDIUM) {
      return markOrEnd(word);
    }
    if (word == SimhSyntax.GAP || word == SimhSyntax.HALF_GAP) {
      image.pass(word == SimhSyntax.GAP ? 4 : 2);
    } else if (syntax.isBlock()) {
      return block(word);
    } else if (SimhSyntax.classOf(word) == SimhSyntax.PRIVATE_MARKER
        && syntax.sizeByLastWord() == 0
        && syntax.goesOnAfterMarker()) {
      ledger.warnOnce(
          "private marker", "a private marker at byte " + in.position() + " was passed");
      image.pass(4);
    } else {
      return damage(syntax.problem(), true);
    }
    return null;
  }

  private @Nullable Block markOrEnd(int word) throws IOException {
    int lost = marks < 2 ? overwrittenBlock() : 0;
    if (lost > 0) {
      return image.damage(lost, "the length before a block was overwritten");
    }
    if (word == SimhSyntax.MARK) {
      return image.mark(4);
    }
    if (in.fill(8) == 8 && in.littleIntAt(4) == word && syntax.hasBlocksAhead()) {
      return damage("blocks were overwritten with ones", false);
    }
    image.pass(4);
    ended = true;
    long rest = in.skip(Long.MAX_VALUE);
    ledger.add(Overhead.AFTER_END, rest * 8);
    if (rest > 0) {
      ledger.warn(rest + " bytes after the end-of-medium mark were not read");
    }
    return null;
  }

  /** The size of a block whose first word now looks like the marker here, or 0. */
  private int overwrittenBlock() throws IOException {
    return in.fill(12) < 12 || syntax.isFollowedByBlock() ? 0 : syntax.sizeByLastWord();
  }

  private @Nullable Block block(int word) throws IOException {
    long offset = in.position();
    int kind = SimhSyntax.classOf(word);
    int length = SimhSyntax.length(word);
    if (kind != SimhSyntax.GOOD && kind != SimhSyntax.BAD) {
      if (kind != SimhSyntax.DESCRIPTION) {
        ledger.warnOnce(
            "private block",
            "blocks of a private or reserved class were passed; the first is at byte " + offset);
      }
      image.pass(syntax.size(word));
      return null;
    }
    if (length == 0) {
      return image.damage(8, "a block could not be read, and the image has none of its data");
    }
    int after = syntax.size(word) - length - 4;
    return kind == SimhSyntax.BAD
        ? image.badBlock(4, length, after, "its block is flagged as read with errors")
        : image.block(4, length, after);
  }

  private Block damage(String problem, boolean blockWasDue) throws IOException {
    int length = syntax.damageLength(blockWasDue);
    damage = length == ImageCursor.DAMAGE_BYTES ? problem : null;
    if (length == 4) {
      ledger.warn(
          "the damage at byte " + in.position() + " may be a tape mark, and so join two files");
    }
    return image.damage(length, problem);
  }
}
