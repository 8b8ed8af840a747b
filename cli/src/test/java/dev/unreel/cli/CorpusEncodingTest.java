package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.connector.input.LocalInput;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.schemas.Descriptor;
import dev.unreel.testing.Outside;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.decode.RecordDecoder;
import dev.unreel.transforms.encode.RecordEncoder;
import dev.unreel.transforms.output.SourceRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorpusEncodingTest {
  @ParameterizedTest
  @ValueSource(strings = {"card-accounts", "card-transactions"})
  void cleanRecordsEncodeToTheirBitsWithNoResidue(String name) throws IOException {
    Case corpus = new Case(Outside.shared("corpus/" + name));
    Descriptor descriptor = Descriptor.load(corpus.descriptor());
    RecordDecoder decoder = RecordDecoder.of(descriptor.layout());
    RecordEncoder encoder = RecordEncoder.of(descriptor.layout());
    BitBuffer out = new BitBuffer();
    try (RecordScanner scanner =
        RecordScanner.open(descriptor, Range.whole(LocalInput.of(corpus.input())))) {
      while (scanner.advance()) {
        SourceRecord record = scanner.source();
        AvroBuffer avro = new AvroBuffer();
        decoder.decode(record.data(), record.at(), record.bits(), avro);
        encoder.encode(avro.array(), 0, avro.size(), out);
      }
    }
    assertThat(Arrays.mismatch(out.toByteArray(), Files.readAllBytes(corpus.input())), is(-1));
  }
}
