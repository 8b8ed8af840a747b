package dev.unreel.connector.label;

import dev.unreel.connector.container.BlockSink;
import dev.unreel.connector.container.ContainerProvider;
import dev.unreel.connector.container.Containers;
import dev.unreel.connector.framing.BlockGeometry;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.packing.BlockShape;
import dev.unreel.connector.packing.Packer;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.schemas.storage.WriteSettings;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;

/**
 * How a file is to be recorded: the descriptor's storage, with every default settled. An instance
 * serves one thread.
 *
 * @param framing the descriptor's, or the one that the file's kinds of record give it
 */
public record RecordingFormat(
    Descriptor descriptor,
    Framing framing,
    OutputFile file,
    ContainerProvider container,
    Storage.Labels labels,
    Packing packing,
    Packer packer) {
  private static final long IBM_BLOCK = 32_760 * 8L;
  private static final long ANSI_BLOCK = 2048 * 8L;
  private static final int USUAL_WORDS = 1024;

  /**
   * Settles the storage of a file whose name may say what its container is.
   *
   * @throws DescriptorException if nothing could be written so
   */
  public static RecordingFormat of(
      Descriptor descriptor, Framing framing, String fileName, OutputFile file) {
    Storage storage = descriptor.storage();
    Storage.Labels labels =
        storage.labels() != null ? storage.labels() : impliedLabels(descriptor, framing);
    String name =
        storage.containerName() != null ? storage.containerName() : Containers.ofFileName(fileName);
    ContainerProvider container = Containers.provider(name);
    Packing packing = new DetectedFormat(name, labels, null).packing(storage);
    Packer packer = new Packer(packing, descriptor.machine(), parity(storage, container, packing));
    RecordingFormat format =
        new RecordingFormat(descriptor, framing, file, container, labels, packing, packer);
    format.check();
    return format;
  }

  /** The name in the file's label; empty if it is to have none. */
  public static String labelledName(Descriptor descriptor, OutputFile file) {
    Storage storage = descriptor.storage();
    boolean labelled =
        storage.labels() == null
            ? isNamed(storage)
            : storage.labels() == Storage.Labels.IBM || storage.labels() == Storage.Labels.ANSI;
    return labelled ? file.name(descriptor) : "";
  }

  /** Whether another file can follow this one. A Multics tape's marks do not divide its data. */
  public boolean allowsMoreFiles() {
    return !isFlat() && labels != Storage.Labels.MULTICS;
  }

  public boolean isFlat() {
    return container.name().equals(Storage.FLAT);
  }

  /** Starts a file. Nothing is written until the sink is first used. */
  public BlockSink open(ReelWriter.Streams reels) {
    if (isFlat()) {
      return new FlatWriter(packer, reels);
    }
    return new ReelWriter(this, labeller(), reels);
  }

  /** Starts a file on the tape where an earlier one, which was not the last, has been finished. */
  public BlockSink openAfter(BlockSink earlier) throws IOException {
    ((ReelWriter) earlier).startFile(this, labeller());
    return earlier;
  }

  private Labeller labeller() {
    return switch (labels) {
      case NONE -> Labeller.NONE;
      case IBM, ANSI -> new StandardLabeller(this);
      case MULTICS -> new MulticsLabeller(this);
    };
  }

  WriteSettings writing() {
    return descriptor.storage().writing();
  }

  LocalDate created() {
    return writing().created() != null ? writing().created() : LocalDate.now(ZoneOffset.UTC);
  }

  /** The name of a reel, from 1. Those that are not given count on from the last that is. */
  String volume(int reel) {
    List<String> given = writing().volumes().isEmpty() ? List.of("VOL001") : writing().volumes();
    if (reel <= given.size()) {
      return given.get(reel - 1);
    }
    String last = given.get(given.size() - 1);
    String stem = last.replaceFirst("\\d{1,9}$", "");
    int digits = last.length() - stem.length();
    int number =
        (digits == 0 ? 1 : Integer.parseInt(last.substring(stem.length()))) + reel - given.size();
    String count = String.format(Locale.ROOT, "%0" + Math.max(1, digits) + "d", number);
    int room = Math.max(last.length(), StandardLabeller.VOLUME_LENGTH) - count.length();
    return stem.substring(0, Math.max(0, Math.min(stem.length(), room))) + count;
  }

  /** Whether frames have their parity bit. Only an image of frames always keeps it. */
  boolean keepsParity() {
    return parity(descriptor.storage(), container, packing) != Storage.Parity.NONE;
  }

  private static Storage.Parity parity(
      Storage storage, ContainerProvider container, Packing packing) {
    if (storage.parity() != null) {
      return storage.parity();
    }
    if (!container.holdsFrames()) {
      return Storage.Parity.NONE;
    }
    Storage.Parity fixed = packing instanceof Packing.Frames frames ? frames.parity() : null;
    return fixed != null ? fixed : Storage.Parity.ODD;
  }

  private static boolean isNamed(Storage storage) {
    return !storage.writing().volumes().isEmpty()
        || !storage.writing().dataSets().isEmpty()
        || !OutputFile.chosenByName(storage).isEmpty();
  }

  /** A descriptor that names a volume or a file describes a labelled tape. */
  private static Storage.Labels impliedLabels(Descriptor descriptor, Framing framing) {
    if (!isNamed(descriptor.storage())) {
      return Storage.Labels.NONE;
    }
    return FramingProvider.of(framing, null).has(FramingTrait.ANSI_STANDARD)
            || descriptor.machine().charset().code('A') == 'A'
        ? Storage.Labels.ANSI
        : Storage.Labels.IBM;
  }

  private void check() {
    Storage storage = descriptor.storage();
    WriteSettings writing = writing();
    boolean needsTape =
        (storage.labels() != null && labels != Storage.Labels.NONE)
            || writing.reelSize() > 0
            || !writing.dataSets().isEmpty()
            || !writing.volumes().isEmpty();
    if (isFlat() && needsTape) {
      throw writing.error(
          "labels and reels need a tape image, but the output is a flat file",
          "name it .tap, .aws or .het, or set 'container' under 'storage'");
    }
    if (container.holdsFrames()
        && (!(packing instanceof Packing.Frames) || labels == Storage.Labels.ANSI)) {
      throw writing.error(
          "a " + container.name().toUpperCase(Locale.ROOT) + " image holds only seven-track frames",
          "use 'packing: six-bit' or a 'trtch' packing, and labels other than 'ansi'");
    }
    boolean binaryFraming =
        FramingProvider.of(framing, null).has(FramingTrait.BINARY_CONTROL_WORDS);
    if (packer.isPartial() && (binaryFraming || labels == Storage.Labels.MULTICS)) {
      throw writing.error(
          "this packing holds only text, and so no control words", "use 'packing: trtch-c'");
    }
    geometry(); // It refuses a block that cannot be written.
  }

  /**
   * The room that the framing has.
   *
   * @throws DescriptorException if no such block can be written
   */
  public BlockGeometry geometry() {
    WriteSettings writing = writing();
    FramingProvider provider = FramingProvider.of(framing, null);
    boolean standard = labels == Storage.Labels.IBM || labels == Storage.Labels.ANSI;
    long flatBlock = framing.blocking().length();
    if (labels == Storage.Labels.MULTICS) {
      long room = MulticsLabeller.dataBits(writing);
      return provider.has(FramingTrait.ONE_TO_A_BLOCK)
          ? new BlockGeometry(false, room, 1, false)
          : new BlockGeometry(true, flatBlock > 0 ? flatBlock : usualBlock(provider), 1, false);
    }
    long asked = writing.blockSize() > 0 ? writing.blockSize() : flatBlock;
    if (isFlat()) {
      long block =
          flatBlock > 0
              ? flatBlock
              : asked > 0 && provider.prescribedBlock() == 0 ? asked : usualBlock(provider);
      return new BlockGeometry(true, block, packer.cellBits(), false);
    }
    int unit = packer.blockUnit();
    long margins = descriptor.storage().block().bits();
    // The data must be whole units even if the margins are not.
    long odd = margins % unit;
    long block =
        ((asked > 0 ? asked : usualBlock(provider) + margins + unit - 1) - odd) / unit * unit + odd;
    if (odd != 0 && !showsWhereMarginsEnd()) {
      throw writing.error(
          "reading could not tell the block-header and block-trailer from the bits that fill out a block",
          "make them a multiple of " + unit + " bits together");
    }
    int longest = container.longestBlock();
    if (block <= margins || packer.bytesFor(block) > longest) {
      throw writing.error(
          "a block of %,d bytes cannot be written to this container"
              .formatted(packer.bytesFor(block)),
          "set a 'block-size' of up to %,d bytes, with room for any block-header and block-trailer"
              .formatted(longest));
    }
    return new BlockGeometry(false, block - margins, unit, standard);
  }

  /** Whether whole words lie between a block's margins, so that reading can find their end. */
  private boolean showsWhereMarginsEnd() {
    int word = descriptor.machine().wordBits();
    return packer.blockUnit() == word
        && (packing instanceof Packing.Dense || BlockShape.of(descriptor, null, 0).wholeWords());
  }

  /** The block that the format's own systems would choose, or one that holds the record. */
  private long usualBlock(FramingProvider provider) {
    Machine machine = descriptor.machine();
    if (provider.prescribedBlock() > 0) {
      return provider.prescribedBlock();
    }
    long usual =
        machine.byteBits() == Byte.SIZE ? IBM_BLOCK : (long) USUAL_WORDS * machine.wordBits();
    if (labels == Storage.Labels.ANSI || provider.has(FramingTrait.ANSI_STANDARD)) {
      usual = ANSI_BLOCK;
    }
    // A container may allow only small blocks.
    long stored = packer.bytesFor(usual + descriptor.storage().block().bits());
    if (stored > container.longestBlock()) {
      usual = container.longestBlock() * usual / stored / packer.blockUnit() * packer.blockUnit();
    }

    if (framing.isFixed(null)) {
      long length = framing.length(null, descriptor.layout());
      return framing.blocking().spans(false) ? usual : Math.max(1, usual / length) * length;
    }
    long most = descriptor.layout().size().most();
    long record = most > Layout.LARGEST_RECORD ? IBM_BLOCK : most + framing.margins().bits();
    if (provider.has(FramingTrait.ONE_TO_A_BLOCK)) {
      return Math.max(usual, record);
    }
    return provider.has(FramingTrait.UNDIVIDED)
        ? Math.max(usual, Math.min(IBM_BLOCK, record + Long.SIZE))
        : usual;
  }
}
