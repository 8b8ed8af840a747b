package dev.unreel.pipelines.inspect.doctor;

import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.pipelines.inspect.Diagnosis;
import dev.unreel.pipelines.inspect.Inspection;
import dev.unreel.pipelines.inspect.guess.Guesser;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Sample;
import dev.unreel.pipelines.inspect.sample.TrialRead;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.storage.Margins;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.FloatType;
import dev.unreel.schemas.type.PackedType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Tries a descriptor on an input's first records, and looks for a change that would mend it. */
public final class Doctor {
  static final int RECORDS = 1000;

  private Doctor() {}

  public static Diagnosis diagnose(Sample sample, Descriptor descriptor) throws IOException {
    TrialRead trial = TrialRead.of(sample, descriptor, RECORDS, RECORDS);
    String container = descriptor.storage().containerName();
    DescriptorKeys given =
        container == null ? DescriptorKeys.NONE : DescriptorKeys.storage("container", container);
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
        Guesser.inspect(sample, file == 0 ? given : given.with("storage.files", "[" + file + "]"));
    Remedy remedy = new RemedySearch(sample, descriptor, inspection).run();
    TrialRead mended =
        remedy.equals(Remedy.NONE)
            ? trial
            : TrialRead.of(sample, remedy.keys().applyTo(descriptor), RECORDS, 0);
    return new Diagnosis(
        inspection,
        trial,
        mended,
        remedy.keys().values(),
        remedy.reasons(),
        warnings(inspection, trial, mended));
  }

  /** The warnings of the trial, and any harm that a transfer seems to have done to the input. */
  private static List<String> warnings(Inspection inspection, TrialRead trial, TrialRead mended) {
    List<String> warnings = new ArrayList<>(inspection.warnings());
    InputReport.partial(inspection.input(), trial.ledger(), trial.totals()).warnings().stream()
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
    boolean ascii = inspection.charset().name().matches("ascii|iso-8859-1|cp850|utf-8");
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
    boolean wantsRdws =
        FramingProvider.of(descriptor.storage().framing(), null).labelFormat().startsWith("V");
    if (wantsRdws && mended.rejectedShare() > 0.5 && !inspection.framing().name().startsWith("v")) {
      warnings.add(
          "it has no record descriptor words. FTP strips them unless it is given 'quote site rdw';"
              + " transfer it again with that, in binary mode");
    }
    return warnings;
  }
}
