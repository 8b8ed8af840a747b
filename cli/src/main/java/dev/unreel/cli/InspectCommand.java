package dev.unreel.cli;

import dev.unreel.pipelines.Inspect;
import dev.unreel.pipelines.inspect.Diagnosis;
import dev.unreel.pipelines.inspect.Inspection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code unreel inspect}. */
@Command(
    name = "inspect",
    description = {
      "Say what an unknown file or tape is, and draft its descriptor.",
      "With a descriptor or copybook, find what goes wrong and what mends it."
    },
    footer = "%nExample:%n  unreel inspect reel.tap --draft reel.yaml --html reel.html")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class InspectCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(paramLabel = "INPUT", description = "A file or tape image; - is standard input.")
  String input;

  @Option(names = "--json", description = "Print the findings as JSON.")
  boolean json;

  @Option(names = "--draft", paramLabel = "FILE", description = "Write a commented descriptor.")
  @Nullable Path draft;

  @Option(names = "--html", paramLabel = "FILE", description = "Write a self-contained page.")
  @Nullable Path html;

  @Option(names = "--overwrite", description = "Replace a file that --draft or --html names.")
  boolean overwrite;

  @Option(
      names = "--file",
      paramLabel = "N|NAME",
      description = "Which file of a tape (default: the first if labelled, else the largest).")
  @Nullable String file;

  @Mixin DescriptorOptions descriptorOptions;

  @Override
  public Integer call() throws IOException {
    Inspect inspect =
        descriptorOptions.isGiven()
            ? Inspect.of(input).withDescriptor(descriptorOptions.load())
            : Inspect.of(input).withSettings(descriptorOptions.overrides());
    inspect = file == null ? inspect : inspect.withFile(file);
    inspect = draft == null ? inspect : inspect.withDraft(draft);
    inspect = html == null ? inspect : inspect.withHtml(html);
    Inspection inspection = (overwrite ? inspect.withOverwrite() : inspect).run(main.monitor());
    Diagnosis diagnosis = inspection.diagnosis().orElse(null);
    main.terminal()
        .print(
            json ? inspection.toJson() : diagnosis == null ? inspection.text() : diagnosis.text());
    if (diagnosis == null || diagnosis.isClean()) {
      return ExitStatus.CLEAN;
    }
    return diagnosis.failure().isPresent() ? ExitStatus.FAILED : ExitStatus.REJECTS;
  }
}
