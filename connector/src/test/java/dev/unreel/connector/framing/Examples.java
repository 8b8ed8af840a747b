package dev.unreel.connector.framing;

import static dev.unreel.connector.framing.Example.flat;
import static dev.unreel.connector.framing.Example.tape;

import java.util.List;
import java.util.stream.Stream;

/** Inputs of every framing, sound and damaged, written from the formats' descriptions. */
final class Examples {
  private static final String LINES = "framing: lines";
  private static final String FORTRAN = "framing: fortran";
  private static final String COUNTED = "framing: counted, prefix: [n: uint(8)], length: n bytes";
  private static final String DELIMITED = "framing: delimited, end-of-record: ';', end-of-file: $$";
  private static final String GCOS = "machine: gcos, charset: ge-bcd";
  private static final String UNIVAC = "machine: univac1100, charset: fieldata";
  private static final String CDC = "machine: cdc6000";

  private Examples() {}

  static List<Example> all() {
    return Stream.of(
            fixed(),
            VariableExamples.all(),
            lines(),
            measured(),
            selfMeasured(),
            delimited(),
            fortran(),
            words(),
            zeroBytes())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Example> fixed() {
    String fixed = "framing: fixed";
    return List.of(
        tape(
            "a short record ends a block",
            "length: 5 bytes",
            "'ABCDEFGHI | 'JKLMN",
            "[ABCDE] short-record:46474849 [JKLMN]"),
        tape(
            "records cross blocks",
            "spanning: true",
            "'ABCDEF | 'G | 'HIJKL",
            "[ABCD] [EFGH] [IJKL]"),
        tape(
            "a bad block of the usual size costs what it touches",
            "spanning: true",
            "'ABCDEF | !'GHIJKL | 'MNOP",
            "[ABCD] bad-block:45464748 bad-block:494a4b4c [MNOP]"),
        tape(
            "the next block may show that size",
            "spanning: true",
            "!'ABCDEF | 'GHIJKL",
            "bad-block:41424344 bad-block:45464748 [IJKL]"),
        tape(
            "a bad block that lost a frame places nothing after it",
            "spanning: true",
            "'ABCDEF | !'GHJKL | 'MNOPQR | 'ST",
            "[ABCD] bad-block:45464748 bad-block:4a4b4c4d damage:4e4f5051 damage:525354"),
        tape(
            "nor do two that lost the same",
            "spanning: true",
            "'ABCD | !'EFG | !'IJK | 'MNOPQR",
            "[ABCD] bad-block:45464749 bad-block:4a4b4d4e damage:4f505152"),
        tape(
            "unless it is trusted",
            "spanning: true, trust-bad-blocks: true",
            "'ABCDEF | !'GH | 'IJKL",
            "[ABCD] bad-block:45464748 [IJKL]"),
        tape(
            "any remainder is padding",
            "length: 5 bytes, padding: any",
            "'ABCDEFGHI | 'JKLMN",
            "[ABCDE] [JKLMN]"),
        tape(
            "whole records of fill are padding",
            "padding: '9'",
            "'9999ABCD 39*9 | 'EFGH",
            "[9999] [ABCD] [EFGH]"),
        flat(
            "a flat file has blocks",
            fixed + ", block-length: 10 bytes, padding: any",
            "'ABCDEFGH..IJKL",
            "[ABCD] [EFGH] [IJKL]"),
        flat(
            "blocks of a flat file are records",
            "framing: block, block-length: 3 bytes",
            "'ABCDEFG",
            "[ABC] [DEF] [G]"));
  }

  private static List<Example> lines() {
    return List.of(
        flat(
            "any end will do",
            LINES,
            "'A 0A 'BB 0D0A 'CCCCC 0D 0D0A 'D",
            "[A   ] [BB  ] [CCCCC] [    ] [D   ]"),
        flat(
            "one end is chosen",
            LINES + ", line-end: crlf",
            "'A 0A 'B 0D 0D0A 'C",
            "[A<10>B<13>] [C   ]"),
        flat("Ctrl-Z closes", LINES, "'A 0D0A 1A", "[A   ]"),
        flat("Ctrl-Z closes a last line", LINES, "'A 0D0A 'B 1A 0000", "[A   ] [B   ]"),
        flat("only the first BOM is one", LINES, "EFBBBF 'A 0A EFBBBF 'B", "[A   ] [ï»¿B]")
            .on("charset: iso-8859-1"),
        flat("an ellipsis is no end", LINES, "'A 85 'B", "[A\u0085B ]").on("charset: iso-8859-1"),
        flat(
                "EBCDIC has two ends",
                LINES,
                "C1 15 C2 25 C3 0D25 C4 0D15",
                "[A   ] [B   ] [C   ] [D   ]")
            .on("machine: ibm"),
        flat("UTF-16", LINES, "FFFE 4100 0D00 0A00 4200", "[A   ] [B   ]").on("charset: utf-16le"),
        flat("nine bits", LINES, "#101012102102 #012000000000", "[A   ] [BB  ]")
            .on("machine: multics"),
        // A, LF, B, C, D; then E, F, G, LF and a NUL.
        flat("five characters a word", LINES, "#404250241610 #426150705000", "[A   ] [BCDEFG]")
            .on("machine: pdp10"),
        flat("no blanks are added", LINES + ", fill-blanks: false", "'A 0A", "[A]"),
        tape("lines cross blocks", LINES, "'AB 0D | 0A 'C | 'D 0A", "[AB  ] [CD  ]"),
        tape(
            "lost frames shift no later line",
            LINES,
            "'A 0A 'B | !'C | 0A 'D 0A",
            "[A   ] bad-block:4243 [D   ]"),
        tape(
            "or end with them",
            LINES + ", spanning: false",
            "'AB | 'C 0A 'D",
            "[AB  ] [C   ] [D   ]"),
        flat(
            "the paper's runs",
            LINES
                + ", runs: [{flag: '%', count: digit, count-first: true, add: 2}, {flag: '#', repeats: '0', count: digit, count-first: true, add: 2}]",
            "'A3%B7# 0A 'x% 0A",
            "[A     B000000000] damage:7825"));
  }

  private static List<Example> measured() {
    return List.of(
        flat("a prefix counts", COUNTED, "02 'AB 00 01 'C", "[AB] [] [C]"),
        flat("a count runs past the end", COUNTED, "01 'A 09 'BCDE", "[A] damage:0942434445"),
        flat(
            "a little-endian count of itself",
            "framing: counted, prefix: [skip(2 bytes), n: uint(16) little], length: n - 4 bytes",
            "00000600 'AB 00000300 'C",
            "[AB] damage:0000030043"),
        flat(
            "a huge count",
            "framing: counted, prefix: [n: uint(32)], length: n words",
            "FFFFFFFF 'A",
            "damage:ffffffff41"),
        flat(
            "records are aligned",
            COUNTED + ", suffix: 1 bytes, align: 4 bytes",
            "01 'A;. 03 'BCD;... 01 'E;",
            "[A] [BCD] [E]"),
        tape("records cross blocks", COUNTED, "03 'A | 'BC 01 | 'D", "[ABC] [D]"),
        tape(
            "a sound count crosses a bad block",
            COUNTED,
            "04 'A | !'BC | 'D 01 'E",
            "bad-block:41424344 [E]"),
        tape(
            "but not one that lost a frame",
            COUNTED,
            "04 'A | !'B | 'D 01 01 01 'E",
            "bad-block:41424401 damage:01 damage:45"),
        tape(
            "counts that fill a bad block are borne out",
            COUNTED,
            "01 'A | !01 'B 01 'C | 01 'D",
            "[A] bad-block:42 bad-block:43 [D]"),
        tape(
            "a count in a bad block places nothing after it",
            COUNTED,
            "01 'A | !02 'B | 'C 01 'D",
            "[A] bad-block:4243 damage:0144"),
        tape(
            "unless it is trusted",
            COUNTED + ", trust-bad-blocks: true",
            "01 'A | !02 'B | 'C 01 'D",
            "[A] bad-block:4243 [D]"),
        tape(
                "a record's own count may be sound or not",
                "framing: counted, length: n bytes",
                "'5A | !'BC | 'D2E | !'4FG | 'H2I",
                "bad-block:3541424344 [2E] bad-block:34464748 damage:3249")
            .of("n: zoned(1) unsigned, a: char(1)"),
        tape(
            "or blocks are sure boundaries",
            COUNTED + ", spanning: false",
            "01 'A 09 'BCD | 01 'E",
            "[A] damage:09424344 [E]"));
  }

  private static List<Example> selfMeasured() {
    String array = "n: zoned(1) unsigned, a: {type: char(1), occurs: n}";
    return List.of(
        flat(
                "a record counts itself",
                "framing: counted, length: n bytes",
                "'3AB2C0DEF",
                "[3AB] [2C] damage:30444546")
            .of("n: zoned(1) unsigned, a: char(1)"),
        flat(
                "its count follows an array",
                "framing: counted, length: m bytes",
                "'1A4.02",
                "[1A4.] [02]")
            .of(array + ", m: zoned(1) unsigned"),
        flat("fields end a record", "framing: contiguous", "'2AB01C", "[2AB] [0] [1C]").of(array),
        flat("a count is invalid", "framing: contiguous", "'1AxBCD", "[1A] damage:78424344")
            .of(array));
  }

  private static List<Example> delimited() {
    return List.of(
        flat(
            "sentinels end records and file",
            DELIMITED,
            "'AB;;C$D;$$junk;",
            "[AB  ] [    ] [C$D ]"),
        flat("the file's end ends a record", DELIMITED, "'A;B$$", "[A   ] [B   ]"),
        tape(
            "more follows",
            DELIMITED + ", after-end: next-block",
            "'A;$$X; | 'B;",
            "[A   ] [B   ]"),
        flat(
            "more follows at once",
            DELIMITED + ", after-end: next-record",
            "'A;$$B;",
            "[A   ] [B   ]"),
        flat(
                "binary records are not filled",
                "framing: delimited, end-of-record: 0xFFFF, align: 2 bytes",
                "'AB FFFF 41FF FF42 FFFF",
                "[AB] [AÿÿB]")
            .on("charset: iso-8859-1")
            .of("a: int(64)"),
        flat(
                "six bits",
                "framing: delimited, end-of-record: 0o77",
                "#212277237700",
                "[AB  ] [C   ]")
            .on(GCOS));
  }

  private static List<Example> fortran() {
    return List.of(
        flat("markers surround", FORTRAN, "00000002 'AB 00000002 00*8", "[AB] []"),
        flat(
                "wide little-endian markers",
                FORTRAN + ", marker: 8 bytes",
                "01 00*7 'A 01 00*7",
                "[A]")
            .on("machine: modern"),
        flat(
            "subrecords are joined",
            FORTRAN + ", marker-order: little",
            "FEFFFFFF 'AB 02000000 FEFFFFFF 'CD FEFFFFFF 01000000 'E FFFFFFFF",
            "[ABCDE]"),
        flat("markers differ", FORTRAN, "00000001 'A 00000002", "damage:000000014100000002"),
        flat(
            "a marker is the least number",
            FORTRAN + ", marker: 8 bytes",
            "80 00*7",
            "damage:8000000000000000"));
  }

  private static List<Example> words() {
    String block = "#000001000004 #000001000200 #212223242526 #000000000200 #000000170000";
    return List.of(
        tape("control words", "framing: gcos", block + "| #000002000000", "[ABCDEF] [    ]")
            .on(GCOS),
        flat(
                "disk blocks",
                "framing: gcos",
                "#000001000002 #000001000200 #212223242526 #777777777777*317"
                    + " #000002000002 #000001000200 #010203040506",
                "[ABCDEF] [123456]")
            .on(GCOS),
        tape(
                "ASCII after its header",
                "framing: gcos",
                "#000001000004 #000001001000 #0*12 #000001400600 #110151177177",
                "[Hi  ]")
            .on("machine: multics"),
        tape(
                "segments are joined",
                "framing: gcos",
                "#000001000002 #000001002000 #212223242526 | #000002000002 #000001006001 #010203040506",
                "[ABCDEF123456]")
            .on(GCOS),
        tape(
                "a block is missing among segments",
                "framing: gcos",
                "#000001000002 #000001002000 #212223242526 | #000003000002 #000001006001 #010203040506",
                "damage:4524d45560 damage:0420c41460")
            .on(GCOS),
        tape(
                "a size is wrong",
                "framing: gcos",
                "#000001000002 #000002000200 #212223242526 |" + block,
                "damage:0000800804524d4556 [ABCDEF] [    ]")
            .on(GCOS),
        tape(
                "images cross blocks",
                "framing: univac",
                "#500100000000 #0*12 #000200000000 #060710111213 | #606162636465 #000000000000 #770000000000 #1*12",
                "[ABCDEF012345] [    ]")
            .on(UNIVAC),
        tape(
                "an image is continued",
                "framing: univac",
                "#000100000000 #060710111213 | #510100000000 #606162636465",
                "[ABCDEF012345]")
            .on(UNIVAC),
        tape(
                "a count in a bad block places nothing after it",
                "framing: univac",
                "!#000200000000 #000000000000 | #000000000000 #000100000000 #000000000000 #0*12",
                "bad-block:000000000000000000 damage:0010000000000000000000000000")
            .on(UNIVAC));
  }

  private static List<Example> zeroBytes() {
    return List.of(
        flat(
                "terminators of 12 to 66 bits",
                "framing: cdc-z",
                "#01020304050607100000 #01*9 #00 #0*20 #0*20 #00020000000000000000",
                "[ABCDEFGH] [AAAAAAAAA] [    ] [:B  ]")
            .on(CDC),
        tape(
                "a bad block has lost a frame of a word",
                "framing: cdc-z, packing: six-bit",
                "01 00*9 | !02 00*8 | 03 00*19 04 00*19",
                "[A   ] bad-block:0800000000000030 damage:0000000000000040 damage:00000000000000")
            .on(CDC),
        flat(
                "SCOPE's byte for zero",
                "framing: cdc-z, end-of-record: 0o1632",
                "#01020355163216321632 #01020304050607101632",
                "[ABC ] [ABCDEFGH]")
            .on(CDC),
        flat("a line is cut", "framing: cdc-z", "#01*10", "short-record:0410410410410410").on(CDC),
        flat(
                "MACE's blank runs",
                "framing: cdc-z, runs: {flag: 0o00}",
                "#01000502000000000000",
                "[A     B]")
            .on(CDC));
  }
}
