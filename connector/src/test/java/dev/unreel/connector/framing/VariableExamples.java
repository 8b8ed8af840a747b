package dev.unreel.connector.framing;

import static dev.unreel.connector.framing.Example.flat;
import static dev.unreel.connector.framing.Example.tape;

import java.util.List;
import java.util.stream.Stream;

/** The {@link Examples} of IBM's and ANSI's variable formats. */
final class VariableExamples {
  private static final String V = "framing: v";
  private static final String VB = "framing: vb";
  private static final String VBS = "framing: vbs";
  private static final String AB = " 000A0000 00060000 'AB ";
  private static final String CD = " 000A0000 00060000 'CD ";

  private VariableExamples() {}

  static List<Example> all() {
    return Stream.of(variable(), blocked(), spanned(), ansi()).flatMap(List::stream).toList();
  }

  private static List<Example> variable() {
    return List.of(
        flat("records may be empty", V, "00060000 'AB 00040000 00050000 'C", "[AB] [] [C]"),
        flat(
            "nothing is sure after a bad length",
            V,
            "00050000 'A 00020000 00050000 'C",
            "[A] damage:000200000005000043"),
        flat(
            "a length is too short",
            V,
            "00050000 'A 00050000 'BCD 00050000 'E",
            "[A] damage:42 damage:43440005000045"),
        flat(
            "a length is too long",
            V,
            "00080000 'AB 00080000 'CDEF",
            "damage:41420008 damage:000043444546"),
        flat(
            "a descriptor has lost its zeros",
            V,
            "00050000 'A 00057777 'B 00050000 'C",
            "[A] damage:00057777420005000043"),
        flat("blanks follow the last record", V, "00050000 'A 20*5", "[A] damage:2020202020"),
        flat(
            "a record has lost a byte",
            VB,
            "00120000 00070000 'AC 00070000 'DEF" + CD,
            "damage:414300 damage:07000044454600 damage:0a0000000600004344"),
        tape(
            "a length leaves a scrap",
            VB,
            "000A0000 00050000 'AB |" + CD,
            "damage:41 damage:42 [CD]"),
        flat("a file is cut", V, "00050000 'A 00090000 'B", "[A] damage:0009000042"),
        flat("a segment is no record", V, "00050100 'A", "damage:0005010041"),
        flat(
            "a record exceeds the length",
            V + ", length: 1 bytes",
            "00050000 'A 00060000 'BC",
            "[A] damage:000600004243"),
        tape("a tape has block descriptors", V, AB + "|" + CD, "[AB] [CD]"),
        tape(
            "unless it is said not to",
            V + ", block-descriptors: false",
            "00050000 'A 00050000 'B | 00050000 'C",
            "[A] [B] [C]"));
  }

  private static List<Example> blocked() {
    return List.of(
        flat(
            "blocks hold records",
            VB,
            "000F0000 00060000 'AB 00050000 'C 00040000" + CD,
            "[AB] [C] [CD]"),
        flat("a descriptor is extended", VB, "8000000A 00060000 'AB" + CD, "[AB] [CD]"),
        flat(
            "a bad record costs its block's rest",
            VB,
            "000F0000 00050000 'A 00FF0000 'BC" + CD,
            "[A] damage:00ff00004243 [CD]"),
        flat(
            "a bad block costs the file's rest",
            VB,
            AB + "000A00FF 00060000 'XY" + CD,
            "[AB] damage:000a00ff000600005859000a0000000600004344"),
        flat(
            "a block too long swallows no other",
            VB,
            "70000000 00060000 'AB" + CD,
            "[AB] damage:000a0000000600004344"),
        flat(
            "a file is cut in a block",
            VB,
            "00100000 00060000 'AB 00060000 'C",
            "[AB] damage:0006000043"),
        tape(
            "a bad descriptor costs its block",
            VB,
            AB + "| 000B0000 00060000 'XY |" + CD,
            "[AB] damage:000b0000000600005859 [CD]"),
        tape("a bad block costs its records", VB, "!" + AB + "|" + CD, "bad-block:4142 [CD]"),
        tape("a short block is padded", VB, AB + "80*8 |" + CD, "[AB] [CD]"));
  }

  private static List<Example> spanned() {
    String first = "000E0000 00050000 'A 00050100 'B |";
    String middle = "00090000 00050300 'C |";
    String last = "000E0000 00050200 'D 00050000 'E";
    return List.of(
        tape("segments are joined", VBS, first + middle + last, "[A] [BCD] [E]"),
        flat("segments are joined", VBS, first + middle + last, "[A] [BCD] [E]"),
        tape("a middle block is bad", VBS, first + "!" + middle + last, "[A] bad-block:424344 [E]"),
        tape(
            "a middle block is broken",
            VBS,
            first + "00090000 00770300 'C |" + last,
            "[A] damage:42 damage:0077030043 damage:44 [E]"),
        tape("a last segment is missing", VBS, first + CD, "[A] damage:42 [CD]"),
        tape(
            "a record stops at a tape mark",
            VBS,
            first + "= |" + last,
            "[A] damage:42 damage:44 [E]"),
        flat(
            "blocks are there", "framing: vs", "00090000 00050100 'A 00090000 00050200 'B", "[AB]"),
        flat(
            "blocks are not there",
            "framing: vs",
            "00050100 'A 00050200 'B 00050000 'C",
            "[AB] [C]"));
  }

  private static List<Example> ansi() {
    return List.of(
        tape(
            "circumflexes pad",
            "framing: ansi-d",
            "'0006AB00040005^^^ | '0005C^^^^^^",
            "[AB] [] [^] [C]"),
        flat("circumflexes pad", "framing: ansi-d", "'0006AB^^^0005C^", "[AB] [C]"),
        tape(
            "a length is no number",
            "framing: ansi-d",
            "'0005A^005B | '0005C",
            "[A] damage:5e30303542 [C]"),
        tape(
            "a length is too short",
            "framing: ansi-d",
            "'0005AB0005C | '0005D",
            "damage:41 damage:423030303543 [D]"),
        tape(
            "a digit is damaged",
            "framing: ansi-d",
            "'0005A00x5B0005C",
            "[A] damage:30307835423030303543"),
        tape(
            "a length leaves out itself",
            "framing: ansi-d",
            "'0003A | '0005C",
            "damage:3030303341 [C]"),
        tape(
            "segments are joined",
            "framing: ansi-s",
            "'00006A10006B^^ | '20006C | '30006D00005",
            "[A] [BCD] []"),
        tape(
            "an indicator is unknown",
            "framing: ansi-s",
            "'40006A | '00006B",
            "damage:343030303641 [B]"));
  }
}
