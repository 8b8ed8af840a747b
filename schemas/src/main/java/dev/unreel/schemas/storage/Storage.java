package dev.unreel.schemas.storage;

import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code storage} section of a descriptor. A null stands for a key that was left to its
 * default, which depends on the input.
 *
 * @param mostExpansion how many times its own size decompression may make of an input
 * @param ignoresSpareBits whether bits that the packing has no use for may be set
 * @param files those to read; empty for all
 * @param members globs for the members of archives to read; null for all, and empty if no archive
 *     is to be opened
 */
public record Storage(
    int mostExpansion,
    @Nullable String containerName,
    @Nullable Packing packing,
    @Nullable Parity parity,
    boolean ignoresSpareBits,
    @Nullable Labels labels,
    @Nullable Reels reels,
    List<FileChoice> files,
    @Nullable List<String> members,
    Margins reel,
    Margins file,
    Margins block,
    Framing framing,
    WriteSettings writing) {
  /** The name of the default container: a plain file, which has no blocks. */
  public static final String FLAT = "flat";

  /** Twice what gzip can reach, so that only the repetition of other compressors can pass it. */
  public static final int USUAL_EXPANSION = 2000;

  private static final List<String> KEYS =
      List.of(
          "max-expansion",
          "dcb",
          "container",
          "packing",
          "parity",
          "spare-bits",
          "labels",
          "reels",
          "files",
          "members",
          "header",
          "trailer",
          "reel-header",
          "reel-trailer",
          "block-header",
          "block-trailer");

  /** The parity of seven-track frames. */
  public enum Parity {
    ODD,
    EVEN,
    /** It is not checked. */
    NONE
  }

  /** Which labels a tape has. */
  public enum Labels {
    NONE,
    IBM,
    ANSI,
    MULTICS
  }

  /** Whether several inputs are the reels of one set. */
  public enum Reels {
    JOINED,
    SEPARATE
  }

  private enum SpareBits {
    REJECT,
    IGNORE
  }

  /** Reads the section for records of a layout. A label overrules a {@code presumed} framing. */
  public static Storage read(Mapping keys, Layout layout, boolean presumed) {
    keys.allow(
        Stream.of(KEYS, Framing.keysAllowedIn(keys), WriteSettings.KEYS)
            .flatMap(List::stream)
            .toList());
    Machine machine = layout.machine();
    return new Storage(
        keys.get("max-expansion").map(n -> n.integer(1, Integer.MAX_VALUE)).orElse(USUAL_EXPANSION),
        keys.get("container")
            .map(n -> providerName(n, Providers.of(ContainerDefinition.class), "container"))
            .orElse(null),
        keys.get("packing").map(n -> PackingNames.read(n, machine)).orElse(null),
        choice(keys, "parity", Parity.class, "parity"),
        choice(keys, "spare-bits", SpareBits.class, "choice") == SpareBits.IGNORE,
        choice(keys, "labels", Labels.class, "kind of labels"),
        choice(keys, "reels", Reels.class, "choice"),
        keys.get("files").map(Node::items).orElse(List.of()).stream()
            .map(FileChoice::read)
            .toList(),
        keys.get("members").map(n -> n.items().stream().map(Node::text).toList()).orElse(null),
        Margins.read(keys, "reel-", machine, Margins.Unit.FILES, Margins.Unit.BLOCKS),
        Margins.read(keys, "", machine, Margins.Unit.BITS, Margins.Unit.BLOCKS),
        Margins.read(keys, "block-", machine, Margins.Unit.BITS),
        Framing.read(keys, layout, presumed),
        WriteSettings.read(keys, machine));
  }

  /** The bits before the records of each file. */
  public long header() {
    return file.header().bits();
  }

  /** The bits after the records of each file. */
  public long trailer() {
    return file.trailer().bits();
  }

  /**
   * The name of the provider that a value asks for. Any name passes if there are no providers,
   * since a program without the connector reads no files.
   */
  static String providerName(Node node, Providers<?> providers, String kind) {
    List<String> names = providers.names();
    if (!names.isEmpty() && providers.named(node.text()).isEmpty()) {
      throw DescriptorException.unknown(node.location(), kind, node.text(), names);
    }
    return Names.key(node.text());
  }

  private static <E extends Enum<E>> @Nullable E choice(
      Mapping keys, String key, Class<E> choices, String kind) {
    return keys.get(key).map(node -> node.choice(choices, kind)).orElse(null);
  }
}
