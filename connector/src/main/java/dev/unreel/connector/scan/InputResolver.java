package dev.unreel.connector.scan;

import dev.unreel.connector.archive.member.Archives;
import dev.unreel.connector.container.Containers;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.label.DetectedFormat;
import dev.unreel.connector.label.ReelGrouping;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.storage.Margins;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Turns the files that were named into the inputs that are read. */
public final class InputResolver {
  private InputResolver() {}

  /**
   * The inputs that some files hold, in order: an archive gives its chosen members, and the reels
   * of each set are joined. The {@linkplain Input#isArchive archives themselves} come last.
   */
  public static List<Input> resolve(Descriptor descriptor, List<Input> files) throws IOException {
    Storage storage = descriptor.storage();
    boolean contentDecides =
        storage.members() == null
            && storage.reels() == null
            && storage.containerName() == null
            && storage.reel().header().equals(Margins.Margin.NONE);
    if (contentDecides
        && files.size() > 1
        && files.parallelStream().allMatch(file -> isFlat(descriptor, file))) {
      return List.copyOf(files);
    }
    return joinReels(descriptor, Archives.openFiles(descriptor, files));
  }

  /** One look rules out both an archive and a reel, so that many small files start quickly. */
  private static boolean isFlat(Descriptor descriptor, Input file) {
    if (file.size() == Input.UNKNOWN_SIZE || Containers.isImageName(file.name())) {
      return false;
    }
    try (ByteReader in = ByteReader.open(file)) {
      byte[] start = in.peek(ByteReader.FIRST_BYTES);
      return Archives.formatOf(file.name(), start).isEmpty()
          && DetectedFormat.container(ByteReader.of(in.name(), start), descriptor, new Ledger())
              .equals(Storage.FLAT);
    } catch (IOException e) {
      // The full search then runs in order, and reports the first input that fails.
      return false;
    }
  }

  /** The second half of {@link #resolve}: joins reels, and opens the archives on tapes. */
  public static List<Input> joinReels(Descriptor descriptor, List<Input> opened)
      throws IOException {
    List<Input> inputs = new ArrayList<>(opened.stream().filter(Input::isArchive).toList());
    List<Input> data = opened.stream().filter(input -> !input.isArchive()).toList();
    for (Input input : ReelGrouping.group(descriptor, data)) {
      boolean inArchive = input.reels().stream().anyMatch(Input::isMember);
      inputs.addAll(
          inArchive ? List.of(input) : Archives.openTape(descriptor, input, data.size() > 1));
    }
    inputs.sort(Comparator.comparing(Input::isArchive));
    return List.copyOf(inputs);
  }
}
