package dev.unreel.pipelines.write;

import dev.unreel.pipelines.files.Folders;
import dev.unreel.transforms.bits.Bits;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/**
 * One piece's run of records, for an output that is {@linkplain ImageWriter#bareBits nothing but
 * its records}. Its whole bytes are in a file that other runs may share. A run may start or end
 * inside a byte, so those two bytes are kept here until the runs are joined.
 *
 * @param at the bit of the file at which it starts
 * @param first the byte that it starts inside, with zeros for the bits that are not its own
 * @param last the byte that it ends inside, in the same form
 */
record BareRecords(ResourceId file, long at, long bits, byte first, byte last)
    implements SpoolWriter.Spool {
  /**
   * Where a run is to be written.
   *
   * @param room the bits after which the next run's place starts
   */
  record Place(ResourceId file, long at, long room) implements Serializable {}

  /**
   * Makes one file of runs that lie end to end in it, by writing the bytes that they share.
   *
   * @return the file; null if they do not lie so, as when a record was rejected
   */
  static @Nullable ResourceId joinInPlace(List<BareRecords> runs) throws IOException {
    if (runs.isEmpty() || !Folders.isLocal(runs.get(0).file)) {
      return null;
    }
    ResourceId file = runs.get(0).file;
    long end = 0;
    for (BareRecords run : runs) {
      if (run.at != end || !run.file.equals(file)) {
        return null;
      }
      end += run.bits;
    }
    for (int i = 0; i < runs.size(); i++) {
      BareRecords run = runs.get(i);
      if (run.end() % 8 != 0) {
        try (OutputStream out = Folders.createAt(file, run.end() / 8)) {
          out.write(run.last | (i + 1 < runs.size() ? runs.get(i + 1).first : 0));
        }
      }
    }
    return file;
  }

  /** Copies runs end to end, and fills out the last byte with zeros. */
  static void copy(List<BareRecords> runs, OutputStream out) throws IOException {
    BitOutput stream = new BitOutput(out);
    byte[] batch = new byte[SpoolWriter.BATCH_BYTES];
    for (BareRecords run : runs) {
      stream.add(new byte[] {run.first}, run.at & 7, -run.at & 7);
      try (InputStream in = Folders.open(run.file)) {
        long start = (run.at + 7) / 8;
        in.skipNBytes(start);
        for (long left = run.end() / 8 - start; left > 0; left -= batch.length) {
          int count = (int) Math.min(left, batch.length);
          if (in.readNBytes(batch, 0, count) < count) {
            throw new EOFException("a temporary file of encoded records is cut short");
          }
          stream.add(batch, 0, count * 8L);
        }
      }
      stream.add(new byte[] {run.last}, 0, run.end() & 7);
    }
    stream.finish();
  }

  private long end() {
    return at + bits;
  }

  /** Makes a run of records that have a byte or more each. */
  static final class Writer implements SpoolWriter {
    private final Place place;
    private final long length;
    private final OutputStream out;
    private final BitOutput stream;
    private long written;
    private byte first;
    private byte last;

    Writer(Place place, long length) throws IOException {
      this.place = place;
      this.length = length;
      this.out = Folders.createAt(place.file(), (place.at() + 7) / 8);
      this.stream = new BitOutput(out);
    }

    @Override
    public void add(byte[] data, long bits, int kind) throws IOException {
      if (length > place.room() - written) {
        throw new IllegalStateException("a piece has more records than were planned");
      }
      // Only a residue can make a record short.
      byte[] record =
          bits < length ? Arrays.copyOf(Bits.slice(data, 0, bits), Bits.bytesFor(length)) : data;
      int shared = written == 0 ? (int) -place.at() & 7 : 0;
      if (shared > 0) {
        first = (byte) Bits.get(record, 0, shared);
      }
      stream.add(record, shared, length - shared);
      written += length;
    }

    @Override
    public BareRecords spool() {
      return new BareRecords(place.file(), place.at(), written, first, last);
    }

    @Override
    public void close() throws IOException {
      try (out) {
        last = stream.flush();
      }
    }
  }
}
