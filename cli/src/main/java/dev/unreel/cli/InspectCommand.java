package dev.unreel.cli;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.files.ProtectedInputs;
import dev.unreel.pipelines.files.WholeFile;
import dev.unreel.pipelines.inspect.doctor.Diagnosis;
import dev.unreel.pipelines.inspect.guess.DescriptorDraft;
import dev.unreel.pipelines.inspect.guess.Inspection;
import dev.unreel.pipelines.inspect.guess.InspectionText;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Sample;
import dev.unreel.pipelines.inspect.sample.TrialRead;
import dev.unreel.pipelines.page.Pages;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
    Input data = main.inputs().one(input);
    Descriptor descriptor = descriptorOptions.isGiven() ? descriptorOptions.load() : null;
    ProtectedInputs originals = ProtectedInputs.of(List.of(data));
    claim(descriptor == null ? originals : originals.and(descriptor));
    Sample sample = Sample.of(data);
    DescriptorKeys chosen =
        file == null ? DescriptorKeys.NONE : DescriptorKeys.storage("files", "[" + file + "]");
    if (descriptor != null) {
      Diagnosis diagnosis = Diagnosis.of(sample, chosen.applyTo(descriptor));
      tell(diagnosis.inspection(), json ? diagnosis.json().toPrettyString() : diagnosis.text());
      if (html != null) {
        write(html, Pages.of(diagnosis, sample));
      }
      TrialRead trial = diagnosis.trial();
      return !trial.failure().isEmpty()
          ? ExitStatus.FAILED
          : trial.rejects().isEmpty() && trial.ledger().losses().isEmpty()
              ? ExitStatus.CLEAN
              : ExitStatus.REJECTS;
    }
    Inspection inspection =
        Inspection.of(sample, new DescriptorKeys(descriptorOptions.overrides()).with(chosen));
    tell(
        inspection,
        json ? InspectionText.json(inspection).toPrettyString() : InspectionText.text(inspection));
    if (html != null) {
      write(html, Pages.of(inspection, sample));
    }
    return ExitStatus.CLEAN;
  }

  private void tell(Inspection inspection, String findings) throws IOException {
    if (draft != null) {
      write(draft, DescriptorDraft.of(inspection));
    }
    main.terminal().print(findings);
  }

  private static void write(Path target, String text) throws IOException {
    WholeFile.write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** A draft is there to be edited, so only an empty file is replaced unasked. */
  private void claim(ProtectedInputs originals) throws IOException {
    if (draft != null
        && html != null
        && draft.toAbsolutePath().normalize().equals(html.toAbsolutePath().normalize())) {
      throw new FileAlreadyExistsException(
          "--draft and --html both name " + html + "\n  hint    give each a file of its own");
    }
    for (Path target : Stream.of(draft, html).filter(Objects::nonNull).toList()) {
      WholeFile.claim(target.toString(), overwrite || target.toFile().length() == 0, originals);
    }
  }
}
