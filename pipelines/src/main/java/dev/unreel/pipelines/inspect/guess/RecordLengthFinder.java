package dev.unreel.pipelines.inspect.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the length of fixed records. Cut into rows of the right length, data has columns, and a
 * model of each column predicts its cells better than a model of the whole does.
 */
final class RecordLengthFinder {
  private static final int MOST_CELLS = 200_000;
  private static final int PEAKS = 16;
  private static final int RECENT = 6;

  /**
   * If a longer stretch than this repeats exactly, it is a copy of many records, not one record.
   */
  private static final int LONGEST_REPEATED_RECORD = 2400;

  /** The weight, in rows, that the model of a column gives to the model of the whole data. */
  private static final double PRIOR = 4;

  /** The same for a column of many values, which takes longer to learn. */
  private static final double SLOW_PRIOR = 96;

  private final int[] cells;
  private final int symbols;

  /** How likely each cell is, given only the one before it. */
  private final double[] plain;

  private final Map<Integer, double[]> columnGains = new HashMap<>();

  /**
   * A length in cells.
   *
   * @param saving the bits that its columns save on each cell
   */
  record Fit(int length, double saving) {}

  RecordLengthFinder(int[] all, int cellBits) {
    cells = Arrays.copyOf(all, Math.min(firstCopy(all), MOST_CELLS));
    symbols = 1 << cellBits;
    plain = new double[cells.length];
    int[] pairs = new int[symbols * symbols];
    int[] singles = new int[symbols];
    for (int i = 0; i < cells.length; i++) {
      pairs[pair(i)]++;
      singles[cells[i]]++;
    }
    for (int i = 0; i < cells.length; i++) {
      // A cell is left out of its own counts, or a rare pair would predict itself.
      double alone = (singles[cells[i]] - 0.5) / (cells.length + symbols / 2.0);
      plain[i] = (pairs[pair(i)] - 1 + 64 * alone) / (singles[pair(i) / symbols] + 64.0);
    }
  }

  /**
   * The length of the first copy, if the data is one long stretch repeated; otherwise its length.
   */
  private static int firstCopy(int[] all) {
    int[] border = new int[all.length + 1];
    for (int i = 1, matched = 0; i < all.length; i++) {
      while (matched > 0 && all[i] != all[matched]) {
        matched = border[matched];
      }
      matched += all[i] == all[matched] ? 1 : 0;
      border[i + 1] = matched;
      int period = i + 1 - matched;
      if (period > LONGEST_REPEATED_RECORD
          && matched > LONGEST_REPEATED_RECORD
          && (matched == period || i + 1 == all.length)) {
        return period;
      }
    }
    return all.length;
  }

  /**
   * The lengths that have evidence, the best first. Those that divide {@code total} are favoured.
   */
  List<Fit> rank(long total) {
    Set<Integer> lengths = new TreeSet<>(divisors(total));
    peaks().forEach(peak -> lengths.addAll(divisors(peak)));
    Comparator<Fit> score =
        Comparator.comparingDouble(fit -> fit.saving() * (total % fit.length() == 0 ? 1.1 : 1));
    List<Fit> fits =
        lengths.stream()
            .filter(length -> length > 1 && length * 2 <= cells.length)
            .map(length -> new Fit(length, saving(length) - Math.max(0, saving(1))))
            .filter(fit -> fit.saving() > (total > 0 && total % fit.length() == 0 ? 0.005 : 0.03))
            .filter(fit -> fit.saving() * cells.length > 40)
            .sorted(score.reversed())
            .collect(Collectors.toCollection(ArrayList::new));
    if (!fits.isEmpty()) {
      Fit first = fundamental(fits);
      fits.removeIf(fit -> fit.length() % first.length() == 0);
      fits.add(0, first);
    }
    return fits;
  }

  /**
   * Picks the true length among related ones. A counter in the records makes a multiple of the
   * length fit a little better, and an array in them does the same for a fraction of it.
   */
  private Fit fundamental(List<Fit> fits) {
    Fit best = fits.get(0);
    List<Fit> ascending = fits.stream().sorted(Comparator.comparingInt(Fit::length)).toList();
    Fit shortest =
        ascending.stream()
            .filter(fit -> best.length() % fit.length() == 0 && fit.saving() > 0.8 * best.saving())
            .findFirst()
            .orElse(best);
    return shortest.length() > 16
        ? shortest
        : ascending.stream()
            .filter(fit -> holdsArray(fit.length(), shortest.length()))
            .findFirst()
            .orElse(shortest);
  }

  /**
   * Whether rows of this length are a few other fields and an array of elements of {@code piece}.
   */
  private boolean holdsArray(int length, int piece) {
    double rows = (double) cells.length / length;
    if (length % piece != 0 || length < 3 * piece || rows < 20) {
      return false;
    }
    double[] own = gains(length);
    double[] shared = gains(piece);
    long odd =
        IntStream.range(0, length)
            .filter(i -> own[i] / rows - shared[i % piece] * piece / cells.length > 2)
            .map(i -> i / piece)
            .distinct()
            .count();
    return odd > 0 && odd * 2 * piece <= length;
  }

  /**
   * How many cells come before the first record, if the data has {@code over} cells more than its
   * rows: 0 if they are at its end instead.
   */
  int header(int length, int over) {
    double[] fit = new double[cells.length];
    int[] counts = new int[symbols];
    for (int column = 0; column < length; column++) {
      Arrays.fill(counts, 0);
      int seen = 0;
      for (int i = cells.length - 1 - column; i >= 0; i -= length, seen++) {
        fit[i] = TextModel.log2((counts[cells[i]] / plain[i] + PRIOR) / (seen + PRIOR));
        counts[cells[i]]++;
      }
    }
    int header = 0;
    double misfit = 0;
    double most = 0;
    for (int i = 0; i < cells.length / 2; i++) {
      // Each cell is held against the same column of a few rows near the middle.
      int like = i + (cells.length / 2 - i) / length * length;
      double usual = (fit[like] + fit[like + length < cells.length ? like + length : like]) / 2;
      misfit += usual / 3 - fit[i];
      if ((i + 1) % length == over && misfit > most) {
        most = misfit;
        header = i + 1;
      }
    }
    return header;
  }

  private double saving(int length) {
    // Each column costs one bit, for the choice between its own model and that of the whole.
    return Arrays.stream(gains(length))
            .map(gain -> gain > 30 ? gain - 1 : TextModel.log2(0.5 + 0.5 * Math.pow(2, gain)))
            .sum()
        / cells.length;
  }

  private double[] gains(int length) {
    return columnGains.computeIfAbsent(
        length,
        unused -> {
          double[] gains = measure(length, PRIOR);
          if (cells.length >= length * SLOW_PRIOR / 2) {
            double[] slow = measure(length, SLOW_PRIOR);
            Arrays.setAll(gains, i -> Math.max(gains[i], slow[i]) - 1);
          }
          return gains;
        });
  }

  private double[] measure(int length, double prior) {
    double[] gains = new double[length];
    int[] counts = new int[symbols];
    for (int column = 0; column < length; column++) {
      double odds = 1;
      int seen = 0;
      for (int i = column; i < cells.length; i += length, seen++) {
        odds *= (counts[cells[i]]++ / plain[i] + prior) / (seen + prior);
        if (seen % 16 == 15) {
          gains[column] += TextModel.log2(odds);
          odds = 1;
        }
      }
      gains[column] += TextModel.log2(odds);
      for (int i = column; i < cells.length; i += length) {
        counts[cells[i]] = 0;
      }
    }
    return gains;
  }

  /** The distances at which pairs of unlike cells most often come again. */
  private List<Integer> peaks() {
    int[] votes = new int[cells.length / 2 + 2];
    int[] last = new int[symbols * symbols];
    int[] earlier = new int[cells.length];
    for (int i = 1; i < cells.length; i++) {
      if (cells[i] != cells[i - 1]) {
        earlier[i] = last[pair(i)];
        last[pair(i)] = i;
        for (int n = 0, j = earlier[i]; n < RECENT && j > 0 && i - j < votes.length; n++) {
          votes[i - j]++;
          j = earlier[j];
        }
      }
    }
    return IntStream.range(2, votes.length - 1)
        .filter(lag -> votes[lag] > 1)
        .boxed()
        .sorted(Comparator.comparingInt(lag -> votes[lag - 1] + votes[lag + 1] - 2 * votes[lag]))
        .limit(PEAKS)
        .toList();
  }

  private int pair(int at) {
    return (at == 0 ? 0 : cells[at - 1]) * symbols + cells[at];
  }

  private List<Integer> divisors(long number) {
    return IntStream.rangeClosed(2, (int) Math.min(number, cells.length / 2))
        .filter(divisor -> number % divisor == 0)
        .boxed()
        .toList();
  }
}
