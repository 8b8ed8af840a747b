package dev.unreel.cli.damage;

import dev.unreel.connector.LegacyIO;
import dev.unreel.connector.container.ContainerProvider;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.plugin.Providers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.avro.generic.GenericRecord;
import org.apache.beam.sdk.io.FileIO;

/** A way to store records: a framing in a container, on some machine, with or without labels. */
record Form(String machine, String framing, String container, String more) {
  /** The machine and the further keys of each framing that needs them. */
  private static final Map<String, List<String>> NEEDS =
      Map.of(
          "ansi-d", List.of("modern", ""),
          "ansi-s", List.of("modern", ""),
          "counted", List.of("ibm", "prefix: [n: uint(16)], length: n bytes"),
          "delimited", List.of("ibm", "end-of-record: '\"$$\"'"),
          "gcos", List.of("gcos", ""),
          "univac", List.of("univac1100", ""),
          "cdc-z", List.of("cdc6000", ""));

  /** Every framing in every container that can hold it, and then the labels and packings. */
  static List<Form> all() {
    List<Form> forms = new ArrayList<>();
    for (String framing : Providers.of(FramingProvider.class).names()) {
      List<String> needs = NEEDS.getOrDefault(framing, List.of("ibm", ""));
      for (String container : Providers.of(ContainerProvider.class).names()) {
        if (!framing.equals("block") || !container.equals("flat")) {
          forms.add(new Form(needs.get(0), framing, container, needs.get(1)));
        }
      }
    }
    forms.add(new Form("ibm", "fixed", "aws", "labels: ibm"));
    forms.add(new Form("ibm", "vbs", "simh", "labels: ibm"));
    forms.add(new Form("modern", "ansi-d", "simh", "labels: ansi"));
    forms.add(new Form("multics", "fixed", "simh", "labels: multics"));
    for (String packing :
        List.of("bits", "core-dump", "six-bit", "ansi-ascii", "le64", "nine-in-sixteen", "octal")) {
      forms.add(new Form("multics", "fixed", "flat", "packing: " + packing));
      forms.add(new Form("multics", "fixed", "simh", "packing: " + packing));
    }
    return forms;
  }

  boolean isFlat() {
    return container.equals("flat");
  }

  /** Its records are a whole number of words on every machine, and every bit of them is a value. */
  String yaml() {
    String blocks =
        isFlat() && !framing.matches("v.+|ansi.*")
                || framing.matches("gcos|block")
                || more.contains("labels: multics")
            ? ""
            : ", block-size: " + (machine.matches("ibm|modern") ? "264 bytes" : "60 words");
    return "{machine: %s, storage: {framing: %s, container: %s%s%s}, record: {fields: [key: char(24), rest: char(36)]}}"
        .formatted(machine, framing, container, blocks, more.isEmpty() ? "" : ", " + more);
  }

  Descriptor descriptor() {
    return Descriptor.parse(yaml());
  }

  byte[] image(List<GenericRecord> records) throws IOException {
    ByteArrayOutputStream image = new ByteArrayOutputStream();
    FileIO.Sink<GenericRecord> sink = LegacyIO.sink(descriptor());
    sink.open(Channels.newChannel(image));
    for (GenericRecord record : records) {
      sink.write(record);
    }
    sink.flush();
    return image.toByteArray();
  }

  @Override
  public String toString() {
    return String.join(" ", machine, framing, container, more).strip();
  }
}
