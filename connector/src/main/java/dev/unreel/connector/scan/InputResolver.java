package dev.unreel.connector.scan;

import dev.unreel.connector.archive.member.Archives;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.label.ReelGrouping;
import dev.unreel.schemas.Descriptor;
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
    return joinReels(descriptor, Archives.openFiles(descriptor, files));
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
