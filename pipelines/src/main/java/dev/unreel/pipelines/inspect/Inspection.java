package dev.unreel.pipelines.inspect;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.unreel.schemas.api.Internal;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What an input seems to be. It rests on the start of the input, and its guesses are about one file
 * of a tape. {@code Inspect} makes one.
 *
 * <pre>{@code
 * Inspection reel = Inspect.of("reel.tap").run();
 * if (reel.framing().confidence() == Guess.Confidence.SURE) {
 *   Descriptor descriptor = Descriptor.parse(reel.draft());
 * }
 * }</pre>
 */
public final class Inspection {
  private final Findings findings;
  private final @Nullable Diagnosis diagnosis;

  @Internal
  public Inspection(Findings findings) {
    this.findings = findings;
    this.diagnosis = null;
  }

  @Internal
  public Inspection(Diagnosis diagnosis) {
    this.findings = diagnosis.findings;
    this.diagnosis = diagnosis;
  }

  /** The name of the input. */
  public String input() {
    return findings.name();
  }

  /** The container as a descriptor spells it, such as {@code flat} or {@code aws}. */
  public String container() {
    return findings.volume().container();
  }

  /** The kind of labels as a descriptor spells it, such as {@code none} or {@code ibm}. */
  public String labels() {
    return findings.volume().labelKind();
  }

  /** The files of a tape, as far as it was sampled. A flat file has none. */
  public List<InspectedFile> files() {
    return findings.volume().files().stream().map(InspectedFile::new).toList();
  }

  public Guess machine() {
    return findings.machine();
  }

  /** The size of a word, such as {@code 8-bit bytes} or {@code 36-bit words}. */
  public Guess word() {
    return findings.word();
  }

  public Guess charset() {
    return findings.charsets().get(0);
  }

  public Guess packing() {
    return findings.packings().get(0);
  }

  public Guess framing() {
    return findings.framings().get(0);
  }

  /** Every guess, best first, under its subject: {@code charset}, {@code framing} and so on. */
  public Map<String, List<Guess>> guesses() {
    return Collections.unmodifiableMap(findings.guesses());
  }

  /** The length of each record in bits, if all were found to have one length. */
  public OptionalLong recordBits() {
    long bits = findings.recordLength();
    return bits > 0 ? OptionalLong.of(bits) : OptionalLong.empty();
  }

  /** The likely fields in order; empty if no records were found. */
  public List<GuessedField> fields() {
    return List.copyOf(findings.fields());
  }

  /** The keys of all the best guesses, as {@code Descriptor.ofCopybook} and others take them. */
  public Map<String, String> settings() {
    return findings.keys().values();
  }

  /** Faults of the input itself, such as the marks of a text-mode transfer. */
  public List<String> warnings() {
    return List.copyOf(findings.warnings());
  }

  /** How the descriptor fared, if one was given. */
  public Optional<Diagnosis> diagnosis() {
    return Optional.ofNullable(diagnosis);
  }

  /** A descriptor in YAML that follows the best guesses, with the evidence in its comments. */
  public String draft() {
    return DescriptorDraft.of(findings);
  }

  /** The guesses for people to read. The wording may change from release to release. */
  public String text() {
    return InspectionText.text(findings);
  }

  /** The guesses as JSON, with any diagnosis under {@code doctor}. */
  public String json() {
    ObjectNode json = InspectionText.json(findings);
    diagnosis().ifPresent(given -> given.writeTo(json.putObject("doctor")));
    return json.toPrettyString();
  }

  /** A self-contained HTML page. Making it reads the start of the input again. */
  public String html() throws IOException {
    return InspectionPage.of(findings, diagnosis);
  }
}
