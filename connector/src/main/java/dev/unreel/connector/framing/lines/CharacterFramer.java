package dev.unreel.connector.framing.lines;

import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.RawRecord;
import dev.unreel.connector.framing.TerminatedFramer;
import dev.unreel.schemas.machine.charset.CharacterSet;
import java.io.IOException;

/**
 * Terminated records made of characters. Where words have spare bits, as the PDP-10's do, a record
 * may start at any character of a word, and the mode is that character's number.
 */
abstract class CharacterFramer extends TerminatedFramer {
  final CharacterSet charset;
  final int width;

  /** Whether characters follow each other with no spare bits. */
  final boolean dense;

  CharacterFramer(FramerSetup setup) {
    super(setup);
    charset = machine.charset();
    width = charset.bits();
    dense = charset.wordBits() == width;
  }

  /** How far ahead the character with this number lies. */
  final long offset(long index) {
    return dense ? index * width : charset.offset(mode + index) - charset.offset(mode);
  }

  /** How many characters the next {@code room} bits hold. */
  final long count(long room) {
    return dense ? room / width : charset.codesIn(charset.offset(mode) + room) - mode;
  }

  final int code(DataWindow window, long index) {
    return (int) window.peek(offset(index), width);
  }

  @Override
  protected boolean isShiftedBy(long blockBits) {
    return blockBits % charset.wordBits() != 0;
  }

  @Override
  protected final void take(DataWindow window, RawRecord record) throws IOException {
    tail = room(window, bits + tail) - bits;
    super.take(window, record);
    record.setPhase((int) mode);
    passed(window, bits + tail);
  }

  /** Notes that the window has moved on by this many bits. */
  final void passed(DataWindow window, long distance) {
    if (!dense) {
      mode = window.position() == end ? 0 : (mode + count(distance)) % (charset.wordBits() / width);
    }
  }
}
