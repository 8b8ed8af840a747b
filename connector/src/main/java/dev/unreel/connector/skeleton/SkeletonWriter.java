package dev.unreel.connector.skeleton;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.ContainerProvider;
import dev.unreel.connector.framing.RecordExtents;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.ReelSet;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.transforms.account.BadRecordException;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.output.OutputDecoder;
import dev.unreel.transforms.output.SourceRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Makes the skeleton of an input in one pass. */
public final class SkeletonWriter {
  private final ImageStepWriter image;
  private final DataStepWriter data;
  private final RecordSum checksum = new RecordSum();
  private final Destination destination = new Destination();
  private long records;

  /** Notes which output the last record went to. */
  private static final class Destination implements OutputDecoder.Sink {
    int output;

    @Override
    public void record(int chosen, AvroBuffer avro) {
      output = chosen;
    }

    @Override
    public void reject(Reject reject) {}
  }

  private SkeletonWriter(ImageStepWriter image, DataStepWriter data) {
    this.image = image;
    this.data = data;
  }

  /** Writes the two streams of steps, and closes them. */
  public static Skeleton make(
      Descriptor descriptor, Input input, OutputStream image, OutputStream data)
      throws IOException {
    List<Input> reels = input instanceof ReelSet set ? set.reels() : List.of(input);
    OutputDecoder decoder = new OutputDecoder(descriptor.withoutResidue());
    try (ImageStepWriter files = new ImageStepWriter(descriptor, reels, new StepWriter(image));
        RecordScanner scanner = RecordScanner.open(descriptor, Range.whole(input))) {
      return new SkeletonWriter(files, new DataStepWriter(new StepWriter(data)))
          .scan(scanner, decoder);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Skeleton scan(RecordScanner scanner, OutputDecoder decoder) throws IOException {
    RecordExtents trace = scanner.trace(this::place);
    while (scanner.advance()) {
      SourceRecord record = scanner.source();
      long rows = rows(decoder, record);
      if (rows == 0) {
        data.pass(trace);
      } else {
        data.writeRecord(trace, destination.output, rows, record.encodedLength(), record.bits());
        checksum.add(record.data(), record.at(), record.bits());
        records += rows;
      }
    }
    data.finish();
    return new Skeleton(records, checksum.value(), image.finish());
  }

  private long rows(OutputDecoder decoder, SourceRecord record) throws IOException {
    try {
      return record.fault() != null ? 0 : decoder.decode(record, destination, Long.MAX_VALUE);
    } catch (BadRecordException e) {
      // The pass that reads the records fails too, and its error gives the right place.
      return 0;
    }
  }

  private long place(
      int reel, ContainerProvider container, Packing packing, Block stored, Block unpacked) {
    if (stored.is(Block.Kind.DAMAGE) || unpacked.bits() == 0) {
      // It stays in the image, and has a place before all data.
      return Long.MIN_VALUE / 2;
    }
    try {
      image.write(reel, container, packing, stored, unpacked);
      return data.add(unpacked);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
