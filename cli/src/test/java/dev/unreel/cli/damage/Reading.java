package dev.unreel.cli.damage;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.greaterThanOrEqualTo;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThanOrEqualTo;

import dev.unreel.connector.input.LocalInput;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RangePlanner;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.output.OutputDecoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One file, read range by range without Beam. It keeps its own count of the bits that it sees. */
final class Reading implements OutputDecoder.Sink {
  /** Each record as Avro binary. */
  final List<ByteBuffer> records = new ArrayList<>();

  final Ledger ledger;
  long rejects;
  private long bits;
  private long lastOffset;

  /** Reads, and checks that records, rejects and overhead add up to the file. */
  Reading(Descriptor descriptor, Path file, long splitBytes) throws IOException {
    List<Range> ranges = new ArrayList<>();
    ledger =
        RangePlanner.plan(descriptor, LocalInput.of(file), splitBytes, ranges::add).orElseThrow();
    OutputDecoder decoder = new OutputDecoder(descriptor);
    for (Range range : ranges) {
      try (RecordScanner scanner = RecordScanner.open(descriptor, range)) {
        while (scanner.advance()) {
          assertThat(scanner.provenance().bitOffset(), is(greaterThanOrEqualTo(lastOffset)));
          lastOffset = scanner.provenance().bitOffset();
          long before = rejects;
          decoder.decode(scanner.source(), this);
          bits += rejects == before ? scanner.record().storedBits() : 0;
        }
      }
    }
    assertThat(lastOffset, is(lessThanOrEqualTo(Files.size(file) * 8)));
    assertThat(ledger.overhead().values(), everyItem(is(greaterThan(0L))));
    assertThat(
        bits + ledger.overhead().values().stream().mapToLong(n -> n).sum(),
        is(Files.size(file) * 8));
  }

  @Override
  public void record(int output, AvroBuffer avro) {
    records.add(ByteBuffer.wrap(Arrays.copyOf(avro.array(), avro.size())));
  }

  @Override
  public void reject(Reject reject) {
    assertThat((long) reject.raw().length, is((reject.bitLength() + 7) / 8));
    rejects++;
    bits += reject.bitLength();
  }
}
