package dev.unreel.pipelines.inspect.doctor;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.unreel.pipelines.inspect.guess.Inspection;
import dev.unreel.pipelines.inspect.guess.InspectionText;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.Sample;
import dev.unreel.pipelines.inspect.sample.TrialRead;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.Margins;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.FloatType;
import dev.unreel.schemas.type.PackedType;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Reject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * How a descriptor fares on an input's first records, and what would mend it.
 *
 * @param mended the trial with the remedy; the same as {@code trial} if there is none
 * @param warnings those of reading by the descriptor, and harm that the input seems to have come to
 */
public record Diagnosis(
    Inspection inspection,
    TrialRead trial,
    Remedy remedy,
    TrialRead mended,
    List<String> warnings) {
  static final int RECORDS = 1000;
  private static final int WIDTH = 90;

  public static Diagnosis of(Sample sample, Descriptor descriptor) throws IOException {
    TrialRead trial = TrialRead.of(sample, descriptor, RECORDS, RECORDS);
    Storage.Container container = descriptor.storage().container();
    DescriptorKeys given =
        container == null
            ? DescriptorKeys.NONE
            : DescriptorKeys.storage("container", Names.key(container.name()));
    Margins margins = descriptor.storage().block();
    if (margins.bits() > 0) {
      given =
          given.with(
              DescriptorKeys.storage(
                  "block-header", margins.header().bits() + " bits",
                  "block-trailer", margins.trailer().bits() + " bits"));
    }
    int file = trial.specimens().isEmpty() ? 0 : trial.specimens().get(0).provenance().tapeFile();
    Inspection inspection =
        Inspection.of(sample, file == 0 ? given : given.with("storage.files", "[" + file + "]"));
    Remedy remedy = new RemedySearch(sample, descriptor, inspection).run();
    TrialRead mended =
        remedy.equals(Remedy.NONE)
            ? trial
            : TrialRead.of(sample, remedy.keys().applyTo(descriptor), RECORDS, 0);
    return new Diagnosis(inspection, trial, remedy, mended, warnings(inspection, trial, mended));
  }

  boolean hasRemedy() {
    return !remedy.equals(Remedy.NONE);
  }

  /** The diagnosis in words. */
  public String text() {
    List<String> lines = new ArrayList<>(List.of(inspection.name() + ": " + outcome(trial)));
    if (!trial.rejects().isEmpty()) {
      Reject first = trial.rejects().get(0);
      String place =
          first.provenance().toString().substring(first.provenance().file().length() + 2);
      note("first", place + ": " + first.fault().reason(), lines);
      note("found", first.fault().found(), lines);
    }
    remedy.reasons().forEach(reason -> note("cause", reason, lines));
    if (hasRemedy()) {
      lines.add("  try     " + remedy.keys().options());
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

  /** The inspection's JSON, with the diagnosis under {@code doctor}. */
  public ObjectNode json() {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode all = InspectionText.json(inspection);
    ObjectNode json = all.putObject("doctor");
    json.put("tried", trial.tried()).put("rejected", trial.rejects().size());
    json.put("failure", trial.failure().isEmpty() ? null : trial.failure());
    Fault first = trial.rejects().isEmpty() ? null : trial.rejects().get(0).fault();
    json.put("field", first == null || first.field().isEmpty() ? null : first.field());
    json.put("reason", first == null ? null : first.reason());
    json.set("causes", mapper.valueToTree(remedy.reasons()));
    json.set("settings", mapper.valueToTree(remedy.keys().values()));
    json.put("triedThen", mended.tried()).put("rejectedThen", mended.rejects().size());
    json.set("warnings", mapper.valueToTree(warnings));
    return all;
  }

  private String hint() {
    if (trial.failure().isEmpty() && trial.rejectedShare() < 0.5) {
      return "no change to the descriptor mends these, so the records themselves are probably at"
          + " fault, or of another kind; 'on-error: null' keeps a record that has an invalid field";
    }
    long found = inspection.recordLength();
    long needed = trial.descriptor().layout().size().least();
    if (found > 0 && found < needed) {
      Machine machine = trial.descriptor().machine();
      return "its records seem to have %s, but the fields need %s. The declaration may be that of another version; compare 'unreel inspect' alone with 'unreel layout'"
          .formatted(Plurals.quantity(found, machine), Plurals.quantity(needed, machine));
    }
    return "no change that was tried mends it. By itself the input looks like charset %s, framing %s;"
            .formatted(inspection.charsets().get(0).name(), inspection.framings().get(0).name())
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

  private static List<String> warnings(Inspection inspection, TrialRead trial, TrialRead mended) {
    List<String> warnings = new ArrayList<>(inspection.warnings());
    InputReport.partial(inspection.name(), trial.ledger(), trial.totals()).warnings().stream()
        .filter(warning -> !warnings.contains(warning))
        .forEach(warnings::add);
    Descriptor descriptor = trial.descriptor();
    boolean ebcdic = descriptor.machine().charset().blank() == 0x40;
    Field coded =
        descriptor.layout().fields().stream()
            .filter(
                f ->
                    f.type() instanceof PackedType
                        || f.type() instanceof BinaryType
                        || f.type() instanceof FloatType)
            .findFirst()
            .orElse(null);
    boolean ascii = inspection.charsets().get(0).name().matches("ascii|iso-8859-1|cp850|utf-8");
    boolean packedFails =
        mended.avoidable().stream()
            .map(reject -> reject.fault().field())
            .anyMatch(
                path ->
                    descriptor.layout().fields().stream()
                        .anyMatch(f -> f.path().equals(path) && f.type() instanceof PackedType));
    if (ascii && coded != null && (ebcdic || (packedFails && mended.rejectedShare() > 0.5))) {
      warnings.add(
          "the text is ASCII, and fields such as %s are not text. If it came from EBCDIC by a text-mode"
                  .formatted(coded.path())
              + " transfer, they were translated too, and are wrong even where they read as numbers;"
              + " transfer it again in binary mode");
    }
    Framing.Kind kind = descriptor.storage().framing().kind(null);
    boolean wantsRdws =
        List.of(Framing.Kind.V, Framing.Kind.VB, Framing.Kind.VS, Framing.Kind.VBS).contains(kind);
    if (wantsRdws && mended.rejectedShare() > 0.5 && !inspection.framing().startsWith("v")) {
      warnings.add(
          "it has no record descriptor words. FTP strips them unless it is given 'quote site rdw';"
              + " transfer it again with that, in binary mode");
    }
    return warnings;
  }
}
