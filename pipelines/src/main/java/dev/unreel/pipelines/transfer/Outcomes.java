package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.lossless.SkeletonFiles;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.pipelines.report.Report;
import dev.unreel.transforms.account.Totals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The outcomes for one output folder, in input order and without those of unread inputs. */
final class Outcomes {
  private final SortedMap<Integer, String> unread = new TreeMap<>();
  private final SortedMap<Integer, Input> sources = new TreeMap<>();
  private final List<Outcome.Scanned> scans = new ArrayList<>();
  private final List<Outcome.Decoded> pieces = new ArrayList<>();
  private final List<SkeletonFiles.Kept> skeletons = new ArrayList<>();

  Outcomes(List<Outcome> all) {
    for (Outcome outcome : all) {
      if (outcome instanceof Outcome.Unread input) {
        unread.put(input.input(), input.name() + ": " + input.reason());
      }
    }
    all.stream().filter(outcome -> !unread.containsKey(outcome.input())).forEach(this::add);
    pieces.sort(
        Comparator.comparingInt(Outcome.Decoded::input).thenComparingInt(Outcome.Decoded::range));
    skeletons.sort(Comparator.comparingInt(SkeletonFiles.Kept::input));
  }

  private void add(Outcome outcome) {
    if (outcome instanceof Outcome.Scanned scan) {
      scans.add(scan);
      sources.put(scan.input(), scan.source());
    } else if (outcome instanceof Outcome.Decoded piece) {
      pieces.add(piece);
      for (int i = 0; i < piece.sources().size(); i++) {
        sources.put(piece.input() + i, piece.sources().get(i));
      }
    } else if (outcome instanceof Outcome.Kept kept) {
      skeletons.addAll(kept.skeletons());
    }
  }

  List<Outcome.Decoded> pieces() {
    return pieces;
  }

  List<SkeletonFiles.Kept> skeletons() {
    return skeletons;
  }

  Collection<Input> inputs() {
    return sources.values();
  }

  /** Null if no input was read. */
  @Nullable Input firstInput() {
    return sources.isEmpty() ? null : sources.get(sources.firstKey());
  }

  /**
   * The report of a folder that has these parts.
   *
   * @throws IOException if an input's bits do not add up
   */
  Report report(List<String> parts) throws IOException {
    SortedMap<Integer, InputReport> inputs = new TreeMap<>();
    Map<Integer, Totals> byInput = new HashMap<>();
    Totals all = new Totals();
    for (Outcome.Decoded piece : pieces) {
      byInput.computeIfAbsent(piece.input(), unused -> new Totals()).add(piece.totals());
      all.add(piece.totals());
      for (int i = 0; i < piece.wholeInputs().size(); i++) {
        inputs.put(piece.input() + i, piece.wholeInputs().get(i));
      }
    }
    for (Outcome.Scanned scan : scans) {
      Totals totals = byInput.getOrDefault(scan.input(), new Totals());
      inputs.put(scan.input(), InputReport.of(scan.source().name(), scan.ledger(), totals));
    }
    return Report.of(List.copyOf(inputs.values()), all, parts)
        .withUnread(List.copyOf(unread.values()));
  }
}
