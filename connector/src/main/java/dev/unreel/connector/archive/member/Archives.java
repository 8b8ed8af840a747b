package dev.unreel.connector.archive.member;

import dev.unreel.connector.archive.ArchiveProvider;
import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.Containers;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.label.DataFile;
import dev.unreel.connector.label.DataFiles;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the inputs that are archives, and gives their chosen members in their place. Each archive
 * comes after its members, as an {@link ArchiveInput}.
 */
public final class Archives {

  private static final Pattern COMPRESSED = Pattern.compile("\\.(gz|bz2|zst)$");

  private Archives() {}

  /** The same files, with each that is an archive opened. */
  public static List<Input> openFiles(Descriptor descriptor, List<Input> files) throws IOException {
    List<Optional<ArchiveProvider>> formats =
        files.parallelStream().map(file -> glance(descriptor.storage(), file)).toList();
    List<Input> inputs = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      Input file = files.get(i);
      ArchiveProvider format = formats.get(i).orElse(null);
      inputs.addAll(
          format == null ? List.of(file) : new ArchiveWalk(descriptor, file).open(format));
    }
    return inputs;
  }

  /**
   * Opens a tape, or a set of reels, whose files are archives; any other input stays as it is. A
   * look at a tape is slow, so among {@code many} inputs it needs a sign that this is one.
   */
  public static List<Input> openTape(Descriptor descriptor, Input input, boolean many)
      throws IOException {
    Storage storage = descriptor.storage();
    if (!mayOpen(storage)) {
      return List.of(input);
    }
    boolean asked = storage.members() != null;
    boolean looks = asked || !many || isLikelyTape(storage, input);
    if (looks && !isPipe(input) && holdsArchive(descriptor, input, asked)) {
      return new ArchiveWalk(descriptor, input).open(null);
    }
    if (asked) {
      // An input that cannot be read at all has its own error.
      ByteReader.open(input).close();
      throw isPipe(input)
          ? new UnreelException(
              input.name(), "an archive cannot be read from a pipe", "save it as a file first")
          : new UnreelException(
              input.name(),
              "members were asked for, but it is not an archive",
              "leave out --member and 'members'; the formats that are known are "
                  + String.join(", ", Providers.of(ArchiveProvider.class).names()));
    }
    return List.of(input);
  }

  /** The format that a name or a first block suggests, unless the descriptor opens no archive. */
  public static Optional<ArchiveProvider> formatOf(
      Storage storage, String name, @Nullable Block first) {
    return first == null || !mayOpen(storage)
        ? Optional.empty()
        : formatOf(
            name,
            Arrays.copyOf(
                first.data(), (int) Math.min(ByteReader.FIRST_BYTES, first.bits() / Byte.SIZE)));
  }

  /** The content decides. Failing that the name does, since the start may be what is damaged. */
  public static Optional<ArchiveProvider> formatOf(String name, byte[] start) {
    List<ArchiveProvider> all = Providers.of(ArchiveProvider.class).all();
    String plain = COMPRESSED.matcher(name.toLowerCase(Locale.ROOT)).replaceFirst("");
    return all.stream()
        .filter(format -> format.recognises(start))
        .findFirst()
        .or(() -> all.stream().filter(format -> plain.endsWith("." + format.name())).findFirst());
  }

  static Optional<ArchiveProvider> formatOf(Storage storage, Input input) throws IOException {
    try (ByteReader in = ByteReader.open(input, storage.mostExpansion(), true)) {
      return formatOf(input.name(), in.peek(ByteReader.FIRST_BYTES));
    }
  }

  /** An input that cannot be read is left to its scan, which reports that in its turn. */
  private static Optional<ArchiveProvider> glance(Storage storage, Input file) {
    try {
      return !mayOpen(storage) || isPipe(file) || file.size() == 0
          ? Optional.empty()
          : formatOf(storage, file);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Whether the first file that is wanted of a tape is an archive, or else {@code any} of them. */
  static boolean holdsArchive(Descriptor descriptor, Input input, boolean any) {
    try (DataFiles files = DataFiles.open(descriptor, input, new Ledger())) {
      for (DataFile file; (file = files.next()) != null && file.number() > 0; ) {
        BlockReader blocks = files.blocks(file);
        if (formatOf(descriptor.storage(), "", blocks.next()).isPresent()) {
          return true;
        }
        if (!any) {
          return false;
        }
        while (blocks.next() != null) {}
      }
      return false;
    } catch (IOException leftToItsScan) {
      return false;
    }
  }

  static boolean isLikelyTape(Storage storage, Input input) {
    return Containers.isImageName(input.name())
        || (storage.containerName() != null && !storage.containerName().equals(Storage.FLAT));
  }

  private static boolean mayOpen(Storage storage) {
    List<String> members = storage.members();
    return members == null ? !Storage.FLAT.equals(storage.containerName()) : !members.isEmpty();
  }

  private static boolean isPipe(Input input) {
    return input.reels().stream()
        .anyMatch(reel -> reel.size() == Input.UNKNOWN_SIZE && reel.version() == null);
  }
}
