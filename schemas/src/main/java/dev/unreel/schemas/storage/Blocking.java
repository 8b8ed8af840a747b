package dev.unreel.schemas.storage;

import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How records lie in blocks. Sizes are in bits, and a null leaves the choice to the framing.
 *
 * @param spanning whether a record may run from one block into the next
 * @param length of the blocks of a flat file, or 0 if it has none
 * @param padded whether whatever is too short for a record at a block's end is padding
 * @param fill what pads a block, if anything in particular does
 * @param align each record, with its prefix and suffix, is padded to a multiple of this; or 0
 * @param trusting whether to read on after a bad block, though records may no longer be aligned
 */
public record Blocking(
    @Nullable Boolean spanning,
    long length,
    boolean padded,
    @Nullable Sentinel fill,
    long align,
    boolean trusting,
    AfterEnd afterEnd) {

  /** Where reading goes on after an end-of-file mark in the data. */
  public enum AfterEnd {
    NEXT_FILE,
    NEXT_BLOCK,
    NEXT_RECORD
  }

  static Blocking read(Mapping keys, Machine machine) {
    Optional<Node> padding = keys.get("padding");
    boolean padded = padding.filter(n -> Names.match(n.text(), "any")).isPresent();
    Boolean spanning = keys.get("spanning").map(Node::flag).orElse(null);
    if (Boolean.TRUE.equals(spanning) && keys.has("block-length")) {
      throw keys.require("block-length", "")
          .error("'block-length' has no meaning when records span blocks", "remove one of the two");
    }
    return new Blocking(
        spanning,
        Framing.size(keys, "block-length", machine),
        padded,
        padded ? null : padding.map(n -> Sentinel.read(n, machine.charset())).orElse(null),
        Framing.size(keys, "align", machine),
        keys.get("trust-bad-blocks").map(Node::flag).orElse(false),
        keys.get("after-end")
            .map(n -> n.choice(AfterEnd.class, "place"))
            .orElse(AfterEnd.NEXT_FILE));
  }

  /** Refuses {@code padding: any}, for a framing in which any bits could start a record. */
  public static void requireKnownPadding(Mapping keys) {
    Node padding = keys.get("padding").orElse(null);
    if (padding != null && Names.match(padding.text(), "any")) {
      throw padding.error(
          "this framing cannot tell any padding from a record",
          "say what the padding holds, as in 'padding: 0x00'");
    }
  }

  /** Whether records span blocks, under a framing in which they {@code usually} do or do not. */
  public boolean spans(boolean usually) {
    return spanning != null ? spanning : usually && length == 0;
  }
}
