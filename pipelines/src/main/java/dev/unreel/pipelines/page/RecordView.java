package dev.unreel.pipelines.page;

import dev.unreel.pipelines.inspect.sample.Glyphs;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.pipelines.inspect.sample.TrialRead;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.FieldTracer;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bits of a few records, coloured by field. A field shows its value on hover or focus. */
final class RecordView {
  private static final int MOST_FIELDS = 400;
  private static final int MOST_BYTES = 48;
  private static final int COLOURS = 6;

  private final Machine machine;
  private final Html page;

  private RecordView(Machine machine, Html page) {
    this.machine = machine;
    this.page = page;
  }

  /** Shows the first two records that are read, and the first that is not. */
  static void write(TrialRead trial, Html page) {
    List<TrialRead.Specimen> chosen =
        Stream.concat(
                trial.specimens().stream().filter(one -> !one.rejected()).limit(2),
                trial.specimens().stream().filter(TrialRead.Specimen::rejected).limit(1))
            .toList();
    if (chosen.isEmpty()) {
      return;
    }
    page.section("record", "A record's bits")
        .note("Point at a field, or tab to it, for its value.");
    RecordView view = new RecordView(trial.descriptor().machine(), page);
    for (int i = 0; i < chosen.size(); i++) {
      TrialRead.Specimen one = chosen.get(i);
      page.open("details", i == 0 || one.rejected() ? new Object[] {"open", ""} : new Object[0]);
      page.element(
          "summary",
          Plurals.format(
              "Record %,d%s", one.provenance().record(), one.rejected() ? ", rejected" : ""));
      view.record(one);
      page.close();
    }
    page.close();
  }

  /** A decoded value in words. */
  static String show(@Nullable Object value, int most) {
    if (value instanceof ByteBuffer bytes) {
      byte[] start = new byte[Math.min(bytes.remaining(), most)];
      bytes.duplicate().get(start);
      return Glyphs.of(HexFormat.of().withUpperCase().formatHex(start), most);
    }
    return value instanceof CharSequence
        ? "\"" + Glyphs.of(value.toString(), most) + "\""
        : Glyphs.of(
            value instanceof BigDecimal exact ? exact.toPlainString() : String.valueOf(value),
            most);
  }

  private void record(TrialRead.Specimen specimen) {
    SampledRecord row = specimen.row();
    page.open("div", "class", "bits");
    long reach = 0;
    int count = 0;
    for (FieldTracer.Sighting one : specimen.sightings().stream().limit(MOST_FIELDS).toList()) {
      gap(row, reach, one.at());
      boolean valid = one.problem().isEmpty();
      page.open(
          "span", "class", "field " + (valid ? "f" + count++ % COLOURS : "invalid"), "tabindex", 0);
      page.element("b", one.field().name()).element("code", numerals(row, one.at(), one.bits()));
      page.open("span", "class", "value", "role", "tooltip");
      page.text(valid ? one.field().path() + " = " + show(one.value(), 200) : one.problem());
      page.element("i", one.field().spelling() + " at " + Plurals.quantity(one.at(), machine));
      page.close().close();
      reach = Math.max(reach, one.at() + one.bits());
    }
    gap(row, reach, row.bits());
    page.close();
  }

  private void gap(SampledRecord row, long from, long to) {
    if (from < Math.min(to, row.bits())) {
      page.open("span", "class", "field unread").element("b", "other");
      page.element("code", numerals(row, from, to - from)).close();
    }
  }

  /** In bytes where it is whole bytes, and else bit by bit. */
  private String numerals(SampledRecord row, long at, long bits) {
    int cell = machine.byteBits() == 7 ? machine.wordBits() : machine.byteBits();
    SampledRecord part = row.part(at, Math.min(bits, (long) MOST_BYTES * cell));
    String shown =
        bits % cell != 0 && bits <= 64
            ? Arrays.stream(part.cells(1))
                .mapToObj(String::valueOf)
                .collect(Collectors.joining("", "0b", ""))
            : Bits.show(part.data(), 0, part.bits(), cell == 36 ? 18 : cell == 12 ? 6 : cell);
    return shown + (part.bits() < bits ? " …" : "");
  }
}
