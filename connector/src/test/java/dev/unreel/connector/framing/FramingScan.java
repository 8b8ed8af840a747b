package dev.unreel.connector.framing;

import dev.unreel.connector.input.LocalInput;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RangePlanner;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What scanning an input found.
 *
 * @param records as {@link Example#expected} shows them
 * @param places each record's number, offset and any reason for its rejection
 * @param bits of records, rejects and overhead together
 */
record FramingScan(List<String> records, List<String> places, long bits, List<String> warnings) {
  static FramingScan whole(Descriptor descriptor, Path file) throws IOException {
    return of(descriptor, List.of(Range.whole(LocalInput.of(file))), null, false);
  }

  /** A trace makes the framer take every record with all its checks. */
  static FramingScan careful(Descriptor descriptor, Path file) throws IOException {
    return of(descriptor, List.of(Range.whole(LocalInput.of(file))), null, true);
  }

  static FramingScan split(Descriptor descriptor, Path file, long splitBytes) throws IOException {
    List<Range> ranges = new ArrayList<>();
    Ledger ledger =
        RangePlanner.plan(descriptor, LocalInput.of(file), splitBytes, ranges::add).orElseThrow();
    return of(descriptor, ranges, ledger, false);
  }

  private static FramingScan of(
      Descriptor descriptor, List<Range> ranges, @Nullable Ledger planned, boolean traced)
      throws IOException {
    List<String> records = new ArrayList<>();
    List<String> places = new ArrayList<>();
    Ledger ledger = planned;
    long bits = 0;
    for (Range range : ranges) {
      try (RecordScanner scanner = RecordScanner.open(descriptor, range)) {
        if (traced) {
          scanner.record().startTrace();
        }
        while (scanner.advance()) {
          RawRecord record = scanner.record();
          Reject reject = scanner.reject();
          records.add(reject == null ? text(record, descriptor.machine().charset()) : show(reject));
          places.add(
              scanner.provenance().record()
                  + "@"
                  + record.inputBit()
                  + (reject == null ? "" : " " + reject.fault().reason()));
          bits += record.storedBits();
        }
        ledger = planned != null ? planned : scanner.ledger();
      }
    }
    bits +=
        Objects.requireNonNull(ledger).overhead().values().stream()
            .mapToLong(Long::longValue)
            .sum();
    return new FramingScan(records, places, bits, ledger.warnings());
  }

  private static String text(RawRecord record, CharacterSet charset) {
    StringBuilder text = new StringBuilder("[");
    for (long i = 0; i < charset.codesIn(record.bits()); i++) {
      int code = (int) Bits.get(record.data(), record.at() + charset.offset(i), charset.bits());
      int character = charset.character(code);
      text.append(character >= ' ' ? Character.toString(character) : "<" + code + ">");
    }
    return text + "]";
  }

  private static String show(Reject reject) {
    return Names.key(reject.fault().kind().name()) + ":" + HexFormat.of().formatHex(reject.raw());
  }
}
