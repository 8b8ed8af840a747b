package dev.unreel.connector.container.aws;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.ImageCursor;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.ExpansionException;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** AWS images and HET, their compressed form; {@link AwsSyntax} has their layout. */
final class AwsReader implements BlockReader {
  private final ByteReader in;
  private final Ledger ledger;
  private final AwsSyntax syntax;
  private final ImageCursor image;
  private @Nullable String damage;

  AwsReader(ImageCursor image) {
    this.in = image.in();
    this.ledger = image.ledger();
    this.syntax = new AwsSyntax(in);
    this.image = image;
  }

  @Override
  public @Nullable Block next() throws IOException {
    if (in.fill(1) == 0) {
      return null;
    }
    if (damage != null) {
      return damage(damage);
    }
    int size = syntax.size(0);
    if (size == 0) {
      return damage("a block's header is not valid, or the image ends inside the block");
    }
    if (!syntax.endsAt(size)) {
      return damage("no header follows where a block's length says that it ends");
    }
    int flags = syntax.flags(0);
    if (flags == AwsSyntax.MARK) {
      return image.mark(size);
    }
    if (flags != (AwsSyntax.STARTS | AwsSyntax.ENDS)) {
      return assembled(size);
    }
    return image.block(AwsSyntax.HEADER, size - AwsSyntax.HEADER, 0);
  }

  /** A block that is compressed or has several chunks. */
  private Block assembled(int size) throws IOException {
    long offset = in.position();
    byte[] stored = in.peek(size);
    AwsBlock headers = AwsBlock.of(stored);
    byte[] content = headers.content(stored);
    byte[] data;
    try {
      data = headers.expand(content, in);
    } catch (ExpansionException e) {
      throw e;
    } catch (IOException e) {
      return image.damage(size, "a compressed block does not expand: " + e.getMessage());
    }
    in.skip(size);
    ledger.add(Overhead.CONTAINER, (size - content.length) * 8L);
    ledger.add(Overhead.EXPANSION, (content.length - data.length) * 8L);
    return new Block(
        Block.Kind.DATA,
        offset,
        data,
        data.length * 8L,
        "",
        headers.positions(offset),
        null,
        Block.Ending.BYTE);
  }

  private Block damage(String problem) throws IOException {
    int length = syntax.nextBoundary(1);
    damage = length == ImageCursor.DAMAGE_BYTES ? problem : null;
    if (length == AwsSyntax.HEADER) {
      ledger.warn(
          "the damage at byte " + in.position() + " may be a tape mark, and so join two files");
    }
    return image.damage(length, problem);
  }
}
