package dev.unreel.pipelines.inspect.guess;

import dev.unreel.pipelines.inspect.GuessedField;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.transforms.bits.Bits;
import java.util.ArrayList;
import java.util.List;

/**
 * Divides the records of a machine a word at a time. It suits sets in which any bits pass for
 * characters.
 */
final class WordFields {
  private final List<SampledRecord> rows;
  private final Machine machine;
  private final List<GuessedField> fields = new ArrayList<>();
  private int floats;

  WordFields(List<SampledRecord> rows, Machine machine, long bits) {
    this.rows = rows;
    this.machine = machine;
    int word = machine.wordBits();
    int each = (int) machine.charset().codesIn(word);
    double[] gains = textGains((int) (bits / word), each);
    FloatDetector single =
        machine.floats().containsKey("single") ? new FloatDetector("single", machine) : null;
    for (int i = 0; i < gains.length; i++) {
      long at = (long) i * word;
      if (gains[i] > 0.2 && !isSmall(at)) {
        text(at, word);
      } else if (single != null && single.bits() == word && single.fitsAt(rows, at)) {
        fields.add(GuessedField.of(at, word, GuessedField.Kind.FLOAT, single.spelling()));
        floats++;
      } else {
        fields.add(GuessedField.of(at, word, GuessedField.Kind.BINARY, "int(" + word + ")"));
      }
    }
    long over = bits % word;
    if (over > 0) {
      fields.add(
          GuessedField.of(bits - over, over, GuessedField.Kind.BINARY, "uint(" + over + ")"));
    }
  }

  List<GuessedField> fields() {
    return fields;
  }

  /** How well the machine's floats suit the words. */
  double score() {
    return floats;
  }

  /** For each word, the mean of the bits that reading it as text saves on a character. */
  private double[] textGains(int words, int each) {
    TextModel model = new TextModel(machine.charset());
    double[] gains = new double[words];
    for (SampledRecord row : rows) {
      int[] codes = row.codes(machine.charset());
      for (int i = 0; i < words * each; i++) {
        gains[i / each] += model.gain(codes, i) / each / rows.size();
      }
    }
    return gains;
  }

  private boolean isSmall(long at) {
    return rows.stream().filter(row -> Bits.get(row.data(), at, 12) == 0).count()
        > 0.9 * rows.size();
  }

  private void text(long at, long bits) {
    int last = fields.size() - 1;
    long from =
        last >= 0 && fields.get(last).kind() == GuessedField.Kind.TEXT
            ? fields.remove(last).bitOffset()
            : at;
    long size = at + bits - from;
    fields.add(
        GuessedField.of(
            from, size, GuessedField.Kind.TEXT, "char(" + machine.charset().codesIn(size) + ")"));
  }
}
