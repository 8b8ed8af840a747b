package dev.unreel.pipelines.inspect.doctor;

import dev.unreel.connector.ledger.Overhead;
import dev.unreel.pipelines.inspect.Guess;
import dev.unreel.pipelines.inspect.Inspection;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Sample;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.pipelines.inspect.sample.TrialRead;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.storage.FileChoice;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.transforms.account.Totals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries remedies, coarse ones before fine ones, and keeps the one whose records look best. */
final class RemedySearch {
  private static final int RECORDS = 200;
  private static final int SPECIMENS = 24;

  /** A change must do this much better than none, and than a simpler one. */
  private static final double MARGIN = 0.03;

  private final Sample sample;
  private final Descriptor descriptor;
  private final Inspection inspection;
  private final List<SampledRecord> expected;
  private final Attempt start;

  /** A remedy, and what came of it. */
  record Attempt(Remedy remedy, TrialRead trial, double score) {}

  RemedySearch(Sample sample, Descriptor descriptor, Inspection inspection) {
    this.sample = sample;
    this.descriptor = descriptor;
    this.inspection = inspection;
    boolean sure = inspection.framing().confidence() == Guess.Confidence.SURE;
    this.expected = sure ? inspection.rows() : List.of();
    this.start = attempt(Remedy.NONE, descriptor);
  }

  /** The best remedy, which is {@link Remedy#NONE} if none helps. */
  Remedy run() {
    boolean failing = !start.trial().avoidable().isEmpty() || !start.trial().failure().isEmpty();
    List<Remedy> framings = new ArrayList<>(Remedies.framings(inspection, !failing));
    List<Remedy> words = failing ? Remedies.words(descriptor, inspection) : List.of();
    if (failing) {
      framings.addAll(Remedies.otherFramings(descriptor));
    } else {
      framings.removeIf(remedy -> !isFixed(descriptor));
    }
    List<Remedy> codings = combine(words, Remedies.charsets(descriptor, inspection));
    Attempt best = best(start, combine(codings, framings));
    if (failing && !isMended(best)) {
      // While every record fails, scores cannot tell coarse changes apart, so each is refined.
      List<Remedy> sure = Remedies.framings(inspection, true);
      for (Remedy base : combine(Remedies.charsets(descriptor, inspection), sure)) {
        best = isMended(best) ? best : refine(best, base);
      }
    }
    Remedy swapped = best.remedy().and(Remedies.byteOrder(descriptor));
    best = descriptor.machine().byteBits() == 8 ? best(best, List.of(swapped)) : best;
    boolean helps =
        best.trial().rejectedShare() < 0.5
            && best.trial().rejectedShare()
                <= start.trial().rejectedShare() + (start.trial().failure().isEmpty() ? 0 : 1);
    return helps ? best.remedy() : Remedy.NONE;
  }

  private static boolean isFixed(Descriptor descriptor) {
    return descriptor.storage().framing().isFixed(null);
  }

  private static boolean isMended(Attempt attempt) {
    return attempt.score() > 0.5 && attempt.trial().rejectedShare() < MARGIN;
  }

  private Attempt refine(Attempt best, Remedy base) {
    Attempt from = attempt(base);
    if (from == null) {
      return best;
    }
    Descriptor changed = from.trial().descriptor();
    List<Remedy> fine = new ArrayList<>(Remedies.sizes(changed));
    fine.addAll(Remedies.shorterRecords(changed, inspection));
    from.trial().avoidable().stream()
        .map(reject -> reject.fault().field())
        .filter(path -> !path.isEmpty())
        .distinct()
        .limit(2)
        .forEach(path -> fine.addAll(Remedies.shifts(changed, path)));
    return best(best, fine.stream().map(base::and).toList());
  }

  /** Every choice of at most one remedy from each list, those with fewer changes first. */
  private static List<Remedy> combine(List<Remedy> first, List<Remedy> second) {
    return Stream.concat(Stream.of(Remedy.NONE), first.stream())
        .flatMap(one -> Stream.concat(Stream.of(one), second.stream().map(one::and)))
        .distinct()
        .sorted(Comparator.comparingInt(remedy -> remedy.reasons().size()))
        .toList();
  }

  private Attempt best(Attempt leader, List<Remedy> remedies) {
    Attempt best = leader;
    for (Remedy remedy : remedies) {
      Attempt other = attempt(remedy);
      boolean isAsSimple =
          best.score() > leader.score()
              && remedy.reasons().size() == best.remedy().reasons().size();
      if (other != null
          && !losesData(other.trial())
          && other.score() > best.score() + (isAsSimple ? 0.002 : MARGIN)) {
        best = other;
      }
    }
    return best;
  }

  /** Whether a trial rejects little only because it leaves most of the input unread. */
  private boolean losesData(TrialRead trial) {
    Map<Overhead, Long> overhead = trial.ledger().overhead();
    boolean lines = trial.descriptor().storage().framing().name(null).equals("lines");
    return (lines && !overhead.containsKey(Overhead.FRAMING))
        || lostShare(trial) > Math.max(0.5, lostShare(start.trial()) + MARGIN);
  }

  private static double lostShare(TrialRead trial) {
    Totals totals = trial.totals();
    double padding = trial.ledger().overhead().getOrDefault(Overhead.PADDING, 0L);
    double all = padding + totals.recordBits() + totals.filteredBits() + totals.rejectBits();
    return (padding + trial.unreadShare() * totals.recordBits()) / Math.max(1, all);
  }

  /** Tries a remedy; null if the descriptor does not load with it. */
  private @Nullable Attempt attempt(Remedy remedy) {
    try {
      return attempt(remedy, remedy.keys().applyTo(descriptor));
    } catch (DescriptorException unsuited) {
      boolean hasOwnKeys =
          descriptor.storage().framing().name() != null
              || descriptor.storage().framing().length() > 0;
      return hasOwnKeys && remedy.keys().get("storage.framing") != null
          ? attempt(remedy.replacingStorage(kept()))
          : null;
    }
  }

  private Attempt attempt(Remedy remedy, Descriptor changed) {
    Descriptor quick =
        changed.storage().containerName() == null
            ? changed.with("storage.container", inspection.container())
            : changed;
    TrialRead trial = TrialRead.of(sample, quick, RECORDS, SPECIMENS);
    return new Attempt(remedy, trial, TrialScore.of(trial, expected));
  }

  /** The keys that must survive when the whole {@code storage} section is replaced. */
  private DescriptorKeys kept() {
    Storage storage = descriptor.storage();
    DescriptorKeys kept =
        storage.containerName() == null
            ? DescriptorKeys.NONE
            : inspection.keys().only("storage.container");
    kept = storage.packing() == null ? kept : kept.with(inspection.keys().only("storage.packing"));
    String files =
        storage.files().stream().map(FileChoice::name).collect(Collectors.joining(", ", "[", "]"));
    return storage.files().isEmpty() ? kept : kept.with("storage.files", files);
  }
}
