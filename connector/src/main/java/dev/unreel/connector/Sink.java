package dev.unreel.connector;

import dev.unreel.connector.write.FileEncoder;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.RecordIntake;
import dev.unreel.transforms.account.BadRecordException;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.encode.UnfitRecordException;
import java.io.IOException;
import java.nio.channels.WritableByteChannel;
import org.apache.beam.sdk.io.FileIO;
import org.jspecify.annotations.Nullable;

/**
 * The sink of {@link LegacyIO#sink}. A record that does not fit fails its bundle; {@link
 * LegacyIO#write} can set such records aside instead.
 *
 * @param <T> {@code GenericRecord} or {@code Row}
 */
public final class Sink<T> implements FileIO.Sink<T> {
  private static final long serialVersionUID = 1L;

  private final Descriptor descriptor;
  private final EncodedSink file;
  private transient @Nullable FileEncoder encoder;
  private transient @Nullable RecordIntake intake;

  Sink(Descriptor descriptor) {
    this.descriptor = descriptor;
    this.file = new EncodedSink(descriptor, "");
  }

  @Override
  public void open(WritableByteChannel channel) {
    file.open(channel);
  }

  @Override
  public void write(T record) throws IOException {
    if (encoder == null || intake == null) {
      encoder = new FileEncoder(descriptor, "");
      intake = new RecordIntake(encoder.adapter(), descriptor);
    }
    try {
      BitBuffer bits = encoder.encode(intake.values(record));
      file.put(bits.array(), bits.size());
    } catch (UnfitRecordException e) {
      throw new BadRecordException(e.fault());
    }
  }

  @Override
  public void flush() throws IOException {
    file.flush();
  }
}
