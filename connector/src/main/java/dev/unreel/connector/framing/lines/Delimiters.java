package dev.unreel.connector.framing.lines;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.storage.Sentinel;
import org.jspecify.annotations.Nullable;

/**
 * What ends a line, a delimited record or a file's data.
 *
 * @param endOfRecord null if the records are lines
 */
record Delimiters(LineEnd lineEnd, @Nullable Sentinel endOfRecord, @Nullable Sentinel endOfFile) {
  static final Delimiters ANY_LINE_END = new Delimiters(LineEnd.ANY, null, null);

  /** What ends a line. */
  enum LineEnd {
    ANY,
    LF,
    CRLF,
    CR,
    /** EBCDIC's new line, U+0085. */
    NL
  }

  static Delimiters ofLines(Mapping keys, CharacterSet charset) {
    LineEnd lineEnd =
        keys.get("line-end").map(n -> n.choice(LineEnd.class, "line end")).orElse(LineEnd.ANY);
    int character = lineEnd == LineEnd.NL ? 0x85 : lineEnd == LineEnd.CR ? '\r' : '\n';
    if (charset.code(character) == CharacterSet.NONE) {
      throw keys.require("framing", "")
          .error(
              charset.name() + " has no single code for this line end",
              "check 'charset', or use 'framing: delimited' with 'end-of-record'");
    }
    return new Delimiters(lineEnd, null, null);
  }

  static Delimiters ofRecords(Mapping keys, CharacterSet charset) {
    return new Delimiters(
        LineEnd.ANY,
        Sentinel.read(keys.require("end-of-record", "0xFF"), charset),
        keys.get("end-of-file").map(n -> Sentinel.read(n, charset)).orElse(null));
  }
}
