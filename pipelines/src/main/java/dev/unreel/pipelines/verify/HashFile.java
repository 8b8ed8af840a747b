package dev.unreel.pipelines.verify;

import dev.unreel.pipelines.files.WriteFailure;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.LongBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** The hashes of a run of records, in a temporary file so that any number fit. */
final class HashFile implements Closeable {
  private static final int MAPPED = 1 << 27;

  private final FileChannel file;
  private final DataOutputStream out;
  private final List<LongBuffer> maps = new ArrayList<>();
  private long size;

  HashFile() throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("unreel-", ".hashes"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    out =
        new DataOutputStream(
            new BufferedOutputStream(
                WriteFailure.naming(
                    System.getProperty("java.io.tmpdir"), Channels.newOutputStream(file))));
  }

  void add(long hash) throws IOException {
    out.writeLong(hash);
    size++;
  }

  /** Ends the adding; only then may hashes be read. */
  void finish() throws IOException {
    out.flush();
    for (long from = 0; from < size; from += MAPPED) {
      long bytes = Math.min(MAPPED, size - from) * Long.BYTES;
      maps.add(file.map(FileChannel.MapMode.READ_ONLY, from * Long.BYTES, bytes).asLongBuffer());
    }
  }

  long size() {
    return size;
  }

  long get(long index) {
    return maps.get((int) (index / MAPPED)).get((int) (index % MAPPED));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
