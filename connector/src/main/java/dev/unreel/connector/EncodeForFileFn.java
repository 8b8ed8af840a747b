package dev.unreel.connector;

import dev.unreel.connector.write.FileEncoder;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.EncodingFn;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.encode.adapt.RecordAdapter;
import org.apache.beam.sdk.transforms.errorhandling.BadRecord;
import org.apache.beam.sdk.transforms.errorhandling.ErrorHandler;
import org.apache.beam.sdk.values.KV;
import org.jspecify.annotations.Nullable;

/** Encodes records ahead of a sink, where one that the file cannot hold can still be set aside. */
final class EncodeForFileFn<T> extends EncodingFn<T, KV<Long, byte[]>> {
  private static final long serialVersionUID = 1L;

  private final String fileName;

  EncodeForFileFn(
      Descriptor descriptor, String fileName, @Nullable ErrorHandler<BadRecord, ?> errorHandler) {
    super(descriptor, errorHandler);
    this.fileName = fileName;
  }

  @Override
  protected RecordAdapter newAdapter(Descriptor by) {
    return new FileEncoder(by, fileName).adapter();
  }

  @Override
  protected KV<Long, byte[]> output(BitBuffer bits) {
    return KV.of(bits.size(), bits.toByteArray());
  }
}
