package dev.unreel.pipelines.verify;

import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.ReadDriver;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.pipelines.report.Verification;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.decode.RecordDecoder;
import dev.unreel.transforms.encode.UnfitRecordException;
import dev.unreel.transforms.output.OutputDecoder;
import dev.unreel.transforms.output.OutputEncoder;
import dev.unreel.transforms.output.SourceRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decodes the records of one range, encodes them again, and compares the bits. */
final class RangeProof implements OutputDecoder.Sink, ReadDriver.Observer {
  static final int MOST_PLACES = 10;

  private static final int SHOWN_BYTES = 8;

  private final VerifySubject subject;
  private final Layout layout;
  private final OutputEncoder encoder;
  private final RecordDecoder decoder;
  private final List<RecordSummer> summers;
  private final BitBuffer encoded = new BitBuffer();
  private final AvroBuffer decoded = new AvroBuffer();
  private final Map<Verification.Verdict, Long> counts = new EnumMap<>(Verification.Verdict.class);
  private final List<Verification.Place> places = new ArrayList<>();
  private int output;

  RangeProof(VerifySubject subject) {
    this.subject = subject;
    layout = subject.descriptor().layout();
    encoder = new OutputEncoder(subject.descriptor());
    decoder = RecordDecoder.of(layout);
    summers = IntStream.range(0, subject.outputs().size()).mapToObj(subject::summer).toList();
  }

  void run(int input, Range range, Consumer<VerifyTask> results) throws IOException {
    ReadDriver driver = new ReadDriver(subject.descriptor());
    driver.read(range, this, this);
    if (range.isWhole()) {
      results.accept(new VerifyTask.Scanned(input, driver.ledger()));
    }
    results.accept(
        new VerifyTask.Compared(
            input,
            range.index(),
            driver.totals(),
            counts,
            places,
            summers.stream().map(RecordSummer::sums).toList()));
  }

  @Override
  public void after(RecordScanner scanner, long records) {
    if (encoder.rows() > 0) {
      counts.merge(compare(scanner.source()), (long) encoder.rows(), Long::sum);
    }
    encoder.clear();
  }

  @Override
  public void record(int chosen, AvroBuffer avro) {
    output = chosen;
    summers.get(chosen).add(avro);
    encoder.addRow().writeFixed(avro.array(), 0, avro.size());
  }

  /** The decoder's totals count it. */
  @Override
  public void reject(Reject reject) {}

  private Verification.Verdict compare(SourceRecord source) {
    encoded.setSize(0);
    decoded.setSize(0);
    try {
      encoder.encode(output, source.encodedLength(), encoded);
      long bit = firstDifference(source);
      if (bit < 0) {
        return Verification.Verdict.IDENTICAL;
      }
      decoder.decode(encoded.array(), 0, encoded.size(), encoder.kind(), decoded);
      AvroBuffer values = encoder.values();
      boolean equal =
          Arrays.equals(values.array(), 0, values.size(), decoded.array(), 0, decoded.size());
      return tell(
          equal ? Verification.Verdict.EQUAL_IN_VALUE : Verification.Verdict.DIFFERENT,
          source,
          () -> describe(source, bit));
    } catch (UnfitRecordException | InvalidRecordException e) {
      return tell(
          Verification.Verdict.DIFFERENT, source, () -> "it cannot be encoded: " + e.getMessage());
    }
  }

  private Verification.Verdict tell(
      Verification.Verdict verdict, SourceRecord source, Supplier<String> detail) {
    if (counts.getOrDefault(verdict, 0L) < MOST_PLACES) {
      places.add(new Verification.Place(verdict, source.provenance().toString(), detail.get()));
    }
    return verdict;
  }

  /** The first bit that differs or that only one of the two has; -1 if there is none. */
  private long firstDifference(SourceRecord source) {
    long common = Math.min(source.bits(), encoded.size());
    byte[] data = source.data();
    long start = source.at();
    for (long at = 0; at < common; at += 56) {
      int bits = (int) Math.min(56, common - at);
      long other = Bits.get(data, start + at, bits) ^ Bits.get(encoded.array(), at, bits);
      if (other != 0) {
        return at + Long.numberOfLeadingZeros(other) - (Long.SIZE - bits);
      }
    }
    return source.bits() == encoded.size() ? -1 : common;
  }

  private String describe(SourceRecord source, long bit) {
    if (bit == Math.min(source.bits(), encoded.size())) {
      return "it has %d bits, and its values give %d".formatted(source.bits(), encoded.size());
    }
    int unit = layout.machine().byteBits();
    long from = bit - bit % unit;
    long bits = Math.min((long) SHOWN_BYTES * unit, Math.min(source.bits(), encoded.size()) - from);
    String fields =
        layout.fields().stream()
            .filter(field -> field.type() != null && field.isOutput() && holds(field, bit))
            .map(Field::name)
            .collect(Collectors.joining(" or "));
    return "from byte %d%s it has %s, and its values give %s"
        .formatted(
            from / unit + 1,
            fields.isEmpty() ? "" : ", in " + fields + ",",
            Bits.show(source.data(), source.at() + from, bits, unit),
            Bits.show(encoded.array(), from, bits, unit));
  }

  private static boolean holds(Field field, long bit) {
    long within = bit - field.offset().least();
    return field.offset().isFixed() && within >= 0 && within < field.size().least();
  }
}
