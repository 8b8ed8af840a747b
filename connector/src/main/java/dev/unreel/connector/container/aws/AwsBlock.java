package dev.unreel.connector.container.aws;

import static dev.unreel.connector.container.FlatFileCheck.half;

import dev.unreel.connector.container.AssembledBlock;
import dev.unreel.connector.container.ImageCursor;
import dev.unreel.connector.input.ByteReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** The headers of an AWS or HET block that is compressed or has several chunks, end to end. */
record AwsBlock(byte[] headers) implements AssembledBlock {
  private static final int HEADER = AwsSyntax.HEADER;

  /** The block of these stored bytes, which are sound. */
  static AwsBlock of(byte[] stored) {
    ByteArrayOutputStream found = new ByteArrayOutputStream();
    for (int at = 0; at < stored.length; at += HEADER + half(stored, at)) {
      found.write(stored, at, HEADER);
    }
    return new AwsBlock(found.toByteArray());
  }

  /**
   * Gives the bit of the input that each bit of the data came from, if it starts at this offset.
   */
  LongUnaryOperator positions(long offset) {
    if (method() != 0) {
      return bit -> (offset + HEADER) * 8;
    }
    int[] starts = new int[headers.length / HEADER];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + length((i - 1) * HEADER);
    }
    return bit -> {
      int found = Arrays.binarySearch(starts, (int) (bit / 8));
      long chunk = found >= 0 ? found : -found - 2;
      return (offset + (chunk + 1) * HEADER) * 8 + bit;
    };
  }

  @Override
  public int size() {
    return headers.length + contentSize();
  }

  /** The next header gives the length of the chunk before it. */
  @Override
  public void amendFollowing(byte[] bytes, int length, int contentSize) {
    if (length >= 4 && half(bytes, 2) == lastLength()) {
      int now = resized(contentSize).lastLength();
      bytes[2] = (byte) now;
      bytes[3] = (byte) (now >> 8);
    }
  }

  private int lastLength() {
    return length(headers.length - HEADER);
  }

  /** The chunks of these stored bytes, without their headers. */
  @Override
  public byte[] content(byte[] stored) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream(stored.length);
    for (int header = 0; header < headers.length; header += HEADER) {
      joined.write(stored, header + HEADER + joined.size(), length(header));
    }
    return joined.toByteArray();
  }

  @Override
  public byte[] expand(byte[] content, ByteReader file) throws IOException {
    if (method() == 0) {
      return content;
    }
    ByteArrayInputStream stored = new ByteArrayInputStream(content);
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    byte[] piece = new byte[1 << 13];
    try (InputStream plain =
        method() == AwsSyntax.ZLIB
            ? new InflaterInputStream(stored)
            : new BZip2CompressorInputStream(stored)) {
      for (int count; (count = plain.read(piece)) >= 0; ) {
        file.addExpanded(count);
        if (data.size() + count > ImageCursor.LONGEST_BLOCK) {
          throw new IOException("it would be longer than 16 MiB");
        }
        data.write(piece, 0, count);
      }
    }
    if (data.size() == 0) {
      throw new IOException("it would be empty");
    }
    return data.toByteArray();
  }

  @Override
  public byte[] compress(byte[] data, int level) throws IOException {
    if (method() == 0) {
      return data;
    }
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(level);
    try (OutputStream out =
        (method() & AwsSyntax.ZLIB) != 0
            ? new DeflaterOutputStream(content, deflater)
            : new BZip2CompressorOutputStream(content, level)) {
      out.write(data);
    } finally {
      deflater.end();
    }
    return content.toByteArray();
  }

  /** The headers for content of this size, which are the same if the size is. */
  private AwsBlock resized(int size) {
    if (size == contentSize()) {
      return this;
    }
    int chunk = headers.length > HEADER ? length(0) : AwsSyntax.LONGEST_CHUNK;
    ByteBuffer others =
        ByteBuffer.allocate((size + chunk - 1) / chunk * HEADER).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < size; at += chunk) {
      int ends = (at == 0 ? AwsSyntax.STARTS : 0) | (at + chunk >= size ? AwsSyntax.ENDS : 0);
      others
          .putShort((short) Math.min(chunk, size - at))
          .putShort((short) (at == 0 ? length(2) : chunk))
          .put((byte) ((headers[4] & (AwsSyntax.ZLIB | AwsSyntax.BZIP2)) | ends))
          .put(headers[5]);
    }
    return new AwsBlock(others.array());
  }

  @Override
  public byte[] stored(byte[] content) {
    AwsBlock form = resized(content.length);
    ByteBuffer stored = ByteBuffer.allocate(form.size());
    int at = 0;
    for (int header = 0; header < form.headers.length; header += HEADER) {
      stored.put(form.headers, header, HEADER).put(content, at, form.length(header));
      at += form.length(header);
    }
    return stored.array();
  }

  private int contentSize() {
    return IntStream.range(0, headers.length / HEADER).map(i -> length(i * HEADER)).sum();
  }

  private int length(int at) {
    return half(headers, at);
  }

  private int method() {
    return (headers[4] & (AwsSyntax.ZLIB | AwsSyntax.BZIP2))
        | (headers[5] != 0 ? AwsSyntax.ZLIB : 0);
  }
}
