package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;

import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  private static final String IBM_PAYROLL =
      """
      storage: {framing: vb, labels: ibm}
      record:
        fields: [ID: packed(11), NAME: char(14), SALARY: 'packed(9,2)', ADJUSTMENT: 'zoned(7,2)', GRADE: int(16),
          BALANCE: 'packed(9,2)', LEAVE: 'packed(5,1)', BONUS: 'packed(7,2)', RATE: float(ibm-double),
          EXPOSURE: float(ibm-double), TOTAL: float(extended), SHIFT: int(8), HOURS: 'packed(13,4)', SERIAL: packed(23)]
      """;

  @TempDir Path folder;

  @Test
  void payrollGoesToAnIbmTapeAndBack() throws IOException {
    Case payroll = new Case(Outside.shared("corpus/multics-payroll"));
    String multics = payroll.descriptor().toString();
    String ibm = file("ibm.yaml", IBM_PAYROLL);
    CommandRun there =
        CommandRun.unreel(
            "convert",
            payroll.input().toString(),
            "-d",
            multics,
            "--to",
            ibm,
            "-o",
            path("ibm.aws"));
    assertThat(there.err(), there.status(), is(3));
    assertThat(there.err(), containsString("EXPOSURE is float(ibm-double), but the value is too"));
    CommandRun back =
        CommandRun.unreel(
            "convert", path("ibm.aws"), "-d", ibm, "--to", multics, "-o", path("back.dat"));
    assertThat(back.err(), back.status(), is(0));

    // IBM's long floats run from 16^-65 to 16^63, and unnormalised in steps of 16^-78.
    List<String> fitting = new ArrayList<>();
    List<String> original = exactly(payroll.input().toString(), multics);
    for (int i = 0; i < original.size(); i++) {
      double exposure =
          Math.abs(
              Double.parseDouble(
                  payroll.expected().get(i).replaceFirst(".*\"exposure\":([^,]*),.*", "$1")));
      if (exposure < 0x1p252 && (exposure >= 0x1p-260 || exposure % 0x1p-312 == 0)) {
        fitting.add(original.get(i));
      }
    }
    assertThat(fitting.size(), lessThan(original.size()));
    assertThat(exactly(path("back.dat"), multics), is(fitting));
  }

  @Test
  void aMapRenamesAndSuppliesFields() throws IOException {
    String source =
        file(
            "source.yaml",
            "{machine: modern, record: {fields: [id: zoned(2), pay: {fields: [extra: zoned(1)]}]}}");
    String target =
        file("target.yaml", "record: {fields: [EMP: packed(3), REGION: char(2), BONUS: uint(8)]}");
    String input = file("input.dat", "12734 ");
    CommandRun refused =
        CommandRun.unreel("convert", input, "-d", source, "--to", target, "-o", path("out.dat"));
    assertThat(refused.status(), is(2));
    assertThat(refused.err(), containsString("REGION has no source"));

    String map =
        file("map.yaml", "{EMP: id, REGION: {value: NE}, BONUS: {from: pay.extra, default: 9}}");
    CommandRun run =
        CommandRun.unreel(
            "convert", input, "-d", source, "--to", target, "--map", map, "-o", path("out.dat"));
    assertThat(run.err(), run.status(), is(0));
    assertThat(
        HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("out.dat"))),
        is("012cd5c507034cd5c509"));
  }

  @Test
  void aFloatKeepsTheSignOfItsZero() throws IOException {
    String source =
        file(
            "source.yaml",
            "record: {fields: [a: float(single), b: float(single), c: float(single)]}");
    String target =
        file(
            "target.yaml",
            "record: {fields: [a: float(ieee-double), b: float(ieee-single), c: uint(8)]}");
    Files.write(folder.resolve("in.dat"), HexFormat.of().parseHex("800000000000000080000000"));
    CommandRun run =
        CommandRun.unreel(
            "convert", path("in.dat"), "-d", source, "--to", target, "-o", path("out.dat"));
    assertThat(run.err(), run.status(), is(0));
    assertThat(
        HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("out.dat"))),
        is("8000000000000000" + "00000000" + "00"));
  }

  private static List<String> exactly(String input, String descriptor) {
    return CommandRun.unreel("read", input, "-d", descriptor, "--set", "record.exact-floats=true")
        .out()
        .lines()
        .toList();
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }
}
