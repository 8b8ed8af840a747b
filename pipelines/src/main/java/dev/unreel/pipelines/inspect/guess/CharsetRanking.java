package dev.unreel.pipelines.inspect.guess;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.pipelines.inspect.Guess;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Glyphs;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.machine.charset.CharacterSets;
import dev.unreel.schemas.source.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Ranks character sets, each with the machine that goes with it, by the text that they find. */
final class CharsetRanking {
  /** Packed and binary data save up to this share of their bits by chance when read as text. */
  static final double LEAST_SAVING = 0.03;

  private static final int MOST_BITS = 1 << 20;
  private static final int SHOWN = 48;

  /** Each family is a machine and then some similar character sets, the usual one first. */
  private static final List<String> BYTE_FAMILIES =
      List.of(
          "ibm cp037 cp500 cp273 cp277 cp278 cp280 cp284 cp297 cp871",
          "modern ascii iso-8859-1 cp850",
          "modern utf-16le",
          "modern utf-16be");

  private static final List<String> FAMILIES_36 =
      List.of(
          "multics ascii9",
          "pdp10 ascii7",
          "pdp10 sixbit",
          "gcos ge-bcd",
          "univac1100 fieldata",
          "ibm7094 ibm7094-bcd",
          "ibm7094 bcdic bcdic-alternate univac-bcd bcl");

  private static final List<String> FAMILIES_60 =
      List.of("cdc6000 cdc-display", "cdc6000 cdc-internal-bcd", "cdc6000 cdc-external-bcd");
  private static final Pattern PARENTHESISED = Pattern.compile("\\([A-Z0-9][^()]{0,30}\\)");

  private CharsetRanking() {}

  /**
   * How well one character set fits the data.
   *
   * @param saving the share of the bits that reading them as its text saves
   * @param pairs how often parentheses close in a six-bit set, which tells one BCD from another
   */
  record Match(String machine, String charset, double saving, long pairs, String evidence) {
    DescriptorKeys keys() {
      return DescriptorKeys.NONE.with("machine", machine).with("charset", charset);
    }
  }

  /** The best set of each family for words of this size, the best first. */
  static List<Match> rank(List<SampledRecord> blocks, int wordBits) {
    List<SampledRecord> start = new ArrayList<>();
    long left = MOST_BITS;
    for (Iterator<SampledRecord> all = blocks.iterator(); left > 0 && all.hasNext(); ) {
      SampledRecord block = all.next();
      start.add(new SampledRecord(block.data(), Math.min(left, block.bits())));
      left -= block.bits();
    }
    return (wordBits == 36 ? FAMILIES_36 : wordBits == 60 ? FAMILIES_60 : BYTE_FAMILIES)
        .stream()
            .map(family -> best(start, family.split(" ", -1)))
            .sorted(Comparator.comparingDouble(Match::saving).reversed())
            .toList();
  }

  /** The matches as guesses, or "unknown" if the best is no better than chance. */
  static List<Guess> guesses(List<Match> matches) {
    double best = matches.get(0).saving();
    if (best < LEAST_SAVING) {
      return List.of(Guess.unknown("no character set finds more text than chance would"));
    }
    double next = matches.size() > 1 ? matches.get(1).saving() : 0;
    Guess.Confidence confidence =
        best > 3 * next && best > 0.1
            ? Guess.Confidence.SURE
            : best > 1.3 * next ? Guess.Confidence.LIKELY : Guess.Confidence.POSSIBLE;
    return Guess.ranked(
        matches.stream()
            .filter(match -> match.saving() >= Math.max(LEAST_SAVING, best / 4))
            .map(match -> new Guess(match.charset(), match.keys(), confidence, match.evidence()))
            .toList());
  }

  private static Match best(List<SampledRecord> blocks, String[] family) {
    Match usual = match(blocks, family[0], family[1]);
    Match best = usual;
    for (int i = 2; i < family.length && usual.saving() >= LEAST_SAVING; i++) {
      Match other = match(blocks, family[0], family[i]);
      // Binary data gives accented letters here and there, so another set needs a clear lead.
      if (other.pairs() > 2 * best.pairs() + 2) {
        best = other;
      } else if (other.saving() > Math.max(best.saving(), usual.saving() * 1.02)
          && other.pairs() * 2 + 2 >= best.pairs()
          && isConfirmed(blocks, set(family[0], family[i]))) {
        best = other;
      }
    }
    if (family[1].equals("ascii") && isUtf8(blocks)) {
      return new Match(
          family[0], "utf-8", best.saving(), 0, usual.evidence() + "; all else is valid UTF-8");
    }
    return best.charset().equals("cp037")
        ? new Match(
            best.machine(),
            best.charset(),
            best.saving(),
            0,
            best.evidence() + "; no national letters point to another EBCDIC page")
        : best;
  }

  private static boolean isConfirmed(List<SampledRecord> blocks, CharacterSet set) {
    return set.bits() < 8 || hasNationalLetters(blocks, set);
  }

  /** Whether the set makes accented letters between plain ones, and more often than by chance. */
  private static boolean hasNationalLetters(List<SampledRecord> blocks, CharacterSet set) {
    long letters = 0;
    long national = 0;
    for (SampledRecord block : blocks) {
      int[] text = Arrays.stream(block.codes(set)).map(set::character).toArray();
      for (int i = 2; i + 1 < text.length; i++) {
        if (isPlainLetter(text[i - 1])
            && isPlainLetter(text[i + 1])
            && (isPlainLetter(text[i - 2]) || text[i - 2] == ' ')) {
          letters++;
          national += text[i] > 0x7F && Character.isLetter(text[i]) ? 1 : 0;
        }
      }
    }
    return national >= 3 && national * 100 >= letters;
  }

  private static boolean isPlainLetter(int character) {
    return character < 0x80 && Character.isLetter(character);
  }

  /** Whether the data has UTF-8 sequences of several bytes, and is well formed up to its last. */
  static boolean isUtf8(List<SampledRecord> blocks) {
    long wide = 0;
    long malformed = 0;
    for (SampledRecord block : blocks) {
      String text = new String(block.data(), 0, (int) (block.bits() / 8), UTF_8);
      wide += text.chars().filter(c -> c > 0x7F && c != 0xFFFD).count();
      malformed +=
          text.chars().limit(Math.max(0, text.length() - 1)).filter(c -> c == 0xFFFD).count();
    }
    return wide > 0 && malformed == 0;
  }

  private static CharacterSet set(String machine, String charset) {
    return Machines.named(machine)
        .withCharset(CharacterSets.named(charset, new Location(charset, 0)))
        .charset();
  }

  private static Match match(List<SampledRecord> blocks, String machine, String charset) {
    boolean wide = charset.startsWith("utf-16");
    CharacterSet set = set(machine, wide ? "iso-8859-1" : charset);
    TextModel model = new TextModel(set);
    double saving = 0;
    long bits = 1;
    long pairs = 0;
    boolean passage = false;
    String example = "";
    double exampleSaving = 0;
    for (SampledRecord block : blocks) {
      int[] codes = wide ? narrowed(block, charset.endsWith("le")) : block.codes(set);
      // A code of 16 bits also saves its empty half.
      saving += model.saving(codes) * (wide ? 3 : 1);
      bits += block.bits();
      passage |= model.hasPassage(codes);
      pairs += set.bits() == 6 ? PARENTHESISED.matcher(Glyphs.of(codes, set)).results().count() : 0;
      for (int at = 0; at < Math.min(codes.length, 100 * SHOWN); at += SHOWN) {
        int[] piece = Arrays.copyOfRange(codes, at, Math.min(codes.length, at + SHOWN));
        double worth = model.saving(piece) * Arrays.stream(piece).distinct().count();
        if (worth > exampleSaving) {
          exampleSaving = worth;
          example = Glyphs.of(piece, set).strip().replaceAll(" +", " ");
        }
      }
    }
    return new Match(
        machine,
        charset,
        saving / bits + (passage ? LEAST_SAVING : 0),
        pairs,
        "as text it is %s shorter than chance, as in \"%s\""
            .formatted(Plurals.percent(saving / bits), example));
  }

  /** UTF-16 as Latin-1, with a control code for each character beyond that. */
  private static int[] narrowed(SampledRecord block, boolean little) {
    return Arrays.stream(block.cells(16))
        .map(unit -> little ? Character.reverseBytes((char) unit) : unit)
        .map(unit -> unit > 0xFF ? 1 : unit)
        .toArray();
  }
}
