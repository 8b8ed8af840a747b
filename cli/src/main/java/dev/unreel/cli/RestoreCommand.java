package dev.unreel.cli;

import dev.unreel.connector.skeleton.FileSum;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.ProtectedInputs;
import dev.unreel.pipelines.files.Shutdown;
import dev.unreel.pipelines.lossless.Restoration;
import dev.unreel.pipelines.lossless.StoredFolder;
import dev.unreel.pipelines.write.Destination;
import dev.unreel.schemas.source.ControlCharacters;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.beam.sdk.io.fs.ResourceId;

/** What {@code write} does with a lossless folder. */
final class RestoreCommand {
  private static final Pattern COMPRESSED = Pattern.compile("(?i)\\.(gz|bz2|zst)$");

  private RestoreCommand() {}

  static int run(String name, DescriptorOptions descriptor, OutputOptions output, Main main)
      throws IOException {
    Terminal terminal = main.terminal();
    StoredFolder folder = StoredFolder.of(name);
    Restoration restoration = new Restoration(folder);
    descriptor.requireSame(
        restoration.manifest().descriptor(),
        name,
        "leave it out to restore the input, or give '"
            + name.replaceFirst("/*$", "/")
            + "part-*' to write the records anew");
    List<Destination> destinations = new ArrayList<>();
    ProtectedInputs originals = ProtectedInputs.of(folder.files());
    if (descriptor.isGiven()) {
      originals.and(descriptor.load());
    }
    List<String> names = names(restoration.manifest().files(), output.output);
    destinations.add(Destination.claim(names.get(0), false, output.overwrite, originals));
    main.ending().describe(output.output, destinations.get(0)::isCommitted);
    try {
      for (String file : names.subList(1, names.size())) {
        destinations.add(destinations.get(0).sibling(file, output.overwrite, originals));
      }
      List<ResourceId> staged =
          destinations.stream().map(one -> one.staging().temporary()).toList();
      List<Restoration.Restored> files = restoration.into(staged);
      List<ResourceId> stored = new ArrayList<>();
      for (Destination destination : destinations) {
        stored.add(destination.compress(staged.get(stored.size())));
        Folders.flush(stored.get(stored.size() - 1));
      }
      try (Shutdown.Delay unused = Shutdown.delay()) {
        for (int i = 0; i < files.size(); i++) {
          destinations.get(i).commit(List.of(stored.get(i)), null);
          terminal.tell(describe(destinations.get(i).name(), files.get(i)));
        }
      }
    } finally {
      destinations.get(0).staging().remove();
    }
    List<String> warnings = new ArrayList<>(WriteText.losses(restoration.remarks()));
    warnings.addAll(folder.passedOver());
    if (!folder.isFinished()) {
      // The skeleton counts the records too, so what was restored is whole.
      warnings.add(folder.unfinished());
    }
    SummaryText.warn(warnings, terminal);
    return output.strict && !warnings.isEmpty() ? ExitStatus.FAILED : ExitStatus.CLEAN;
  }

  /** One file takes the output's name. Several go into a folder of that name, under their own. */
  private static List<String> names(List<FileSum> files, String output) {
    if (files.size() == 1 && !output.endsWith("/") && !new File(output).isDirectory()) {
      return List.of(output);
    }
    List<String> own = files.stream().map(RestoreCommand::ownName).toList();
    boolean distinct =
        own.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count() == own.size();
    return IntStream.range(0, own.size())
        .mapToObj(
            i ->
                output.replaceFirst("/*$", "/")
                    + (distinct ? "" : String.format(Locale.ROOT, "%04d-", i + 1))
                    + own.get(i))
        .toList();
  }

  /**
   * The folder may have come from anywhere, so its names are trusted with no more than a file's.
   */
  private static String ownName(FileSum file) {
    String last =
        COMPRESSED.matcher(file.name().replaceFirst("(?s).*[/\\\\]", "")).replaceFirst("");
    StringBuilder name = new StringBuilder();
    last.codePoints().forEach(c -> name.appendCodePoint(ControlCharacters.is(c) ? '_' : c));
    return (Folders.isStep(name.toString()) ? "" : "_") + name;
  }

  private static String describe(String name, Restoration.Restored file) {
    FileSum sum = file.sum();
    String likeness =
        switch (file.likeness()) {
          case IDENTICAL -> "identical to " + sum.name() + ", by its SHA-256";
          case SAME_BLOCKS ->
              "every block is identical to that of "
                  + sum.name()
                  + ", but compressed to other bytes; SHA-256";
          case EDITED -> "with edited records, so it differs from " + sum.name() + "; SHA-256";
        };
    return "Restored %s (%s): %s %s"
        .formatted(name, ByteSize.show(sum.bytes()), likeness, sum.sha256());
  }
}
