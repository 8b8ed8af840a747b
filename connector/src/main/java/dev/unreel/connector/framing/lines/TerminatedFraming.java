package dev.unreel.connector.framing.lines;

import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.storage.Blocking;

/** Lines of text, or records that a sentinel of the descriptor's ends. */
public final class TerminatedFraming extends FramingProvider {
  private static final String KEYS = "length spanning block-length padding trust-bad-blocks ";

  public static final TerminatedFraming LINES =
      new TerminatedFraming(true, Delimiters.ANY_LINE_END);
  public static final TerminatedFraming DELIMITED =
      new TerminatedFraming(false, Delimiters.ANY_LINE_END);

  private final boolean lines;
  private final Delimiters delimiters;

  private TerminatedFraming(boolean lines, Delimiters delimiters) {
    super(
        lines ? "lines" : "delimited",
        KEYS + (lines ? "line-end" : "end-of-record end-of-file after-end align"),
        lines ? FramingTrait.DROPS_BLANKS : FramingTrait.DROPS_BLANKS_OF_TEXT,
        FramingTrait.SELF_DELIMITING);
    this.lines = lines;
    this.delimiters = delimiters;
  }

  @Override
  public FramingProvider configure(Mapping keys, Layout layout) {
    Blocking.requireKnownPadding(keys);
    CharacterSet charset = layout.machine().charset();
    return new TerminatedFraming(
        lines, lines ? Delimiters.ofLines(keys, charset) : Delimiters.ofRecords(keys, charset));
  }

  @Override
  public Framer framer(FramerSetup setup) {
    return lines
        ? new LineFramer(setup, delimiters.lineEnd())
        : new DelimitedFramer(setup, delimiters);
  }

  @Override
  public Blocker blocker(BlockerSetup setup) {
    return new TerminatingBlocker(setup, delimiters);
  }
}
