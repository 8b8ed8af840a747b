package dev.unreel.transforms.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.DescriptorCopy;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.transforms.account.BadRecordException;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.output.OutputDecoder;
import dev.unreel.transforms.output.SourceRecord;
import dev.unreel.transforms.record.RecordCodec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;

/** Takes a descriptor as far as it goes: to its layout, its Avro schema some records and back. */
final class Exercise {
  static final String DESCRIPTOR = "descriptor.yaml";

  private static final Pattern HEADING = Pattern.compile("\n=== ([\\w.]+)\n");
  private static final int RECORD_BYTES = 160;

  private Exercise() {}

  /** The files in an input. Each but the first follows a line such as {@code === member.cpy}. */
  static Map<String, String> files(byte[] input, String first) {
    String text = new String(input, ISO_8859_1);
    Map<String, String> files = new HashMap<>();
    String name = first;
    int start = 0;
    for (Matcher heading = HEADING.matcher(text); heading.find(); start = heading.end()) {
      files.put(name, text.substring(start, heading.start() + 1));
      name = heading.group(1);
    }
    files.put(name, text.substring(start));
    return files;
  }

  /** Bytes as a YAML string. */
  static String quoted(byte[] text) {
    return "'" + new String(text, ISO_8859_1).replace("'", "''") + "'";
  }

  static void run(String descriptor) throws IOException {
    run(Map.of(DESCRIPTOR, descriptor));
  }

  /** The descriptor among these files, which are all that it can read. */
  static Descriptor load(Map<String, String> files) {
    return Descriptor.of(new DescriptorCopy(DESCRIPTOR, files, List.of()));
  }

  static void run(Map<String, String> files) throws IOException {
    Descriptor descriptor;
    try {
      descriptor = load(files);
    } catch (DescriptorException refused) {
      return;
    }
    Schema schema = new Schema.Parser().parse(descriptor.avroSchema().toString());
    OutputDecoder decoder = new OutputDecoder(descriptor);
    for (byte[] record : records(files.hashCode())) {
      try {
        decoder.decode(SourceRecord.of(record), new Checker(schema));
      } catch (BadRecordException asTheDescriptorAsks) {
        return;
      }
    }
    if (descriptor.outputs().whole().edits().isEmpty()
        && descriptor.layout().size().least() <= RECORD_BYTES * 8) {
      encodeAgain(descriptor, files.hashCode());
    }
  }

  private static void encodeAgain(Descriptor descriptor, int seed) {
    RecordCodec codec;
    try {
      codec = RecordCodec.of(descriptor);
    } catch (IllegalArgumentException needsAFile) {
      return;
    }
    for (byte[] record : records(seed)) {
      try {
        codec.decodeAll(record, 0, record.length * 8L).stream()
            .findFirst()
            .ifPresent(codec::encode);
      } catch (BadRecordException | DescriptorException refused) {
        // A record may be invalid, and some layouts can only be read.
      }
    }
  }

  private static List<byte[]> records(int seed) {
    List<byte[]> records = new ArrayList<>();
    for (int fill : new int[] {0x00, 0x01, 0xF1, 0xFF}) {
      byte[] record = new byte[RECORD_BYTES];
      Arrays.fill(record, (byte) fill);
      records.add(record);
    }
    Random random = new Random(seed);
    byte[] noise = new byte[random.nextInt(RECORD_BYTES)];
    random.nextBytes(noise);
    records.add(noise);
    return records;
  }

  /** Demands that each record is just one value of its schema. */
  private record Checker(Schema schema) implements OutputDecoder.Sink {
    @Override
    public void record(int output, AvroBuffer avro) throws IOException {
      BinaryDecoder in = DecoderFactory.get().binaryDecoder(avro.array(), 0, avro.size(), null);
      GenericDatumReader.skip(schema, in);
      if (!in.isEnd()) {
        throw new AssertionError("a record is longer than its schema");
      }
    }

    @Override
    public void reject(Reject reject) {}
  }
}
