package dev.unreel.transforms.encode;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.decode.RecordDecoder;
import dev.unreel.transforms.encode.adapt.AvroAdapter;
import dev.unreel.transforms.encode.adapt.FieldMap;
import dev.unreel.transforms.encode.adapt.RecordAdapter;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.DecoderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the adapter of Avro binary against that of objects. */
class AvroAdapterTest {
  private static final Pattern TYPE = Pattern.compile("type: '[^']*'");

  private static final List<String> OTHER_TYPES =
      List.of("int(64)", "packed(18,4)", "zoned(9,1)", "packed(25)", "char(40)", "float(double)");

  @ParameterizedTest
  @CsvSource({"ibm, ibm", "ibm, multics", "multics, ibm", "pdp10, vax", "modern, univac1100"})
  void randomLayoutsAreAdaptedAsObjectsAre(String from, String to) throws IOException {
    Random random = new Random((from + to).hashCode());
    int planned = 0;
    for (int i = 0; i < 120; i++) {
      String source = new RandomLayout(random).descriptor(from);
      String target =
          TYPE.matcher(source.replace("machine: " + from, "machine: " + to))
              .replaceAll(
                  type ->
                      random.nextInt(3) > 0
                          ? type.group()
                          : "type: '" + OTHER_TYPES.get(random.nextInt(OTHER_TYPES.size())) + "'");
      try {
        planned += compare(source, target, FieldMap.BY_NAME, random);
      } catch (DescriptorException notOnThisMachine) {
        continue;
      }
    }
    assertThat(planned, greaterThan(400));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      a: char(1), b: 'packed(1,1)'          | b: 'zoned(4,2)', a: char(3)                             | a | ? |
      a: char(1), b: 'packed(1,1)'          | b: uint(8)                                              | b | 7 |
      g: {fields: [a: packed(1), b: char(1)]} | b: char(2), a: 'packed(5,2)', c: char(2)              | c |   | hi
      g_a: packed(1), g_b: char(1)          | t: uint(8), g: {when: t = 1, fields: [a: packed(3), b: char(1)]} | | |
      a: char(1), b: uint(1)                | b: uint(8), a: {type: char(2), when: b = 1}             |   |   |
      a: {occurs: 2, fields: [x: packed(1), y: {type: char(1), occurs: 2}]} | a: {occurs: 2, fields: [y: {type: char(2), occurs: 2}, x: zoned(3)]} | x | 0 |
      """)
  void defaultsConstantsAndGroupsAreMatchedAsForObjects(
      String source, String target, String ruled, String fallback, String constant)
      throws IOException {
    FieldMap map =
        ruled == null
            ? FieldMap.BY_NAME
            : new FieldMap(
                List.of(
                    new FieldMap.Rule(ruled, null, constant, fallback, new Location("map", 1))));
    String descriptor = "record: {fields: [%s]}";
    Random random = new Random(source.hashCode());
    int planned = 0;
    for (int i = 0; i < 30; i++) {
      planned += compare(descriptor.formatted(source), descriptor.formatted(target), map, random);
    }
    assertThat(planned, greaterThan(3));
  }

  /** Gives the count of records that were written by a plan. */
  private static int compare(String source, String target, FieldMap map, Random random)
      throws IOException {
    Layout layout = Descriptor.parse(source).layout();
    Schema schema = AvroTypes.of(layout);
    RecordDecoder decoder = RecordDecoder.of(layout);
    Layout wanted = Descriptor.parse(target).layout();
    RecordAdapter objects = RecordAdapter.of(wanted, map);
    RecordAdapter quick = RecordAdapter.of(wanted, map);
    AvroAdapter binary = quick.forBinary(schema);
    int planned = 0;
    for (int i = 0; i < 16; i++) {
      AvroBuffer avro = new AvroBuffer();
      byte[] data = randomBytes(Bits.bytesFor(layout.size().least() + 300), i % 2 == 0, random);
      try {
        decoder.decode(data, 0, data.length * 8L, avro);
      } catch (InvalidRecordException e) {
        continue;
      }
      int end = binary.adapt(avro.array(), 0, avro.size());
      if (end == AvroAdapter.UNUSUAL) {
        continue;
      }
      Object record =
          new GenericDatumReader<>(schema)
              .read(null, DecoderFactory.get().binaryDecoder(avro.array(), 0, avro.size(), null));
      String context = source + "\n" + target + "\n" + record;
      AvroBuffer tagged = binary.tagged();
      String expected = outcome(out -> objects.encode(record, out));
      assertThat(context, end, is(avro.size()));
      assertThat(
          context,
          outcome(out -> quick.encoder().encode(tagged.array(), 0, tagged.size(), out)),
          is(expected));
      assertThat(context, quick.encoder().takeRemarks(), is(objects.encoder().takeRemarks()));
      planned += expected.equals("refused") ? 0 : 1;
    }
    return planned;
  }

  /** Where they are {@code likely}, blanks, digits and signs make valid and null values common. */
  private static byte[] randomBytes(int count, boolean likely, Random random) {
    byte[] usual = {0x40, 0x00, 0x1C, 0x2D, (byte) 0xF1, (byte) 0xC2, 0x12};
    byte[] data = new byte[count];
    random.nextBytes(data);
    for (int i = 0; likely && i < count; i++) {
      data[i] = usual[random.nextInt(usual.length)];
    }
    return data;
  }

  private static String outcome(Consumer<BitBuffer> encoding) {
    BitBuffer out = new BitBuffer();
    try {
      encoding.accept(out);
      return out.size() + " " + HexFormat.of().formatHex(out.toByteArray());
    } catch (UnfitRecordException e) {
      return "refused";
    }
  }
}
