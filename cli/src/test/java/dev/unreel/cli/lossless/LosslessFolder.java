package dev.unreel.cli.lossless;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.connector.label.ReelGrouping;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.connector.skeleton.Skeleton;
import dev.unreel.connector.skeleton.SkeletonWriter;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.pipelines.format.RecordWriter;
import dev.unreel.pipelines.lossless.LosslessIndex;
import dev.unreel.pipelines.lossless.Restoration;
import dev.unreel.pipelines.lossless.StoredFolder;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.output.OutputDecoder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.ResourceId;

/** A lossless folder of one part, made without a pipeline. */
record LosslessFolder(Path folder, Path part) {
  static LosslessFolder read(Descriptor given, List<Path> files, PartFormat format, Path parent)
      throws IOException {
    Descriptor descriptor = given.withResidue();
    Path folder = Files.createTempDirectory(parent, "kept");
    Path part = folder.resolve("part-0." + format.extension());
    List<Input> inputs = new ArrayList<>();
    for (Path file : files) {
      inputs.add(LocalInput.of(file));
    }
    List<Skeleton> skeletons = new ArrayList<>();
    try (RecordWriter writer = format.open(descriptor.avroSchema(), Files.newOutputStream(part))) {
      for (Input input : ReelGrouping.group(descriptor, inputs)) {
        OutputStream image =
            Files.newOutputStream(folder.resolve(LosslessIndex.imageName(skeletons.size())));
        OutputStream data =
            Files.newOutputStream(folder.resolve(LosslessIndex.dataName(skeletons.size())));
        skeletons.add(SkeletonWriter.make(descriptor, input, image, data));
        decode(descriptor, input, writer);
      }
    }
    Files.writeString(
        folder.resolve(LosslessIndex.NAME), LosslessIndex.of(descriptor, skeletons).toJson());
    return new LosslessFolder(folder, part);
  }

  private static void decode(Descriptor descriptor, Input input, RecordWriter writer)
      throws IOException {
    OutputDecoder decoder = new OutputDecoder(descriptor);
    OutputDecoder.Sink sink =
        new OutputDecoder.Sink() {
          @Override
          public void record(int output, AvroBuffer avro) throws IOException {
            writer.write(avro.array(), avro.size());
          }

          @Override
          public void reject(Reject reject) {}
        };
    try (RecordScanner scanner = RecordScanner.open(descriptor, Range.whole(input))) {
      while (scanner.advance()) {
        decoder.decode(scanner.source(), sink);
      }
    }
  }

  /** The restored files, in order. */
  List<Path> restore() throws IOException {
    Restoration restoration = new Restoration(StoredFolder.of(folder.toString()));
    List<Path> files =
        IntStream.range(0, restoration.index().files().size())
            .mapToObj(i -> folder.resolve("restored-" + i))
            .toList();
    List<ResourceId> places =
        files.stream().map(file -> FileSystems.matchNewResource(file.toString(), false)).toList();
    restoration.into(places);
    return files;
  }

  byte[] restored() throws IOException {
    return Files.readAllBytes(restore().get(0));
  }

  /** Replaces text in a part of JSON lines. */
  LosslessFolder edit(String old, String replacement) throws IOException {
    String lines = Files.readString(part);
    if (!lines.contains(old)) {
      throw new IllegalArgumentException(old + " is not in " + lines);
    }
    Files.writeString(part, lines.replace(old, replacement));
    return this;
  }

  long skeletonBytes() throws IOException {
    return Files.size(folder.resolve(LosslessIndex.imageName(0)))
        + Files.size(folder.resolve(LosslessIndex.dataName(0)));
  }
}
