package dev.unreel.pipelines.verify;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.ReadDriver;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.pipelines.format.RecordWriter;
import dev.unreel.pipelines.lossless.PartSequence;
import dev.unreel.pipelines.report.Verification;
import dev.unreel.schemas.kind.DerivedField;
import dev.unreel.schemas.kind.Output;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.output.OutputDecoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;

/**
 * Names the records in which a folder differs from the input, once their hashes show that it does.
 */
final class DifferenceFinder {
  private static final int MOST_NAMED = 20;
  private static final int MOST_FIELDS = 5;

  final Map<String, Long> counts = new TreeMap<>();
  final List<Verification.Finding> findings = new ArrayList<>();
  boolean complete = true;

  private final VerifySubject subject;
  private final List<Input> inputs;

  private interface Visitor {
    void visit(long index, AvroBuffer record, Supplier<String> place) throws IOException;
  }

  private record Sample(String place, JsonNode values) {}

  DifferenceFinder(VerifySubject subject, List<Input> inputs) {
    this.subject = subject;
    this.inputs = inputs;
  }

  void add(Verification.Finding finding) {
    counts.merge(finding.kind(), 1L, Long::sum);
    findings.add(finding);
  }

  /** Reads both sides once to line them up, and once more to name what differs. */
  void examine(int output) throws IOException {
    List<RecordAlignment.Difference> all;
    try (HashFile input = new HashFile();
        HashFile folder = new HashFile()) {
      RecordSummer summer = subject.summer(output);
      readInputs(output, (index, record, place) -> input.add(summer.add(record)));
      readFolder(output, (index, record, place) -> folder.add(summer.add(record)));
      input.finish();
      folder.finish();
      RecordAlignment alignment = new RecordAlignment(input, folder);
      all = alignment.differences();
      complete &= alignment.isComplete();
    }
    all.forEach(difference -> counts.merge(difference.kind(), 1L, Long::sum));
    List<RecordAlignment.Difference> first = all.subList(0, Math.min(all.size(), MOST_NAMED));
    Schema schema = subject.outputs().get(output).schema();
    Map<Long, Sample> read = new HashMap<>();
    Map<Long, Sample> held = new HashMap<>();
    readInputs(
        output, sampler(schema, first.stream().map(RecordAlignment.Difference::input), read));
    readFolder(
        output, sampler(schema, first.stream().map(RecordAlignment.Difference::folder), held));
    for (RecordAlignment.Difference difference : first) {
      Sample one = read.get(difference.input());
      Sample other = held.get(difference.folder());
      List<String> changes = new ArrayList<>();
      if (one != null && other != null) {
        compare("", one.values(), other.values(), changes);
      }
      findings.add(
          new Verification.Finding(
              difference.kind(),
              one == null ? null : one.place(),
              other == null ? null : other.place(),
              changes.stream().limit(MOST_FIELDS).collect(Collectors.joining("; "))
                  + (changes.size() > MOST_FIELDS ? "; and more" : "")));
    }
  }

  private static Visitor sampler(Schema schema, Stream<Long> indexes, Map<Long, Sample> samples) {
    Set<Long> wanted = indexes.collect(Collectors.toSet());
    return (index, record, place) -> {
      if (wanted.contains(index)) {
        samples.put(index, new Sample(place.get(), values(schema, record)));
      }
    };
  }

  private static JsonNode values(Schema schema, AvroBuffer record) throws IOException {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try (RecordWriter writer = PartFormat.JSONL.open(schema, json)) {
      writer.write(record.array(), record.size());
    }
    ObjectNode values =
        new ObjectMapper()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false)
            .readValue(json.toByteArray(), ObjectNode.class);
    for (Schema.Field field : schema.getFields()) {
      JsonNode value = values.get(field.name());
      if (field.getProp(DerivedField.PROPERTY) != null && value.isTextual()) {
        values.put(field.name(), RecordSummer.withoutInput(field, value.asText()));
      }
    }
    return values;
  }

  private static void compare(String path, JsonNode was, JsonNode is, List<String> changes) {
    if (was.isObject() && is.isObject()) {
      String prefix = path.isEmpty() ? "" : path + ".";
      was.fieldNames()
          .forEachRemaining(name -> compare(prefix + name, was.get(name), is.get(name), changes));
    } else if (was.isArray() && is.isArray() && was.size() == is.size()) {
      for (int i = 0; i < was.size(); i++) {
        compare(path + "(" + (i + 1) + ")", was.get(i), is.get(i), changes);
      }
    } else if (!was.equals(is)) {
      changes.add(path + " is " + brief(is) + ", not " + brief(was));
    }
  }

  private static String brief(JsonNode value) {
    return value.isArray()
        ? "a list of " + value.size()
        : value.isObject() ? "a group" : value.toString();
  }

  private void readInputs(int output, Visitor visitor) throws IOException {
    ReadDriver driver = new ReadDriver(subject.descriptor());
    OutputDecoder.Sink sink =
        new OutputDecoder.Sink() {
          private long index;

          @Override
          public void record(int chosen, AvroBuffer avro) throws IOException {
            if (chosen == output) {
              visitor.visit(index++, avro, () -> driver.scanner().provenance().toString());
            }
          }

          @Override
          public void reject(Reject reject) {}
        };
    for (Input input : inputs) {
      driver.read(Range.whole(input), sink);
    }
  }

  private void readFolder(int output, Visitor visitor) throws IOException {
    Output form = subject.outputs().get(output);
    String subfolder = subject.descriptor().isSplitByKind() ? form.name() + "/" : "";
    AvroBuffer record = new AvroBuffer();
    try (PartSequence parts = new PartSequence(subject.parts().get(output), form.schema())) {
      for (long index = 0; parts.next(record); record.setSize(0)) {
        visitor.visit(index++, record, () -> subfolder + parts.place());
      }
    }
  }
}
