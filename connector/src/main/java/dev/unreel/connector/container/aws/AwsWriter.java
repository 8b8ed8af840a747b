package dev.unreel.connector.container.aws;

import dev.unreel.connector.container.BlockWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.DeflaterOutputStream;

/** AWS images, and HET images in which zlib compresses each block that it makes shorter. */
final class AwsWriter extends BlockWriter {

  private final boolean compresses;
  private int lastChunk;

  AwsWriter(OutputStream out, boolean compresses) {
    super(out);
    this.compresses = compresses;
  }

  @Override
  public void block(byte[] data, int length) throws IOException {
    if (compresses) {
      ByteArrayOutputStream compressed = new ByteArrayOutputStream();
      try (OutputStream zlib = new DeflaterOutputStream(compressed)) {
        zlib.write(data, 0, length);
      }
      if (compressed.size() < length) {
        chunks(compressed.toByteArray(), compressed.size(), AwsSyntax.ZLIB);
        return;
      }
    }
    chunks(data, length, 0);
  }

  @Override
  public void mark() throws IOException {
    header(0, AwsSyntax.MARK);
  }

  @Override
  public long roomFor(int length) {
    return length + AwsSyntax.HEADER * (1L + Math.max(0, length - 1) / AwsSyntax.LONGEST_CHUNK);
  }

  private void chunks(byte[] data, int length, int method) throws IOException {
    for (int at = 0; at < length; at += AwsSyntax.LONGEST_CHUNK) {
      int size = Math.min(AwsSyntax.LONGEST_CHUNK, length - at);
      header(
          size,
          method | (at == 0 ? AwsSyntax.STARTS : 0) | (at + size == length ? AwsSyntax.ENDS : 0));
      bytes(data, at, size);
    }
  }

  private void header(int length, int flags) throws IOException {
    littleEndian(length, 2);
    littleEndian(lastChunk, 2);
    littleEndian(flags, 2);
    lastChunk = length;
  }
}
