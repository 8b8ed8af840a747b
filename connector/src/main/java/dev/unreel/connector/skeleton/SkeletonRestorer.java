package dev.unreel.connector.skeleton;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.decode.RecordDecoder;
import dev.unreel.transforms.output.OutputEncoder;
import dev.unreel.transforms.output.SourceRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Puts records back into the skeleton of one input. */
public final class SkeletonRestorer {
  private final Descriptor descriptor;
  private final Skeleton skeleton;
  private final Input image;
  private final Input data;
  private final OutputEncoder encoder;
  private boolean edited;
  private boolean streamed;

  /** Opens the stream for a file or reel, by its position. */
  public interface Files {
    OutputStream create(int file) throws IOException;
  }

  /** The encoder is one for the descriptor; {@code image} and {@code data} hold the steps. */
  public SkeletonRestorer(
      Descriptor descriptor, OutputEncoder encoder, Skeleton skeleton, Input image, Input data) {
    this.descriptor = descriptor;
    this.encoder = encoder;
    this.skeleton = skeleton;
    this.image = image;
    this.data = data;
  }

  /**
   * Writes the input's files, and gives their sums. If it was {@link #edited}, they are not to be
   * trusted until they pass {@link #check}.
   */
  public List<FileSum> restore(StoredRecords rows, Files files) throws IOException {
    List<FileSum> sums = new ArrayList<>();
    try (StepReader imageSteps = new StepReader(image);
        StepReader dataSteps = new StepReader(data)) {
      DataBuilder dataBuilder = new DataBuilder(descriptor, dataSteps, rows, encoder);
      ImageBuilder builder = new ImageBuilder(descriptor, imageSteps, dataBuilder);
      for (FileSum original : skeleton.files()) {
        try (OutputStream stream = files.create(sums.size())) {
          ImageOutput out = new ImageOutput(stream);
          builder.build(out);
          sums.add(out.finish(original.name()));
        }
      }
      builder.finish();
      streamed = builder.wasStreamed();
      edited = dataBuilder.checksum.value() != skeleton.checksum();
      for (int i = 0; i < sums.size() && !edited; i++) {
        if (!sums.get(i).blocksSha256().equals(skeleton.files().get(i).blocksSha256())) {
          throw imageSteps.damaged();
        }
      }
    }
    return sums;
  }

  /** Whether the records that were put back differ from those that were read. */
  public boolean edited() {
    return edited;
  }

  /**
   * Reads the restored input, and fails unless it holds these same records in their places. An
   * edited value may look like the end of a line, or lie in bits that were not stored.
   */
  public void check(StoredRecords rows, Input restored) throws IOException {
    try (StepReader steps = new StepReader(data);
        RecordScanner scanner = RecordScanner.open(descriptor, Range.whole(restored))) {
      DataBuilder dataBuilder = new DataBuilder(descriptor, steps, rows, encoder);
      if (streamed) {
        dataBuilder.allowResizing();
      }
      RecordDecoder decoder = RecordDecoder.of(descriptor.layout());
      BitBuffer unused = new BitBuffer();
      for (int code; (code = dataBuilder.step(unused)) != SkeletonStep.END; unused.setSize(0)) {
        if (code == SkeletonStep.RECORD
            && !(pass(scanner, dataBuilder.passed + 1)
                && holds(scanner.source(), dataBuilder.record, decoder))) {
          throw new RefusedEditException(
              rows.place() + " would not read back in its place, after an edit in it or before it");
        }
      }
      if (!pass(scanner, dataBuilder.passed) || scanner.advance()) {
        throw new RefusedEditException("the edits change how many records the input has");
      }
    }
  }

  private static boolean pass(RecordScanner scanner, long records) throws IOException {
    long left = records;
    while (left > 0 && scanner.advance()) {
      left--;
    }
    return left == 0;
  }

  private boolean holds(SourceRecord found, BitBuffer meant, RecordDecoder decoder) {
    if (found.fault() != null
        || (found.kind() != KindCondition.OPEN && found.kind() != encoder.kind())) {
      return false;
    }
    if (found.bits() == meant.size()
        && Arrays.equals(Bits.slice(found.data(), found.at(), found.bits()), meant.toByteArray())) {
      return true;
    }
    AvroBuffer one = new AvroBuffer();
    AvroBuffer other = new AvroBuffer();
    try {
      decoder.decode(found.data(), found.at(), found.bits(), encoder.kind(), one);
      decoder.decode(meant.array(), 0, meant.size(), encoder.kind(), other);
    } catch (InvalidRecordException e) {
      return false;
    }
    return Arrays.equals(one.array(), 0, one.size(), other.array(), 0, other.size());
  }
}
