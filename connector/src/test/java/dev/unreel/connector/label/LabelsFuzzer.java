package dev.unreel.connector.label;

import dev.unreel.connector.Audit;
import dev.unreel.connector.Choices;
import dev.unreel.connector.HeldInput;
import dev.unreel.connector.Tape;
import dev.unreel.connector.input.Input;
import dev.unreel.schemas.Descriptor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes reels of labels and blocks in any order, damages the last, and reads them as a set. */
public final class LabelsFuzzer {
  private static final int MOST_STEPS = 48;
  private static final List<String> OPTIONS =
      List.of(
          "",
          "labels: ibm",
          "labels: multics",
          "framing: block",
          "framing: vbs",
          "spanning: true",
          "files: [2, A]",
          "reels: joined",
          "reels: joined, spanning: true",
          "packing: six-bit",
          "header: 1 block, trailer: 1 block",
          "reel-header: 1 block, reel-trailer: 1 file",
          "block-header: 1 bytes",
          "header: 2 bytes, trailer: 3 bytes");
  private static final List<String> FORMATS =
      List.of(
          "F0000800004",
          "F0000000000",
          "U0001000000",
          "V0001600012",
          "D0001600012",
          "S0001600000",
          "V0001699999%23sR".formatted(""),
          "F0000800004%19sET".formatted(""),
          "F0000800004%19sC".formatted(""),
          "D0001600012%35s04".formatted(""),
          "F0000000004%55s0000065536".formatted(""));
  private static final List<String> DATA =
      List.of(
          "c1c2c3c4 c5c6c7c8",
          "000c0000 00080000 c1c2c3c4",
          "000a0000 00060100 c1c2",
          "000a0000 00060200 c3c4",
          "30303038 41424344 5e5e",
          "3130303037 4142",
          "3330303037 4344");

  private final Choices choices;
  private final Label.Code code;
  private final List<Input> reels = new ArrayList<>();
  private final ByteArrayOutputStream image = new ByteArrayOutputStream();
  private int serial;
  private int words;

  private LabelsFuzzer(Choices choices) {
    this.choices = choices;
    this.code = choices.of(List.of(Label.Code.values()));
  }

  /** A file on two reels in each code, and a Multics tape. */
  public static List<byte[]> seeds() {
    String reels =
        "08 010000 02000101000000 050000 030100010101000000 09 010100 02000201000000 050000 030000020101000000";
    return Stream.of(
            "00000000" + reels,
            "01000101" + reels,
            "00000202" + reels,
            "0200030003 0802000000 0800000000 0803010000")
        .map(Tape::bytes)
        .toList();
  }

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    Choices choices = new Choices(data);
    Optional<Descriptor> descriptor =
        Audit.descriptor(
            "{unreel: 1, machine: %s, storage: {%s}, record: {fields: [a: char(4)]}}"
                .formatted(choices.of(List.of("ibm", "modern", "multics")), choices.of(OPTIONS)));
    int split = choices.below(256);
    List<Input> reels = new LabelsFuzzer(choices).reels();
    for (Input input : ReelGrouping.group(descriptor.orElseThrow(), reels)) {
      Audit.check(descriptor.orElseThrow(), input, input.size(), split);
    }
  }

  private List<Input> reels() throws IOException {
    for (int steps = choices.below(MOST_STEPS); steps > 0 && choices.remain(); steps--) {
      step();
    }
    endReel(choices.damage(image.toByteArray()));
    return reels;
  }

  private void step() throws IOException {
    switch (choices.below(10)) {
      case 0 -> block(new byte[0]);
      case 1 -> label("VOL1REEL0" + choices.below(3));
      case 2 -> group("HDR");
      case 3 -> group(choices.of(List.of("EOF", "EOV")));
      case 4 -> label(choices.of(List.of("UHL1", "UTL1", "HDR3", "EOV2", "UVL1", "HDR1")));
      case 5, 6 -> block(Tape.bytes(choices.of(DATA)));
      case 7 -> block(choices.bytes(31));
      case 8 -> multicsBlock();
      default -> endReel(image.toByteArray());
    }
  }

  /** Labels 1 and 2, with the marks that belong around them. */
  private void group(String kind) throws IOException {
    if (!kind.equals("HDR")) {
      block(new byte[0]);
    }
    label(
        "%s1%-17sREEL01%04d%04d%19s%06d"
            .formatted(
                kind,
                choices.of(List.of("A", "B", "")),
                choices.below(4),
                choices.below(4),
                "",
                choices.below(4)));
    label(kind + "2" + choices.of(FORMATS));
    block(new byte[0]);
  }

  private void label(String text) throws IOException {
    block(new Label("%-80s".formatted(text), code).encode(false));
  }

  private void multicsBlock() {
    long flags =
        choices.of(List.of(0L, 0L, MulticsImage.LABEL, MulticsImage.END, MulticsImage.REPEAT));
    int used = choices.of(List.of(3, 0, 1, 256));
    int advance = choices.of(List.of(1, 1, 0, 2));
    serial += advance;
    words += advance * used;
    block(MulticsImage.block(256, flags, serial, words, new long[used]));
  }

  /** Adds a block, which may be flagged as bad, or a mark. */
  private void block(byte[] data) {
    byte[] stored = new Tape().block(data).image("simh");
    if (data.length > 0 && choices.below(16) == 15) {
      stored[3] = (byte) 0x80;
      stored[stored.length - 1] = (byte) 0x80;
    }
    image.writeBytes(stored);
  }

  private void endReel(byte[] bytes) {
    reels.add(new HeldInput(reels.size() + ".tap", bytes));
    image.reset();
  }
}
