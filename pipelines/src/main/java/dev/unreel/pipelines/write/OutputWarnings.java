package dev.unreel.pipelines.write;

import dev.unreel.connector.label.RecordingFormat;
import dev.unreel.connector.write.ImageWriter;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.storage.Margins;
import dev.unreel.schemas.storage.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a user should know of a file that was written, from its descriptor alone. */
final class OutputWarnings {
  private OutputWarnings() {}

  static List<String> of(
      Descriptor descriptor, Destination destination, OutputAssembler.Result result) {
    Storage storage = descriptor.storage();
    RecordingFormat recording = ImageWriter.trial(descriptor, destination.name()).recording();
    Storage.Labels labels = recording.labels();
    List<String> warnings = new ArrayList<>();
    if (Stream.of(storage.reel(), storage.file(), storage.block(), recording.framing().margins())
        .flatMap(margins -> Stream.of(margins.header(), margins.trailer()))
        .anyMatch(margin -> !margin.equals(Margins.Margin.NONE))) {
      warnings.add(
          "headers and trailers were written as zeros; a descriptor gives only their size");
    }
    int files = result.files();
    if (!storage.files().isEmpty()
        && (storage.files().size() != files
            || storage.files().stream().anyMatch(file -> file.position() > files))) {
      warnings.add(
          "the output has %s, so read it without the descriptor's 'files'"
              .formatted(files == 1 ? "one file" : files + " files"));
    }
    boolean ordered = labels == Storage.Labels.IBM || labels == Storage.Labels.ANSI;
    if (result.reels().size() > 1 && !ordered && storage.reels() != Storage.Reels.JOINED) {
      warnings.add("no label joins these reels, so read them with 'reels: joined'");
    }
    return warnings;
  }
}
