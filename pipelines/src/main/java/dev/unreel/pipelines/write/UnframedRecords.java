package dev.unreel.pipelines.write;

import dev.unreel.pipelines.files.Folders;
import dev.unreel.transforms.bits.Bits;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.apache.beam.sdk.io.fs.ResourceId;

/**
 * Records that are yet to be framed. Each is its size in bits, in four bytes, its kind in two, and
 * then its bits.
 */
record UnframedRecords(ResourceId file) implements SpoolWriter.Spool {
  private static final int HEAD_BYTES = Integer.BYTES + Short.BYTES;

  /** Makes the file. */
  static final class Writer implements SpoolWriter {
    private final ResourceId file;
    private final OutputStream out;
    private ByteBuffer batch = ByteBuffer.allocate(BATCH_BYTES);

    Writer(ResourceId file) throws IOException {
      this.file = file;
      this.out = Folders.create(file);
    }

    @Override
    public void add(byte[] data, long bits, int kind) throws IOException {
      int length = Bits.bytesFor(bits);
      if (batch.remaining() < HEAD_BYTES + length) {
        flush();
        batch =
            batch.capacity() < HEAD_BYTES + length
                ? ByteBuffer.allocate(HEAD_BYTES + length)
                : batch;
      }
      batch.putInt(Math.toIntExact(bits)).putShort((short) kind).put(data, 0, length);
    }

    @Override
    public UnframedRecords spool() {
      return new UnframedRecords(file);
    }

    @Override
    public void close() throws IOException {
      try (out) {
        flush();
      }
    }

    private void flush() throws IOException {
      out.write(batch.array(), 0, batch.position());
      batch.clear();
    }
  }

  /** Gives the records back, each where it lies in a buffer. */
  static final class Reader implements Closeable {
    private final InputStream in;
    private ByteBuffer batch = ByteBuffer.allocate(SpoolWriter.BATCH_BYTES).limit(0);

    /** The current record: where it starts in {@link #data}, its size, and its kind. */
    long at;

    int bits;
    int kind;

    Reader(UnframedRecords records) throws IOException {
      in = Folders.open(records.file());
    }

    /** Moves to the next record, which must be there. */
    void advance() throws IOException {
      require(HEAD_BYTES);
      bits = batch.getInt();
      kind = batch.getShort();
      int length = Bits.bytesFor(bits);
      require(length);
      at = batch.position() * 8L;
      batch.position(batch.position() + length);
    }

    byte[] data() {
      return batch.array();
    }

    @Override
    public void close() throws IOException {
      in.close();
    }

    private void require(int bytes) throws IOException {
      if (batch.remaining() < bytes) {
        batch = batch.capacity() < bytes ? ByteBuffer.allocate(bytes).put(batch) : batch.compact();
        int read = in.readNBytes(batch.array(), batch.position(), batch.remaining());
        if (batch.position(batch.position() + read).flip().remaining() < bytes) {
          throw new EOFException("a temporary file of encoded records is cut short");
        }
      }
    }
  }
}
