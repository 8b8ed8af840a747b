package dev.unreel.connector.label;

import dev.unreel.connector.container.BlockWriter;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.schemas.storage.WriteSettings;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Locale;

/** Writes IBM's or ANSI's labels: VOL1, HDR1 and HDR2 before the data, and EOF or EOV after it. */
final class StandardLabeller implements Labeller {
  static final int VOLUME_LENGTH = 6;

  private static final int NAME_LENGTH = 17;
  private static final int LONGEST_IBM_BLOCK = 32_760;
  private static final int MOST_COUNTED = 99_999;
  private static final int MOST_REELS = 9999;
  private static final int MOST_FILES = 9999;
  private static final String SYSTEM = "UNREEL";

  private final RecordingFormat recording;
  private final WriteSettings writing;
  private final Framing framing;
  private final boolean ansi;
  private final Label.Code code;
  private final LocalDate created;
  private int firstReel;
  private int section;

  StandardLabeller(RecordingFormat recording) {
    this.recording = recording;
    writing = recording.writing();
    framing = recording.framing();
    ansi = recording.labels() == Storage.Labels.ANSI;
    boolean sevenTrack = recording.packing() instanceof Packing.Frames;
    code = ansi ? Label.Code.ASCII : sevenTrack ? Label.Code.BCD : Label.Code.EBCDIC;
    created = recording.created();
    writing.volumes().forEach(volume -> require(volume, VOLUME_LENGTH, "volume"));
    require(writing.owner(), ansi ? 14 : 10, "owner");
  }

  @Override
  public void head(ReelWriter reel, int number) throws IOException {
    if (number > MOST_REELS) {
      throw new UnreelException("labels cannot count more than 9,999 reels", "raise 'reel-size'");
    }
    Card volume = new Card("VOL1").text(4, recording.volume(number));
    write(
        reel,
        ansi
            ? volume.text(24, SYSTEM).text(37, writing.owner()).text(79, "4")
            : volume.text(10, "0").text(41, writing.owner()));
    headOfFile(reel, number);
  }

  @Override
  public void headOfFile(ReelWriter reel, int number) throws IOException {
    if (recording.file().number() > MOST_FILES) {
      throw new UnreelException(
          "labels cannot count more than 9,999 files", "write fewer to each tape");
    }
    firstReel = firstReel == 0 ? number : firstReel;
    section = number - firstReel + 1;
    write(reel, first("HDR1", 0));
    write(reel, second("HDR2"));
    reel.image().mark();
  }

  @Override
  public void tail(ReelWriter reel, boolean goesOn) throws IOException {
    String kind = goesOn ? "EOV" : "EOF";
    reel.image().mark();
    write(reel, first(kind + 1, reel.blocks()));
    write(reel, second(kind + 2));
  }

  @Override
  public long tailBytes(BlockWriter image) {
    return image.roomFor(0) + 2 * image.roomFor(Label.LENGTH);
  }

  private Card first(String kind, long blocks) {
    String name = recording.file().name(recording.descriptor());
    int century = created.getYear() / 100 - 20;
    Card card =
        new Card(kind)
            .text(4, name.substring(Math.max(0, name.length() - NAME_LENGTH)))
            .text(21, recording.volume(1))
            .number(27, 4, section)
            .number(31, 4, recording.file().number())
            .text(35, ansi ? "000100" : "")
            .text(41, century < 0 ? " " : Integer.toString(century))
            .number(42, 5, created.getYear() % 100 * 1000L + created.getDayOfYear())
            .text(47, ansi ? " 00000 " : " 000000")
            .number(54, 6, blocks % 1_000_000)
            .text(60, SYSTEM);
    return ansi || blocks < 1_000_000 ? card : card.number(76, 4, blocks / 1_000_000);
  }

  private Card second(String kind) {
    long room = recording.geometry().block();
    long record = recordBits(room);
    boolean whole = framing.isFixed(null) && !framing.blocking().spans(false);
    long used = whole ? room / record * record : room;
    long block = characters(used + recording.descriptor().storage().block().bits());
    boolean large = block > (ansi ? MOST_COUNTED : LONGEST_IBM_BLOCK);
    // A label that cannot give a fixed length exactly gives none, and leaves it to the descriptor.
    boolean exact = Drive.bitsOf(characters(record), recording.packing()) == record;
    long length = framing.isFixed(null) && !exact ? 0 : characters(record);
    String format = format(used >= 2 * record);
    Card card =
        new Card(kind)
            .text(4, format.substring(0, 1))
            .number(5, 5, large ? 0 : block)
            .number(10, 5, length <= MOST_COUNTED ? length : ansi || whole ? 0 : MOST_COUNTED);
    if (ansi) {
      return card.text(38, format.charAt(0) == 'V' ? format.substring(1) : "").text(50, "00");
    }
    card.text(15, code == Label.Code.BCD ? "2" : "4")
        .text(16, section > 1 ? "1" : "0")
        .text(17, SYSTEM + "  /WRITE")
        .text(38, format.substring(1));
    if (recording.packing() instanceof Packing.Frames frames && frames != Packing.Frames.SIX_BIT) {
      card.text(34, frames.name().substring("TRTCH_".length()));
    }
    return large ? card.number(70, 10, block) : card;
  }

  /** The record format, and IBM's block attribute. Any framing that has no letter is undefined. */
  private String format(boolean severalFit) {
    String format = FramingProvider.of(framing, null).labelFormat();
    return format.isEmpty() ? "U" : framing.isFixed(null) && severalFit ? "FB" : format;
  }

  /** The longest record, with its descriptor word where the standards count that. */
  private long recordBits(long room) {
    Layout layout = recording.descriptor().layout();
    long fields = Math.min(Layout.LARGEST_RECORD, layout.size().most()) + framing.margins().bits();
    long most = framing.length() > 0 ? framing.length() : fields;
    return framing.isFixed(null)
        ? framing.length(null, layout)
        : FramingProvider.of(framing, null).labelLength(most, fields, room);
  }

  private long characters(long bits) {
    Packing packing = recording.packing();
    return packing.storedBits() == 0 || packing == Packing.Frames.TRTCH_C
        ? Bits.bytesFor(bits)
        : recording.packer().bytesFor(bits);
  }

  private void require(String text, int most, String key) {
    if (text.length() > most) {
      throw writing.error(
          "'%s' is too long for the %s in a label".formatted(text, key),
          "give at most " + most + " characters");
    }
  }

  private void write(ReelWriter reel, Card card) throws IOException {
    Label label = new Label(card.columns.toString().toUpperCase(Locale.ROOT), code);
    reel.image().block(label.encode(recording.keepsParity()), Label.LENGTH);
  }

  /** The columns of a label, from 0. */
  private static final class Card {
    private final StringBuilder columns = new StringBuilder(" ".repeat(Label.LENGTH));

    Card(String kind) {
      text(0, kind);
    }

    Card text(int column, String text) {
      columns.replace(column, column + text.length(), text);
      return this;
    }

    Card number(int column, int digits, long value) {
      return text(column, String.format(Locale.ROOT, "%0" + digits + "d", value));
    }
  }
}
