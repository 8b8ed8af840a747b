package dev.unreel.connector.label;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.Containers;
import dev.unreel.connector.container.ImageSample;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.packing.SevenTrack;
import dev.unreel.connector.packing.Unpacker;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.schemas.type.TextType;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The container, labels and seven-track settings of a reel or flat file. What the descriptor does
 * not give is detected from its start.
 *
 * @param technique the recording technique that a seven-track label gives
 * @param parity that of most of its first frames; null if they have no parity bits
 * @param labelUid the unique identifier in a Multics label; 0 if there is none
 */
public record DetectedFormat(
    String containerName,
    Storage.Labels labels,
    Packing.@Nullable Frames technique,
    Storage.@Nullable Parity parity,
    BigInteger labelUid)
    implements Serializable {
  private static final int FIRST_BLOCKS = 6;

  DetectedFormat(String container, Storage.Labels labels, Packing.@Nullable Frames technique) {
    this(container, labels, technique, null, BigInteger.ZERO);
  }

  /** Looks at an input that stands at its start, and leaves it there. */
  static DetectedFormat of(ByteReader in, Descriptor descriptor, Ledger ledger) throws IOException {
    Storage storage = descriptor.storage();
    String container = container(in, descriptor, ledger);
    DetectedFormat bare = new DetectedFormat(container, Storage.Labels.NONE, null);
    DetectedFormat medium =
        storage.labels() == Storage.Labels.NONE ? bare : bare.labelled(in, descriptor);
    if (storage.labels() == null && medium.labels == Storage.Labels.ANSI && hasEbcdic(descriptor)) {
      ledger.warn(
          "its labels are ASCII, but its text was read as EBCDIC;"
              + " give 'charset: ascii', or 'labels: ansi' if that is right");
    }
    if (!(medium.packing(storage) instanceof Packing.Frames)) {
      return medium;
    }
    Storage.Parity parity =
        SevenTrack.parityOf(Containers.sample(container, in), block -> Label.of(block) == null);
    return new DetectedFormat(container, medium.labels, medium.technique, parity, medium.labelUid);
  }

  /** The name of the container of an input that stands at its start. */
  public static String container(ByteReader in, Descriptor descriptor, Ledger ledger)
      throws IOException {
    Storage storage = descriptor.storage();
    if (storage.containerName() != null) {
      return storage.containerName();
    }
    FramingProvider framing = FramingProvider.of(storage.framing(), null);
    ImageSample.Leaning leaning =
        framing.has(FramingTrait.ONE_TO_A_BLOCK)
            ? ImageSample.Leaning.TAPE
            : framing.has(FramingTrait.RESEMBLES_TAPE_IMAGE)
                ? ImageSample.Leaning.FLAT
                : ImageSample.Leaning.NEITHER;
    return Containers.recognise(
        in, leaning, block -> Label.of(block) != null || MulticsBlock.of(block) != null, ledger);
  }

  /** The first blocks of a tape that are not marks, after any header of the user's. */
  static List<Block> firstBlocks(String container, ByteReader in, Storage storage)
      throws IOException {
    List<Block> first = new ArrayList<>();
    if (!container.equals(Storage.FLAT)) {
      BlockReader blocks =
          new ReelMargins(Containers.sample(container, in), storage.reel(), true, new Ledger());
      for (Block block; first.size() < FIRST_BLOCKS && (block = blocks.next()) != null; ) {
        if (!block.is(Block.Kind.MARK)) {
          first.add(block.copy());
        }
      }
    }
    return first;
  }

  private DetectedFormat labelled(ByteReader in, Descriptor descriptor) throws IOException {
    Storage storage = descriptor.storage();
    List<Block> first = firstBlocks(containerName, in, storage);
    List<Label> found = standardLabels(first);
    if (found.isEmpty() && mayHaveLostLabels(first)) {
      found = laterLabels(Containers.sample(containerName, in));
    }
    Storage.Labels asked = storage.labels();
    if (!found.isEmpty() && asked != Storage.Labels.MULTICS) {
      Packing.Frames recorded =
          found.stream()
              .filter(
                  label -> (label.is("HDR2") || label.is("EOF2")) && label.code() == Label.Code.BCD)
              .map(Label::technique)
              .findFirst()
              .orElse(null);
      boolean ansi = found.get(0).code() == Label.Code.ASCII;
      return new DetectedFormat(
          containerName, ansi ? Storage.Labels.ANSI : Storage.Labels.IBM, recorded);
    }
    Unpacker trial = new Unpacker(packing(storage), descriptor, null, new Ledger());
    if (asked == null || asked == Storage.Labels.MULTICS) {
      for (Block block : first) {
        MulticsBlock parts = MulticsBlock.of(trial.unpack(block));
        if (parts != null) {
          BigInteger uid = parts.isLabel() && parts.isSound() ? parts.uid() : BigInteger.ZERO;
          return new DetectedFormat(containerName, Storage.Labels.MULTICS, null, null, uid);
        }
      }
    }
    if (asked != null) {
      throw new UnreelException(
          "%s does not start with %s labels".formatted(in.name(), Names.key(asked.name())),
          "remove 'labels', or check the container (" + containerName + ")");
    }
    return this;
  }

  private static boolean hasEbcdic(Descriptor descriptor) {
    return descriptor.layout().fields().stream()
        .anyMatch(f -> f.type() instanceof TextType text && text.charset().code('0') == 0xF0);
  }

  private static boolean mayHaveLostLabels(List<Block> first) {
    return first.stream().anyMatch(block -> !block.is(Block.Kind.DATA) || Label.of(block) != null);
  }

  /** A label 1 that follows a tape mark, and the label 2 after it, if there is such a pair. */
  private static List<Label> laterLabels(BlockReader blocks) throws IOException {
    Label before = null;
    boolean afterMark = false;
    for (Block block; (block = blocks.next()) != null; ) {
      Label label = Label.of(block);
      if (before != null && label != null && label.is(before.text().substring(0, 3) + "2")) {
        return List.of(before, label);
      }
      before = afterMark ? label : null;
      afterMark = block.is(Block.Kind.MARK);
    }
    return List.of();
  }

  /** The labels among a tape's first blocks; none unless it starts with one, damage aside. */
  static List<Label> standardLabels(List<Block> first) {
    List<Label> labels = new ArrayList<>();
    for (Block block : first) {
      Label label = Label.of(block);
      if (label != null) {
        labels.add(label);
      } else if (block.is(Block.Kind.DATA)) {
        break;
      }
    }
    // One card of an unlabelled deck may look like a label by chance.
    boolean sure =
        labels.size() > 1
            || labels.stream()
                .anyMatch(
                    one ->
                        one.is("HDR1")
                            ? one.sequence() > 0
                            : one.is("VOL")
                                && (first.size() == 1 || first.get(1).is(Block.Kind.DAMAGE)));
    return sure ? labels : List.of();
  }

  public boolean isFlat() {
    return containerName.equals(Storage.FLAT);
  }

  /** Whether each byte of a block is a seven-track frame with its parity bit. */
  public boolean holdsFrames() {
    return Containers.provider(containerName).holdsFrames();
  }

  /** In an image that holds only frames, the default packing is {@code six-bit}. */
  Packing packing(Storage storage) {
    Packing given = storage.packing() != null ? storage.packing() : technique;
    Packing packing = given != null ? given : new Packing.Dense();
    return holdsFrames() && packing instanceof Packing.Dense ? Packing.Frames.SIX_BIT : packing;
  }
}
