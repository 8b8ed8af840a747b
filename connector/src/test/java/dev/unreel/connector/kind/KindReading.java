package dev.unreel.connector.kind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.connector.input.LocalInput;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RangePlanner;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.account.Totals;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.output.OutputDecoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.DecoderFactory;

/**
 * What comes of reading a file range by range: each record or reject as a line, and the account.
 */
final class KindReading implements OutputDecoder.Sink {
  final List<String> lines = new ArrayList<>();
  final Totals totals = new Totals();
  final List<String> warnings;

  private final Schema schema;

  KindReading(Descriptor descriptor, Path file, long splitBytes) throws IOException {
    schema = descriptor.avroSchema();
    List<Range> ranges = new ArrayList<>();
    Ledger ledger =
        RangePlanner.plan(descriptor, LocalInput.of(file), splitBytes, ranges::add).orElseThrow();
    OutputDecoder decoder = new OutputDecoder(descriptor);
    for (Range range : ranges) {
      try (RecordScanner scanner = RecordScanner.open(descriptor, range)) {
        while (scanner.advance()) {
          decoder.decode(scanner.source(), this);
        }
      }
      totals.add(decoder.takeTotals());
    }
    warnings = ledger.warnings();
    long overhead = ledger.overhead().values().stream().mapToLong(Long::longValue).sum();
    assertThat(
        totals.recordBits() + totals.filteredBits() + totals.rejectBits() + overhead,
        is(Files.size(file) * 8));
  }

  /**
   * Writes a flat file; or a SIMH tape, if blocks are parted by / and files by |. ! marks a bad
   * block.
   */
  static Path write(Path file, String text) throws IOException {
    if (!text.matches("(?s).*[/|].*")) {
      return Files.writeString(file, text);
    }
    ByteBuffer tape = ByteBuffer.allocate(text.length() * 12 + 8).order(ByteOrder.LITTLE_ENDIAN);
    for (String blocks : text.split("\\|", -1)) {
      for (String block : blocks.split("/", -1)) {
        byte[] data = block.replace("!", "").getBytes(UTF_8);
        int length = data.length | (block.startsWith("!") ? Integer.MIN_VALUE : 0);
        tape.putInt(length).put(data).put(new byte[data.length % 2]).putInt(length);
      }
      tape.putInt(0);
    }
    return Files.write(file, Arrays.copyOf(tape.array(), tape.position() + 4));
  }

  @Override
  public void record(int output, AvroBuffer avro) throws IOException {
    Object record =
        new GenericDatumReader<>(schema)
            .read(null, DecoderFactory.get().binaryDecoder(avro.array(), 0, avro.size(), null));
    lines.add(
        record
            .toString()
            .replaceAll("\"\\w+\": null(, )?|\"[^\"]*(?=#)|[\" ]", "")
            .replaceAll("^\\{|,?}$", ""));
  }

  @Override
  public void reject(Reject reject) {
    lines.add(Names.key(reject.fault().kind().name()) + "!" + new String(reject.raw(), UTF_8));
  }
}
