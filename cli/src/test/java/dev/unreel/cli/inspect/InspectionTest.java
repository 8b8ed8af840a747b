package dev.unreel.cli.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.cli.CommandRun;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.testing.Outside;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InspectionTest {
  private static final Charset EBCDIC = Charset.forName("IBM037");
  private static final String DISPLAY = ":ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/()$= ,.";
  private static final String FIELDATA =
      "@[]#Δ ABCDEFGHIJKLMNOPQRSTUVWXYZ)-+<=>&$*(%:?!,\\0123456789";
  private static final String GE = "0123456789[#@:>? ABCDEFGHI&.](<\\^JKLMNOPQR-$*);'+/STUVWXYZ";

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({
    "card-accounts, flat ibm cp037 bits fixed 300 bytes",
    "card-accounts-as-text, flat modern ascii bits lines 300 bytes",
    "card-export, flat ibm cp037 bits fixed 500 bytes",
    "card-transactions, flat ibm cp037 bits fixed 350 bytes",
    "counted-array-in-fixed-records, flat ibm cp037 bits fixed 2202 bytes",
    "customers-rdw, flat ibm cp037 bits v null",
    "every-cobol-type, flat ibm cp037 bits fixed 1493 bytes",
    "length-prefix, flat ibm cp037 bits counted size bytes",
    "multics-payroll, flat multics ascii9 bits fixed 19 words",
    "seismic-hex-floats, flat ibm cp037 bits fixed 540 bytes",
    "tape-aws, aws ibm cp037 bits fixed 80 bytes",
    "tape-ibm-1978, simh ibm cp037 bits vb null",
    "tape-multics-backup, simh multics ascii9 bits",
    "tape-pdp10, simh pdp10 ascii7 core-dump",
    "tape-seven-track, simh ibm7094 ibm7094-bcd six-bit fixed 24 words"
  })
  void worksOutFilesFromOutsideAndDraftsWhatReadAccepts(String name, String expected)
      throws IOException {
    try (Stream<Path> files = Files.list(Outside.shared("corpus/" + name))) {
      Path input =
          files
              .filter(f -> f.getFileName().toString().startsWith("input."))
              .findAny()
              .orElseThrow();
      assertThat(verdict(input), startsWith(expected));
    }
  }

  static Stream<Arguments> framings() {
    Invented file = new Invented(7, Invented.Make.IBM);
    Random random = new Random(3);
    List<byte[]> rows =
        file.rows().stream()
            .map(row -> join(row, Invented.phrase(random, 40).strip().getBytes(EBCDIC)))
            .toList();
    List<byte[]> rdws = rows.stream().map(InspectionTest::described).toList();
    List<byte[]> blocks =
        IntStream.range(0, 20)
            .mapToObj(i -> described(join(rdws.subList(10 * i, 10 * i + 10))))
            .toList();
    String fixed = "fixed " + file.length() + " bytes";
    byte[] heading = "MONTHLY EXTRACT, RUN 14".getBytes(EBCDIC);
    return Stream.of(
        Arguments.of("flat ibm cp037 bits v null", join(rdws)),
        Arguments.of("flat ibm cp037 bits vb null", join(blocks)),
        Arguments.of("simh ibm cp037 bits vb null", tape(blocks)),
        Arguments.of("simh ibm cp037 bits block null", tape(rows)),
        Arguments.of("simh ibm cp037 bits " + fixed, tape(cut(file.bytes(), 7 * file.length()))),
        Arguments.of("flat ibm cp037 bits " + fixed, join(heading, file.bytes())),
        Arguments.of("flat ibm cp037 bits " + fixed, join(file.bytes(), heading)),
        Arguments.of(
            "flat ibm cp037 bits fixed " + (file.length() + 2),
            each(file.rows(), row -> join(row, new byte[] {13, 10}))),
        Arguments.of(
            "flat ibm cp037 bits counted size bytes",
            each(rows, row -> join(Arrays.copyOf(little(row.length), 2), row))),
        Arguments.of(
            "flat ibm cp037 bits counted size - 4 bytes",
            each(rows, row -> join(little(row.length + 4), row))),
        Arguments.of(
            "flat ibm cp037 bits fortran null",
            each(rows, row -> join(little(row.length), row, little(row.length)))),
        Arguments.of("flat ibm cp037 bits unknown unknown", join(rows)),
        Arguments.of("flat ibm cp037 bits lines null", lines("\n").getBytes(EBCDIC)),
        Arguments.of(
            "flat ibm cp273 bits lines null",
            lines(" Müller Größe\n").getBytes(Charset.forName("IBM273"))),
        Arguments.of("flat modern ascii bits lines null", lines("\r\n").getBytes(UTF_8)),
        Arguments.of("flat modern utf-8 bits lines null", lines(" Müller\n").getBytes(UTF_8)),
        Arguments.of(
            "flat modern utf-16le bits lines null",
            lines("\n").getBytes(StandardCharsets.UTF_16LE)),
        Arguments.of(
            "flat modern utf-16be bits lines null",
            lines("\n").getBytes(StandardCharsets.UTF_16BE)),
        Arguments.of(
            "flat modern ascii bits lines",
            IntStream.range(0, 300)
                .mapToObj(i -> i * 7919 + "," + i + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8)));
  }

  static Stream<Arguments> words() {
    Invented file = new Invented(11, Invented.Make.MULTICS);
    int[] nines = file.records.stream().flatMapToInt(Arrays::stream).toArray();
    long[] words =
        IntStream.range(0, nines.length / 4).mapToLong(i -> word(nines, 4 * i, 4, 9)).toArray();
    String fixed = " fixed " + file.length() / 4 + " words";
    int[] sevens = cards(80).chars().toArray();
    long[] text =
        IntStream.range(0, sevens.length / 5)
            .mapToLong(i -> word(sevens, 5 * i, 5, 7) << 1)
            .toArray();
    Function<Long, byte[]> coreDump =
        w ->
            join(
                ByteBuffer.allocate(4).putInt((int) (w >> 4)).array(),
                new byte[] {(byte) (w & 15)});
    Function<Long, byte[]> big = w -> ByteBuffer.allocate(8).putLong(w).array();
    return Stream.of(
        Arguments.of("flat multics ascii9 core-dump" + fixed, each(words, coreDump)),
        Arguments.of("flat multics ascii9 be64" + fixed, each(words, big)),
        Arguments.of(
            "flat multics ascii9 le64" + fixed, each(words, w -> big.apply(Long.reverseBytes(w)))),
        Arguments.of(
            "flat multics ascii9 octal" + fixed,
            each(words, w -> "%012o\n".formatted(w).getBytes(UTF_8))),
        Arguments.of("flat multics ascii9 nine-in-sixteen" + fixed, Invented.pack(nines, 16)),
        Arguments.of(
            "flat multics ascii9 six-bit" + fixed,
            Invented.pack(new SampledRecord(file.bytes(), nines.length * 9L).cells(6), 8)),
        Arguments.of(
            "simh multics ascii9 bits" + fixed, tape(cut(file.bytes(), 9 * file.length()))),
        Arguments.of(
            "simh pdp10 ascii7 core-dump fixed 16 words", tape(cut(each(text, coreDump), 800))),
        Arguments.of(
            "flat pdp10 sixbit bits fixed 14 words",
            Invented.pack(cards(84).chars().map(c -> c - 32).toArray(), 6)),
        Arguments.of(
            "flat cdc6000 cdc-display bits fixed 8 words",
            Invented.pack(cards(80).chars().map(DISPLAY::indexOf).toArray(), 6)),
        Arguments.of(
            "flat univac1100 fieldata bits fixed 14 words",
            Invented.pack(cards(84).chars().map(FIELDATA::indexOf).toArray(), 6)),
        Arguments.of(
            "simh gcos ge-bcd six-bit fixed 14 words",
            tape(
                cut(
                    Invented.pack(
                        cards(84)
                            .chars()
                            .map(GE::indexOf)
                            .map(c -> c | (~Integer.bitCount(c) & 1) << 6)
                            .toArray(),
                        8),
                    840))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"framings", "words"})
  void worksOutMadeUpFilesAndDraftsWhatReadAccepts(String expected, byte[] bytes)
      throws IOException {
    assertThat(verdict(Files.write(scratch.resolve("input"), bytes)), startsWith(expected));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 90, 720, 5040, 65_536, 700_000})
  void doesNotKnowRandomBytes(int size) throws IOException {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    assertThat(
        verdict(Files.write(scratch.resolve("input"), bytes)),
        is("flat unknown unknown unknown unknown unknown"));
  }

  @ParameterizedTest
  @CsvSource({"13, 12", "5, 10", "3, 6"})
  void findsCodesThatAreNoWordsBesideNoise(int letters, int noise) throws IOException {
    Random random = new Random(letters);
    String alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefgh0123456789";
    byte[] bytes = new byte[200 * (letters + noise)];
    random.nextBytes(bytes);
    for (int i = 0; i < bytes.length; i++) {
      if (i % (letters + noise) < letters) {
        bytes[i] = alphabet.getBytes(EBCDIC)[random.nextInt(alphabet.length())];
      }
    }
    assertThat(
        verdict(Files.write(scratch.resolve("input"), bytes)),
        is("flat ibm cp037 bits fixed " + (letters + noise) + " bytes"));
  }

  @Test
  void findsTheLowBitsOfEbcdicInFrames() throws IOException {
    byte[] frames = cards(80).getBytes(EBCDIC);
    for (int i = 0; i < frames.length; i++) {
      frames[i] &= 0x3F;
    }
    Path input = Files.write(scratch.resolve("input"), tape(cut(frames, 800)));
    assertThat(verdict(input), is("simh ibm cp037 trtch-e fixed 80 bytes"));
  }

  /** Chapter 6 of the tape portability report knows a SCOPE tape by the 1632 that ends a line. */
  @Test
  void findsScopeLinesInExternalBcd() throws IOException {
    String bcd = "?1234567890????? /STUVWXYZ??????-JKLMNOPQR???????ABCDEFGHI";
    Random random = new Random(5);
    IntStream.Builder frames = IntStream.builder();
    for (int i = 0; i < 200; i++) {
      String line = Invented.phrase(random, 20 + 2 * random.nextInt(20)).toUpperCase(Locale.ROOT);
      line.chars().map(c -> bcd.indexOf(c) < 0 ? 0x10 : bcd.indexOf(c)).forEach(frames);
      for (int left = 10 - line.length() % 10; left > 0; left -= 2) {
        frames.add(0b001_110).add(0b011_010);
      }
    }
    byte[] image = tape(cut(Invented.pack(frames.build().toArray(), 8), 1280));
    Path input = Files.write(scratch.resolve("input"), image);
    assertThat(verdict(input), is("simh cdc6000 cdc-external-bcd six-bit cdc-z null"));
  }

  @ParameterizedTest
  @CsvSource({
    "I10/input.p7b, /charset, bcdic",
    "I11/input.p7b, /charset, bcdic-alternate",
    "I11/input.p7b, /files/3/parity, even",
    "I11/input.p7b, /files/0/longestBlockBytes, 2400",
    "C1/input.p7b, /files/13/parity, odd",
    "U1/input.p7b, /framing, univac",
    "U1/input.p7b, /settings/storage.block-trailer, 1 words"
  })
  void findsWhatTheCaseStudiesWereWrittenWith(String tape, String key, String expected)
      throws IOException {
    Path input = Outside.root().resolve("examples/case-studies/" + tape);
    assertThat(json(input).at(key).asText(), is(expected));
  }

  /** Tables 3.10 and 5.3 of the tape portability report, with a tilde for a code that is unused. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bcl | ~1234567890~~~~~ /STUVWXYZ~,~=~~-JKLMNOPQR~$*)~~~ABCDEFGHI+.~(~~ | --machine=ibm7094",
        "cdc-internal-bcd | 0123456789~=~~~~+ABCDEFGHI~.)~~~-JKLMNOPQR~$*~~~ /STUVWXYZ~,(~~~ | --machine=cdc6000"
      })
  void findsTheBcdOfAFortranDeck(String charset, String table, String machine) throws IOException {
    IntStream frames =
        IntStream.range(0, 100)
            .mapToObj(i -> "%-80s".formatted("      TOTAL(I) = RATE(" + i + ")*HOURS(I) + BONUS"))
            .flatMapToInt(String::chars)
            .map(table::indexOf);
    byte[] image = tape(cut(Invented.pack(frames.toArray(), 8), 2400));
    CommandRun run =
        CommandRun.unreel("inspect", Files.write(scratch.resolve("input"), image), machine);
    assertThat(run.out(), containsString("charset  " + charset + " ("));
  }

  @Test
  void guessesWithinTheHeadersOfBlocksOnceItIsTold() throws IOException {
    List<byte[]> blocks =
        cut(cards(80).getBytes(EBCDIC), 800).stream().map(b -> join(new byte[7], b)).toList();
    Path input = Files.write(scratch.resolve("input"), tape(blocks));
    CommandRun run = CommandRun.unreel("inspect", input, "--set", "storage.block-header=7 bytes");
    assertThat(run.out(), containsString("framing  fixed, 80 bytes"));
  }

  @Test
  void findsAHeaderThatIsLongerThanARecord() throws IOException {
    Invented file = new Invented(5, Invented.Make.LITTLE);
    byte[] header = cards(80).substring(0, 3 * file.length() + 5).getBytes(UTF_8);
    Path input = Files.write(scratch.resolve("input"), join(header, file.bytes()));
    assertThat(json(input).at("/settings/storage.header").asText(), is(header.length + " bytes"));
  }

  @Test
  void warnsOfReturnsThatATransferPutBeforeLineFeeds() throws IOException {
    String data =
        new String(new Invented(7, Invented.Make.IBM).bytes(), StandardCharsets.ISO_8859_1);
    Path input =
        Files.writeString(
            scratch.resolve("input"), data.replace("\n", "\r\n"), StandardCharsets.ISO_8859_1);
    assertThat(json(input).get("warnings").toString(), containsString("text-mode transfer"));
  }

  @Test
  void readsOnlyTheStartOfAVastFile() throws IOException {
    Invented file = new Invented(7, Invented.Make.IBM);
    Path input = Files.write(scratch.resolve("input"), join(Collections.nCopies(40, file.bytes())));
    try (RandomAccessFile sparse = new RandomAccessFile(input.toFile(), "rw")) {
      sparse.setLength(file.length() * 100_000_000L);
    }
    JsonNode found = json(input);
    assertThat(found.get("length").asText(), is(file.length() + " bytes"));
    assertThat(found.get("sampledBytes").asInt(), is(1 << 19));
  }

  @Test
  void neverWritesOverTheInputOrAnEditedDraft() throws IOException {
    Path input = Files.writeString(scratch.resolve("input"), cards(80));
    Path draft = Files.writeString(scratch.resolve("draft"), "edited");
    assertThat(
        CommandRun.unreel("inspect", input, "--draft", draft).err(), containsString("--overwrite"));
    assertThat(
        CommandRun.unreel("inspect", input, "--draft", input, "--overwrite").status(), is(2));
    assertThat(Files.readString(draft) + Files.readString(input), is("edited" + cards(80)));
  }

  private static JsonNode json(Path input, Object... more) throws IOException {
    CommandRun run =
        CommandRun.unreel(
            Stream.concat(Stream.of("inspect", input, "--json", "--debug"), Stream.of(more))
                .toArray());
    assertThat(run.err(), run.status(), is(0));
    return new ObjectMapper().readTree(run.out());
  }

  /** The first guesses, once their draft has read the whole input. */
  private String verdict(Path input) throws IOException {
    Path draft = scratch.resolve("draft.yaml");
    JsonNode found = json(input, "--draft", draft);
    CommandRun read = CommandRun.unreel("read", input, "-d", draft);
    assertThat(read.err() + Files.readString(draft), read.status(), is(0));
    return Stream.of("container", "machine", "charset", "packing", "framing", "length")
        .map(key -> found.get(key).asText())
        .collect(Collectors.joining(" "));
  }

  private static String cards(int width) {
    Random random = new Random(width);
    return IntStream.range(0, 200)
        .mapToObj(
            i ->
                Invented.phrase(random, 30)
                    + Invented.phrase(random, width - 36)
                    + "%06d".formatted(i * 10))
        .collect(Collectors.joining())
        .toUpperCase(Locale.ROOT);
  }

  private static String lines(String end) {
    Random random = new Random(1);
    return Stream.generate(() -> Invented.phrase(random, 70).strip() + end)
        .limit(200)
        .collect(Collectors.joining());
  }

  private static long word(int[] cells, int from, int count, int bits) {
    return Arrays.stream(cells, from, from + count)
        .asLongStream()
        .reduce(0, (a, b) -> a << bits | b);
  }

  private static byte[] described(byte[] row) {
    return join(ByteBuffer.allocate(4).putShort((short) (row.length + 4)).array(), row);
  }

  private static byte[] little(int number) {
    return ByteBuffer.allocate(4).putInt(Integer.reverseBytes(number)).array();
  }

  private static byte[] tape(List<byte[]> blocks) {
    return join(
        each(blocks, b -> join(little(b.length), b, new byte[b.length % 2], little(b.length))),
        new byte[8]);
  }

  private static List<byte[]> cut(byte[] all, int size) {
    return IntStream.iterate(0, at -> at < all.length, at -> at + size)
        .mapToObj(at -> Arrays.copyOfRange(all, at, Math.min(all.length, at + size)))
        .toList();
  }

  private static byte[] each(List<byte[]> rows, UnaryOperator<byte[]> frame) {
    return join(rows.stream().map(frame).toList());
  }

  private static byte[] each(long[] words, Function<Long, byte[]> store) {
    return join(Arrays.stream(words).boxed().map(store).toList());
  }

  private static byte[] join(byte[]... parts) {
    return join(List.of(parts));
  }

  private static byte[] join(List<byte[]> parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    parts.forEach(all::writeBytes);
    return all.toByteArray();
  }
}
