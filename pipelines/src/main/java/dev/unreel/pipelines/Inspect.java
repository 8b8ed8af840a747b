package dev.unreel.pipelines;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.files.ProtectedInputs;
import dev.unreel.pipelines.files.WholeFile;
import dev.unreel.pipelines.inspect.Diagnosis;
import dev.unreel.pipelines.inspect.Inspection;
import dev.unreel.pipelines.inspect.doctor.Doctor;
import dev.unreel.pipelines.inspect.guess.Guesser;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Sample;
import dev.unreel.pipelines.job.JobMonitor;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.error.RefusedException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says what an unknown file or tape is, and drafts its descriptor. Given a descriptor, it also
 * tries that on the first records, and looks for a change that would mend it. It reads only the
 * start of the input, and needs no pipeline.
 *
 * <pre>{@code
 * Inspection reel = Inspect.of("reel.tap").withDraft(Path.of("reel.yaml")).run();
 * System.out.println(reel.charset().name() + ", " + reel.framing().name());
 * }</pre>
 *
 * <p>It is immutable: each {@code with} method gives a changed copy.
 */
public final class Inspect {
  /** The keys that say how to reach a member of an archive, which may lie on a tape. */
  private static final String[] ARCHIVE_KEYS = {
    "storage.members",
    "storage.container",
    "storage.labels",
    "storage.files",
    "storage.max-expansion"
  };

  private final String input;
  private final Consumer<Choices> choices;

  /** What the {@code with} methods have chosen. Each run applies them to a new instance. */
  private static final class Choices {
    DescriptorKeys keys = DescriptorKeys.NONE;
    @Nullable Descriptor descriptor;
    @Nullable Path draft;
    @Nullable Path html;
    boolean overwrite;
  }

  private Inspect(String input, Consumer<Choices> choices) {
    this.input = input;
    this.choices = choices;
  }

  /** Inspects one file on any of Beam's file systems, or standard input if it is {@code -}. */
  public static Inspect of(String input) {
    return new Inspect(input, chosen -> {});
  }

  /** Puts a descriptor on trial, so that the result has a {@link Inspection#diagnosis}. */
  public Inspect withDescriptor(Descriptor descriptor) {
    return with(chosen -> chosen.descriptor = descriptor);
  }

  /**
   * Takes some keys of a descriptor as known, such as {@code Map.of("machine", "pdp10")}, and
   * guesses only the rest. They also override those of a descriptor on trial. The key {@code
   * storage.members} chooses a member of an archive that has several.
   */
  public Inspect withSettings(Map<String, String> settings) {
    DescriptorKeys keys = new DescriptorKeys(settings);
    return with(chosen -> chosen.keys = chosen.keys.with(keys));
  }

  /** Chooses a tape's file. The default is the first if it has labels, and else the largest. */
  public Inspect withFile(String numberOrName) {
    return withSettings(Map.of("storage.files", "[" + numberOrName + "]"));
  }

  /** Also writes the {@link Inspection#draft} to a file. */
  public Inspect withDraft(Path file) {
    return with(chosen -> chosen.draft = file);
  }

  /** Also writes the {@link Inspection#html} to a file. */
  public Inspect withHtml(Path file) {
    return with(chosen -> chosen.html = file);
  }

  /** Lets those two replace files that have content. Neither ever replaces an input. */
  public Inspect withOverwrite() {
    return with(chosen -> chosen.overwrite = true);
  }

  /**
   * Inspects the input. A descriptor that does not suit it is a finding, and raises nothing.
   *
   * @throws RefusedException if the draft or the page may not be written
   */
  public Inspection run() throws IOException {
    return JobMonitor.run(this::run);
  }

  /** The same, with any warning about the input's name or its archive sent to a monitor. */
  @Experimental
  public Inspection run(JobMonitor monitor) throws IOException {
    Choices chosen = new Choices();
    choices.accept(chosen);
    Input data = monitor.finder().one(input);
    claimOutputs(chosen, ProtectedInputs.of(List.of(data)));
    Inspection inspection;
    if (chosen.descriptor == null) {
      Descriptor outer = chosen.keys.only(ARCHIVE_KEYS).descriptor();
      Sample sample = Sample.of(Sample.target(data, outer, false, monitor::warn));
      inspection = Guesser.inspect(sample, chosen.keys);
    } else {
      Descriptor descriptor = chosen.keys.applyTo(chosen.descriptor);
      Sample sample = Sample.of(Sample.target(data, descriptor, true, monitor::warn));
      Diagnosis diagnosis = Doctor.diagnose(sample, descriptor);
      inspection = diagnosis.inspection().with(diagnosis);
    }
    if (chosen.draft != null) {
      write(chosen.draft, inspection.draft());
    }
    if (chosen.html != null) {
      write(chosen.html, inspection.html());
    }
    return inspection;
  }

  private Inspect with(Consumer<Choices> choice) {
    return new Inspect(input, choices.andThen(choice));
  }

  /** A draft is there to be edited, so only an empty file is replaced unasked. */
  private static void claimOutputs(Choices chosen, ProtectedInputs inputs) throws IOException {
    ProtectedInputs originals = chosen.descriptor == null ? inputs : inputs.and(chosen.descriptor);
    Set<Path> seen = new HashSet<>();
    for (Path file : Stream.of(chosen.draft, chosen.html).filter(Objects::nonNull).toList()) {
      if (!seen.add(file.toAbsolutePath().normalize())) {
        throw new RefusedException(
            "the draft and the page both name " + file, "give each a file of its own");
      }
      WholeFile.claim(file.toString(), chosen.overwrite || file.toFile().length() == 0, originals);
    }
  }

  private static void write(Path file, String text) throws IOException {
    WholeFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }
}
