package dev.unreel.schemas.storage;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.source.yaml.Mapping;
import org.jspecify.annotations.Nullable;

/**
 * What ends a line, a delimited record or a file's data.
 *
 * @param endOfRecord null unless records are delimited, or are CDC's with a byte other than zero
 */
public record Delimiters(
    LineEnd lineEnd,
    @Nullable Sentinel endOfRecord,
    @Nullable Sentinel endOfFile,
    AfterEnd afterEnd) {

  /** What ends a line. */
  public enum LineEnd {
    ANY,
    LF,
    CRLF,
    CR,
    /** EBCDIC's new line, U+0085. */
    NL
  }

  /** Where reading goes on after an end-of-file mark in the data. */
  public enum AfterEnd {
    NEXT_FILE,
    NEXT_BLOCK,
    NEXT_RECORD
  }

  static Delimiters read(Mapping keys, Framing.@Nullable Kind kind, CharacterSet charset) {
    LineEnd lineEnd =
        keys.get("line-end").map(n -> n.choice(LineEnd.class, "line end")).orElse(LineEnd.ANY);
    int character = lineEnd == LineEnd.NL ? 0x85 : lineEnd == LineEnd.CR ? '\r' : '\n';
    if (kind == Framing.Kind.LINES && charset.code(character) == CharacterSet.NONE) {
      throw keys.require("framing", "")
          .error(
              charset.name() + " has no single code for this line end",
              "check 'charset', or use 'framing: delimited' with 'end-of-record'");
    }
    Sentinel endOfRecord =
        kind == Framing.Kind.DELIMITED || keys.has("end-of-record")
            ? Sentinel.read(keys.require("end-of-record", "0xFF"), charset)
            : null;
    if (kind == Framing.Kind.CDC_Z && endOfRecord != null && endOfRecord.bits() != 12) {
      throw keys.require("end-of-record", "")
          .error("the byte that ends a CDC line has twelve bits", "write it as in 0o1632");
    }
    return new Delimiters(
        lineEnd,
        endOfRecord,
        keys.get("end-of-file").map(n -> Sentinel.read(n, charset)).orElse(null),
        keys.get("after-end")
            .map(n -> n.choice(AfterEnd.class, "place"))
            .orElse(AfterEnd.NEXT_FILE));
  }
}
