package dev.unreel.connector.framing.lines;

import dev.unreel.connector.framing.BitPattern;
import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.lines.TerminatedFraming.LineEnd;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.storage.Sentinel;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lines and delimited records. A record in which reading would find an end is refused. */
final class TerminatingBlocker extends Blocker {
  private final CharacterSet charset;
  private final boolean lines;
  private final int width;
  private final long align;
  private final @Nullable BitPattern byteOrderMark;
  private final Sentinel terminator;
  private final @Nullable Sentinel endOfFile;

  /** Every pattern that reading would take for the end of a record or file. */
  private final BitPattern[] ends;

  /** Which bytes can start one of them. */
  private final boolean[] mayStartEnd = new boolean[1 << Byte.SIZE];

  /** Whether words have spare bits, and records run on within a word. */
  private final boolean byCodes;

  /** The record and its terminator; without spare bits if they go {@link #byCodes}. */
  private final BitBuffer framed = new BitBuffer();

  TerminatingBlocker(BlockerSetup setup, TerminatedFraming format) {
    super(setup, setup.keepsWithinBlocks(true));

    lines = format.lineEnd != null;
    charset = machine.charset();
    width = charset.bits();
    align = framing.blocking().align();

    byCodes = charset.hasSpareBits() && align == 0;
    byteOrderMark = lines ? LineFramer.byteOrderMark(charset) : null;
    List<Sentinel> all =
        format.lineEnd != null
            ? lineEnds(format.lineEnd)
            : List.of(Objects.requireNonNull(format.endOfRecord));
    terminator = all.get(0);
    endOfFile = format.endOfFile;
    ends =
        Stream.concat(all.stream(), Stream.ofNullable(endOfFile))
            .map(BitPattern::new)
            .toArray(BitPattern[]::new);
    for (int code = 0; code < mayStartEnd.length; code++) {
      byte[] one = {(byte) code};
      mayStartEnd[code] = Stream.of(ends).anyMatch(end -> end.begins(one, 0, Byte.SIZE));
    }
  }

  /** All the line ends that reading accepts. The first is the one that is written. */
  private List<Sentinel> lineEnds(LineEnd chosen) {
    List<String> texts =
        switch (chosen) {
          case LF -> List.of("\n");
          case CRLF -> List.of("\r\n");
          case CR -> List.of("\r");
          case NL -> List.of("\u0085");
          case ANY ->
              LineFramer.isEbcdic(charset)
                  ? List.of("\u0085", "\n", "\r")
                  : List.of(charset.hasSpareBits() ? "\r\n" : "\n", "\n", "\r");
        };
    return texts.stream()
        .map(text -> new Sentinel(text.chars().mapToObj(charset::code).toList(), width))
        .filter(end -> !end.codes().contains(CharacterSet.NONE))
        .toList();
  }

  @Override
  protected @Nullable String problem() {
    long step = align > 0 ? align : width;
    framed.setSize(0);
    if (!byCodes) {
      framed.append(data, at, bits);
    } else if (!copyCodes()) {
      return "the record sets a bit that lies between the characters of a word";
    }
    framed.appendZeros(roundedUp(framed.size(), step) - framed.size());
    long size = framed.size();
    add(terminator);
    byte[] array = framed.array();
    boolean bytes = step == Byte.SIZE;
    for (long bit = 0; bit < Math.max(1, size); bit += step) {
      if ((!bytes || mayStartEnd[array[(int) (bit >>> 3)] & 0xFF]) && endsAt(bit, size)) {
        return "character %d would be read as the end of the %s"
            .formatted(bit / width + 1, lines ? "line" : "record or file");
      }
    }
    if (byteOrderMark != null
        && size >= byteOrderMark.bits()
        && byteOrderMark.begins(array, 0, size)) {
      return "the record starts with a byte-order mark, which reading may drop";
    }
    if (fill != null && fill.fills(array, 0, framed.size())) {
      return "the record and its end could not be told from the padding of a block";
    }
    return overflow(stored());
  }

  /** An end that runs past the terminator counts, since the next record might complete it. */
  private boolean endsAt(long bit, long size) {
    int first = bit < size ? 0 : ends.length - (endOfFile == null ? 0 : 1);
    for (int i = first; i < ends.length; i++) {
      if (ends[i].begins(framed.array(), bit, framed.size() - bit)) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected void write() throws IOException {
    makeRoom(stored());
    if (!byCodes) {
      out.append(framed.array(), 0, framed.size());
      return;
    }
    int word = charset.wordBits();
    for (long bit = 0; bit < framed.size(); bit += width) {
      out.append(framed.array(), bit, width);
      long left = word - blocks.position() % word;
      out.appendZeros(left < width ? left : 0);
    }
  }

  @Override
  protected void end() throws IOException {
    if (endOfFile != null) {
      framed.setSize(0);
      add(endOfFile);
      write();
    }
  }

  @Override
  protected boolean passesZeros() {
    return lines;
  }

  /** The most room that the record takes, wherever in a word it starts. */
  private long stored() {
    return byCodes
        ? charset.offset(framed.size() / width) + charset.wordBits() % width
        : framed.size();
  }

  private void add(Sentinel sentinel) {
    for (int code : sentinel.codes()) {
      framed.append(code, sentinel.codeBits());
    }
    framed.appendZeros(roundedUp(framed.size(), align > 0 ? align : width) - framed.size());
  }

  /** Copies the record's characters, and says whether they are all that it holds. */
  private boolean copyCodes() {
    long count = charset.codesIn(bits);
    for (long i = 0; i < count; i++) {
      long after = charset.offset(i) + width;
      int gap = (int) ((i + 1 < count ? charset.offset(i + 1) : bits) - after);
      framed.append(data, at + after - width, width);
      if (gap > 0 && Bits.get(data, at + after, gap) != 0) {
        return false;
      }
    }
    return true;
  }
}
