package dev.unreel.pipelines.verify;

import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RangePlanner;
import dev.unreel.pipelines.job.JobStep;
import dev.unreel.pipelines.lossless.PartSequence;
import dev.unreel.pipelines.lossless.Restoration;
import dev.unreel.pipelines.report.RestoreResult;
import dev.unreel.pipelines.report.Verification;
import dev.unreel.transforms.avro.AvroBuffer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Does each piece of work. The first step only cuts inputs into ranges, and passes on the rest. */
record VerifyStep(VerifySubject subject, long splitBytes, boolean plans)
    implements JobStep<VerifyTask, VerifyTask> {
  @Override
  public String name() {
    return plans ? "PlanRanges" : "Compare";
  }

  @Override
  public void run(VerifyTask work, Consumer<VerifyTask> out) throws IOException {
    if (work instanceof VerifyTask.Whole whole) {
      plan(whole.input(), whole.source(), out);
    } else if (plans || work instanceof VerifyTask.Scanned) {
      out.accept(work);
    } else if (work instanceof VerifyTask.Records records) {
      new RangeProof(subject).run(records.input(), records.range(), out);
    } else if (work instanceof VerifyTask.Stored stored) {
      out.accept(new VerifyTask.Digested(stored.file(), digest(stored.source())));
    } else if (work instanceof VerifyTask.Part part) {
      out.accept(new VerifyTask.Summed(part.output(), part.part(), sum(part)));
    } else {
      out.accept(new VerifyTask.Tried(trial()));
    }
  }

  private void plan(int number, Input input, Consumer<VerifyTask> out) throws IOException {
    Consumer<Range> ranges = range -> out.accept(new VerifyTask.Records(number, range));
    if (input.size() <= splitBytes) {
      ranges.accept(Range.whole(input));
    } else {
      RangePlanner.plan(subject.descriptor(), input, splitBytes, ranges)
          .ifPresent(ledger -> out.accept(new VerifyTask.Scanned(number, ledger)));
    }
  }

  private Verification.InputFile digest(Input input) throws IOException {
    MessageDigest content = DigestUtils.getSha256Digest();
    byte[] piece = new byte[1 << 16];
    boolean plain;
    try (ByteReader in = ByteReader.open(input, subject.descriptor().storage().mostExpansion())) {
      plain = in.canSeek();
      for (int length; (length = in.read(piece, 0, piece.length)) > 0; ) {
        content.update(piece, 0, length);
      }
    }
    String inner = HexFormat.of().formatHex(content.digest());
    String outer = inner;
    if (!plain) {
      try (InputStream in = Channels.newInputStream(input.open())) {
        outer = DigestUtils.sha256Hex(in);
      }
    }
    return new Verification.InputFile(
        input.name(), input.size(), outer, outer.equals(inner) ? null : inner);
  }

  private RecordSummer.Sums sum(VerifyTask.Part part) throws IOException {
    RecordSummer summer = subject.summer(part.output());
    AvroBuffer record = new AvroBuffer();
    try (PartSequence parts =
        new PartSequence(List.of(part.source()), subject.outputs().get(part.output()).schema())) {
      for (; parts.next(record); record.setSize(0)) {
        summer.add(record);
      }
    }
    return summer.sums();
  }

  private @Nullable String trial() {
    try {
      return new Restoration(Objects.requireNonNull(subject.folder()))
          .trial().stream()
              .filter(file -> file.likeness() == RestoreResult.Likeness.EDITED)
              .map(file -> "it does not restore " + file.sum().name() + " as it was read")
              .findFirst()
              .orElse(null);
    } catch (IOException e) {
      return String.valueOf(e.getMessage()).lines().findFirst().orElse("it cannot be restored");
    }
  }
}
