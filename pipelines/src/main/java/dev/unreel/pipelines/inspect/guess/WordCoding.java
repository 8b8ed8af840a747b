package dev.unreel.pipelines.inspect.guess;

import dev.unreel.pipelines.inspect.Guess;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Excerpt;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.Sample;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.pipelines.inspect.sample.Volume;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * How an input's bits make words and characters.
 *
 * @param keys the first guesses together
 * @param data the start of the file, unpacked by them
 */
record WordCoding(
    List<Guess> packings, Guess word, List<Guess> charsets, DescriptorKeys keys, Excerpt data) {
  /** Data that saves this much as 8-bit text is not made of longer words. */
  private static final double PLAIN_TEXT = 0.12;

  private static final int SCOPE_LINE_END = 0b001_110_011_010;

  /** Guesses whatever is not {@code given}, for the file that the keys of {@code place} choose. */
  static WordCoding of(Sample sample, Volume volume, DescriptorKeys place, DescriptorKeys given)
      throws IOException {
    String packing = given.get("storage.packing");
    String machine = given.get("machine");
    String charset = given.get("charset");
    WordCoding found = guess(sample, volume, place);
    if (packing != null || machine != null) {
      DescriptorKeys keys =
          machine == null ? found.word.keys() : DescriptorKeys.NONE.with("machine", machine);
      Machine own = keys.descriptor().machine();
      Guess packed =
          packing == null
              ? found.packings.get(0)
              : Guess.given(packing, DescriptorKeys.storage("packing", packing));
      Guess word = Guess.given(wordName(own.byteBits() == 8 ? 8 : own.wordBits()), keys);
      found = withCharset(sample, place, packed, machine == null ? found.word : word);
    }
    DescriptorKeys keys = machine == null ? found.keys : found.keys.with("machine", machine);
    if (charset == null) {
      return new WordCoding(found.packings, found.word, found.charsets, keys, found.data);
    }
    Guess known = Guess.given(charset, DescriptorKeys.NONE.with("charset", charset));
    return new WordCoding(
        found.packings, found.word, List.of(known), keys.with(known.keys()), found.data);
  }

  private static WordCoding guess(Sample sample, Volume volume, DescriptorKeys place)
      throws IOException {
    Excerpt stored = Excerpt.of(sample, place.descriptor());
    if (volume.medium().labels() == Storage.Labels.MULTICS) {
      String evidence = "its blocks have the headers of a Multics standard tape";
      DescriptorKeys keys = DescriptorKeys.storage("packing", "bits").with("machine", "multics");
      return withWordSize(sample, place, new Guess("bits", keys, Guess.Confidence.SURE, evidence));
    }
    if (stored.packing() instanceof Packing.Frames frames) {
      String name = Names.key(frames.name());
      String evidence = "the container or a label says that it is a seven-track tape";
      DescriptorKeys keys = DescriptorKeys.storage("packing", name);
      return withPacking(sample, place, new Guess(name, keys, Guess.Confidence.SURE, evidence));
    }

    double text = CharsetRanking.rank(stored.blocks(), 8).get(0).saving();
    for (Guess packing : PackingGuesser.suggestedBy(stored)) {
      // ASCII digits look like frames, and UTF-16 looks like 9-bit bytes, so rule out plain text.
      boolean mayBeText =
          packing.name().equals("six-bit")
              && Arrays.stream(stored.cells(8)).allMatch(b -> b >= ' ' || TextModel.isLayout(b));
      if (packing.name().equals("nine-in-sixteen")) {
        mayBeText = Arrays.stream(stored.cells(16)).allMatch(cell -> cell < 0x100) && text > 0.3;
      }
      if (!mayBeText) {
        return withPacking(sample, place, packing);
      }
    }
    return withNoSpareBits(sample, place, stored);
  }

  /** Takes up a packing. Frames that are text in no six-bit set may be the low bits of EBCDIC. */
  private static WordCoding withPacking(Sample sample, DescriptorKeys place, Guess packing)
      throws IOException {
    WordCoding plain = withWordSize(sample, place, packing);
    if (!packing.name().equals("six-bit") || plain.word.name().equals(wordName(8))) {
      return plain;
    }
    DescriptorKeys keys = DescriptorKeys.storage("packing", "trtch-e");
    List<SampledRecord> bytes = Excerpt.of(sample, place.with(keys).descriptor()).blocks();
    // The two bits that this packing adds to each frame are saved whatever the frame is.
    double ebcdic = (8 * CharsetRanking.rank(bytes, 8).get(0).saving() - 2) / 6;
    double own =
        CharsetRanking.rank(plain.data.blocks(), plain.keys.descriptor().machine().wordBits())
            .get(0)
            .saving();
    String evidence = packing.evidence() + ", and its frames are text as the low bits of EBCDIC";
    return ebcdic > Math.max(0.15, 1.5 * own)
        ? withWordSize(sample, place, new Guess("trtch-e", keys, Guess.Confidence.LIKELY, evidence))
        : plain;
  }

  private static WordCoding withNoSpareBits(Sample sample, DescriptorKeys place, Excerpt stored)
      throws IOException {
    Guess word = word(stored, true);
    Guess packing =
        word.isKnown()
            ? new Guess(
                "bits",
                DescriptorKeys.storage("packing", "bits"),
                word.confidence(),
                "no bit of its bytes is spare")
            : Guess.unknown("no bits are spare, and no word size shows");
    return withCharset(sample, place, packing, word);
  }

  private static WordCoding withWordSize(Sample sample, DescriptorKeys place, Guess packing)
      throws IOException {
    Descriptor trial = place.with(packing.keys()).descriptor();
    if (packing.keys().get("machine") != null || packing.name().startsWith("trtch")) {
      int bits = packing.name().startsWith("trtch") ? 8 : trial.machine().wordBits();
      String evidence = "the packing says so";
      return withCharset(
          sample,
          place,
          packing,
          new Guess(wordName(bits), packing.keys(), Guess.Confidence.SURE, evidence));
    }
    Guess word = word(Excerpt.of(sample, trial), false);
    if (word.name().equals(wordName(8))) {
      DescriptorKeys converted = DescriptorKeys.storage("packing", "trtch-c");
      String evidence = packing.evidence() + ", and four frames make three bytes";
      return withCharset(
          sample, place, new Guess("trtch-c", converted, Guess.Confidence.LIKELY, evidence), word);
    }
    return withCharset(sample, place, packing, word);
  }

  private static WordCoding withCharset(
      Sample sample, DescriptorKeys place, Guess packing, Guess word) throws IOException {
    DescriptorKeys keys = place.with(packing.keys()).with(word.keys());
    Descriptor descriptor = keys.descriptor();
    Excerpt data = Excerpt.of(sample, descriptor);
    List<CharsetRanking.Match> matches =
        CharsetRanking.rank(data.blocks(), descriptor.machine().wordBits());
    List<Guess> charsets = CharsetRanking.guesses(matches);
    if (!charsets.get(0).isKnown() && descriptor.machine().byteBits() == 8) {
      charsets = new ByteColumns(data).charset().map(List::of).orElse(charsets);
    }
    return new WordCoding(
        List.of(packing), word, charsets, keys.with(charsets.get(0).keys()), data);
  }

  /** Guesses the word size of unpacked data. {@code inBytes} is false if it came from frames. */
  private static Guess word(Excerpt data, boolean inBytes) {
    double text = CharsetRanking.rank(data.blocks(), 8).get(0).saving();
    if (text >= PLAIN_TEXT) {
      return word(8, Guess.Confidence.SURE, "it has text in 8-bit codes");
    }
    if (inBytes && new ByteColumns(data).areBytes()) {
      return word(
          8, Guess.Confidence.LIKELY, "columns of its bytes are characters or packed digits");
    }
    if (hasScopeLines(data)) {
      return word(
          60, Guess.Confidence.LIKELY, "many words end in 1632, as SCOPE's lines do in BCD");
    }
    WordSizeScore scores = new WordSizeScore(data.blocks());
    double eight = Math.max(scores.of(8), scores.of(32));
    double of36 = Math.max(scores.of(36), Math.max(scores.of(12), scores.of(9)));
    double of60 = Math.max(scores.of(60), scores.of(12));
    String evidence =
        Plurals.format(
            "a bit's place in a word of 32, 36 or 60 bits saves %.1f%%, %.1f%% or %.1f%% of it",
            100 * eight, 100 * of36, 100 * of60);
    double chance = Math.max(0.005, 200.0 / Math.max(1, data.bits()));
    if (inBytes && (Math.max(of36, of60) < chance || Math.max(of36, of60) < 2.5 * eight)) {
      return eight < chance && text < CharsetRanking.LEAST_SAVING
          ? Guess.unknown(evidence)
          : word(8, Guess.Confidence.LIKELY, evidence);
    }
    // Text of six bits fits both long words, so then the character set decides.
    double text36 = CharsetRanking.rank(data.blocks(), 36).get(0).saving();
    double text60 = CharsetRanking.rank(data.blocks(), 60).get(0).saving();
    // CDC's BCD has the same letters as IBM's, so the 60-bit word needs a clear lead.
    boolean sixty = of60 > 1.3 * of36 || (of36 < 1.3 * of60 && text60 > 1.1 * text36);
    boolean clear = Math.max(of36, of60) > 1.3 * Math.min(of36, of60);
    return word(
        sixty ? 60 : 36, clear ? Guess.Confidence.LIKELY : Guess.Confidence.POSSIBLE, evidence);
  }

  /** Whether SCOPE's line end is common at the end of a word, and far rarer at its start. */
  private static boolean hasScopeLines(Excerpt data) {
    int[] bytes = data.cells(12);
    long[] found = new long[5];
    for (int i = 0; i < bytes.length; i++) {
      found[i % 5] += bytes[i] == SCOPE_LINE_END ? 1 : 0;
    }
    return found[4] >= Math.max(8, Math.max(bytes.length / 100, 2 * found[0]));
  }

  private static Guess word(int bits, Guess.Confidence confidence, String evidence) {
    String machine = bits == 8 ? "ibm" : bits == 36 ? "multics" : "cdc6000";
    return new Guess(
        wordName(bits), DescriptorKeys.NONE.with("machine", machine), confidence, evidence);
  }

  private static String wordName(int bits) {
    return bits == 8 ? "8-bit bytes" : bits + "-bit words";
  }
}
