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
import dev.unreel.schemas.storage.Sentinel;
import org.jspecify.annotations.Nullable;

/** Lines of text, or records that a sentinel of the descriptor's ends. */
public final class TerminatedFraming extends FramingProvider {
  private static final String KEYS = "length spanning block-length padding trust-bad-blocks ";

  public static final TerminatedFraming LINES = new TerminatedFraming(LineEnd.ANY, null, null);
  public static final TerminatedFraming DELIMITED = new TerminatedFraming(null, null, null);

  /** Null for delimited records, which have the two sentinels instead. */
  final @Nullable LineEnd lineEnd;

  final @Nullable Sentinel endOfRecord;
  final @Nullable Sentinel endOfFile;

  /** What ends a line. */
  enum LineEnd {
    ANY,
    LF,
    CRLF,
    CR,
    /** EBCDIC's new line, U+0085. */
    NL
  }

  private TerminatedFraming(
      @Nullable LineEnd lineEnd, @Nullable Sentinel endOfRecord, @Nullable Sentinel endOfFile) {
    super(
        lineEnd != null ? "lines" : "delimited",
        KEYS + (lineEnd != null ? "line-end" : "end-of-record end-of-file after-end align"),
        lineEnd != null ? FramingTrait.DROPS_BLANKS : FramingTrait.DROPS_BLANKS_OF_TEXT,
        FramingTrait.SELF_DELIMITING);
    this.lineEnd = lineEnd;
    this.endOfRecord = endOfRecord;
    this.endOfFile = endOfFile;
  }

  @Override
  public FramingProvider configure(Mapping keys, Layout layout) {
    Blocking.requireKnownPadding(keys);
    CharacterSet charset = layout.machine().charset();
    if (lineEnd == null) {
      return new TerminatedFraming(
          null,
          Sentinel.read(keys.require("end-of-record", "0xFF"), charset),
          keys.get("end-of-file").map(n -> Sentinel.read(n, charset)).orElse(null));
    }
    LineEnd chosen =
        keys.get("line-end").map(n -> n.choice(LineEnd.class, "line end")).orElse(LineEnd.ANY);
    int character = chosen == LineEnd.NL ? 0x85 : chosen == LineEnd.CR ? '\r' : '\n';
    if (charset.code(character) == CharacterSet.NONE) {
      throw keys.require("framing", "")
          .error(
              charset.name() + " has no single code for this line end",
              "check 'charset', or use 'framing: delimited' with 'end-of-record'");
    }
    return new TerminatedFraming(chosen, null, null);
  }

  @Override
  public Framer framer(FramerSetup setup) {
    return lineEnd != null ? new LineFramer(setup, lineEnd) : new DelimitedFramer(setup, this);
  }

  @Override
  public Blocker blocker(BlockerSetup setup) {
    return new TerminatingBlocker(setup, this);
  }
}
