package dev.unreel.pipelines.inspect;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.TrialRead;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Reject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a descriptor fares on an input's first records, and what would mend it.
 *
 * <pre>{@code
 * Diagnosis diagnosis = Inspect.of("payroll.dat").withDescriptor(descriptor).run().diagnosis().orElseThrow();
 * Descriptor mended = descriptor.with(diagnosis.remedy());
 * }</pre>
 *
 * @param inspection internal: the guesses from which the remedy was sought
 * @param mended internal: the trial with the remedy, or {@code trial} if there is no remedy
 * @param remedy keys that mend the descriptor, for {@code Descriptor.with}; empty if none helps
 * @param causes what the remedy supposes about the input, each in a sentence
 * @param warnings those of the trial, and any harm that a transfer seems to have done to the input
 */
public record Diagnosis(
    @Internal Inspection inspection,
    @Internal TrialRead trial,
    @Internal TrialRead mended,
    Map<String, String> remedy,
    List<String> causes,
    List<String> warnings) {
  private static final int WIDTH = 90;

  @Internal
  public Diagnosis {
    warnings = List.copyOf(warnings);
  }

  /** How many records were tried, rejects included. */
  public long tried() {
    return trial.tried();
  }

  /** The rejects among them. */
  public List<Reject> rejects() {
    return trial.rejects();
  }

  /** Why reading could not go on, if it could not. */
  public Optional<String> failure() {
    return Optional.of(trial.failure()).filter(text -> !text.isEmpty());
  }

  /** Whether the trial had no failure and no reject, and found no data missing. */
  public boolean isClean() {
    return failure().isEmpty() && rejects().isEmpty() && trial.ledger().losses().isEmpty();
  }

  /** The diagnosis for people to read. The wording may change from release to release. */
  public String text() {
    List<String> lines = new ArrayList<>(List.of(inspection.input() + ": " + outcome(trial)));
    if (!trial.rejects().isEmpty()) {
      Reject first = trial.rejects().get(0);
      String place =
          first.provenance().toString().substring(first.provenance().file().length() + 2);
      note("first", place + ": " + first.fault().reason(), lines);
      note("found", first.fault().found(), lines);
    }
    causes.forEach(reason -> note("cause", reason, lines));
    if (!remedy().isEmpty()) {
      lines.add("  try     " + new DescriptorKeys(remedy).options());
      note("then", outcome(mended), lines);
    } else if (!trial.avoidable().isEmpty() || !trial.failure().isEmpty()) {
      note("hint", hint(), lines);
    }
    for (String warning : warnings) {
      note("warning", warning.lines().findFirst().orElseThrow(), lines);
      warning.lines().skip(1).forEach(lines::add);
    }
    return String.join("\n", lines);
  }

  void writeTo(ObjectNode json) {
    json.put("tried", trial.tried()).put("rejected", trial.rejects().size());
    json.put("failure", failure().orElse(null));
    Fault first = trial.rejects().isEmpty() ? null : trial.rejects().get(0).fault();
    json.put("field", first == null || first.field().isEmpty() ? null : first.field());
    json.put("reason", first == null ? null : first.reason());
    causes.forEach(json.putArray("causes")::add);
    remedy().forEach(json.putObject("settings")::put);
    json.put("triedThen", mended.tried()).put("rejectedThen", mended.rejects().size());
    warnings.forEach(json.putArray("warnings")::add);
  }

  private String hint() {
    if (trial.failure().isEmpty() && trial.rejectedShare() < 0.5) {
      return "no change to the descriptor mends these, so the records themselves are probably at"
          + " fault, or of another kind; 'on-error: null' keeps a record that has an invalid field";
    }
    long found = inspection.recordBits().orElse(0);
    long needed = trial.descriptor().layout().size().least();
    if (found > 0 && found < needed) {
      Machine machine = trial.descriptor().machine();
      return "its records seem to have %s, but the fields need %s. The declaration may be that of another version; compare 'unreel inspect' alone with 'unreel layout'"
          .formatted(Plurals.quantity(found, machine), Plurals.quantity(needed, machine));
    }
    // Lines go unnamed: any long line would be read with no reject, and all but its start be lost.
    String framing = inspection.framing().name();
    return "no change that was tried mends it. By itself the input looks like charset %s%s;"
            .formatted(
                inspection.charset().name(),
                framing.startsWith("lines") ? "" : ", framing " + framing)
        + " compare 'unreel inspect' alone with 'unreel layout'";
  }

  private static String outcome(TrialRead trial) {
    if (!trial.failure().isEmpty()) {
      return "reading fails: " + trial.failure();
    }
    String all = (trial.isWhole() ? "its " : "its first ") + Plurals.of(trial.tried(), "record");
    int rejected = trial.rejects().size();
    return rejected == 0
        ? "none of " + all + " is rejected"
        : Plurals.format("%,d of %s %s rejected", rejected, all, rejected == 1 ? "is" : "are");
  }

  private static void note(String head, String text, List<String> lines) {
    String label = head;
    for (String line : text.isEmpty() ? List.<String>of() : InspectionText.wrap(text, WIDTH)) {
      lines.add(Plurals.format("  %-8s%s", label, line));
      label = "";
    }
  }
}
