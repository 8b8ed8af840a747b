package dev.unreel.benchmarks.hand;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;

/** Converts a file to uncompressed Avro, a part a core: {@code LAYOUT SCHEMA INPUT OUTPUT}. */
public final class HandWritten {
  private static final int CHUNK = 1 << 18;
  private static final int SYNC_BYTES = 16;

  private final String layout;
  private final byte[] schema;
  private final FileChannel input;

  private HandWritten(String layout, byte[] schema, FileChannel input) {
    this.layout = layout;
    this.schema = schema;
    this.input = input;
  }

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[3]));
    try (FileChannel input = FileChannel.open(Path.of(args[2]))) {
      HandWritten job = new HandWritten(args[0], Files.readAllBytes(Path.of(args[1])), input);
      long[] cuts = job.cuts(Runtime.getRuntime().availableProcessors());
      IntStream.range(0, cuts.length - 1)
          .parallel()
          .forEach(i -> job.convert(cuts[i], cuts[i + 1], folder.resolve("part-" + i + ".avro")));
    }
  }

  private Decoder decoder() {
    return switch (layout) {
      case "text" -> new TextLayoutDecoder();
      case "numeric" -> new NumericDecoder();
      case "vb" -> new BlockDecoder();
      case "payroll" -> new PayrollDecoder();
      case "floats" -> new FloatsDecoder();
      default -> throw new IllegalArgumentException("no decoder for " + layout);
    };
  }

  /** Where each part starts, and where the last one ends. */
  private long[] cuts(int parts) throws IOException {
    Decoder decoder = decoder();
    long[] cuts = new long[parts + 1];
    byte[] head = new byte[2];
    long at = 0;
    for (int i = 1; i < parts; i++) {
      long wanted = input.size() * i / parts;
      at = decoder.isFixed() ? wanted - wanted % decoder.unitBytes(head, 0) : at;
      while (!decoder.isFixed() && at < wanted) {
        input.read(ByteBuffer.wrap(head), at);
        Decoder.require(decoder.unitBytes(head, 0) > 0);
        at += decoder.unitBytes(head, 0);
      }
      cuts[i] = at;
    }
    cuts[parts] = input.size();
    return cuts;
  }

  private void convert(long from, long to, Path part) {
    Decoder decoder = decoder();
    decoder.out = new byte[3 * CHUNK + schema.length];
    byte[] data = new byte[CHUNK + Long.BYTES];
    byte[] sync = new byte[SYNC_BYTES];
    new Random().nextBytes(sync);
    try (OutputStream out = Files.newOutputStream(part)) {
      out.write("Obj\1\2\26avro.schema".getBytes(StandardCharsets.US_ASCII));
      writeNumbers(decoder, out, schema.length);
      out.write(schema);
      out.write(0);
      out.write(sync);
      for (long position = from; position < to; ) {
        int held =
            input.read(ByteBuffer.wrap(data, 0, (int) Math.min(CHUNK, to - position)), position);
        int at = 0;
        for (;
            at + 2 <= held && at + decoder.unitBytes(data, at) <= held;
            at += decoder.unitBytes(data, at)) {
          decoder.decode(data, at);
        }
        Decoder.require(at > 0);
        position += at;
        writeNumbers(decoder, out, decoder.records, decoder.size);
        System.arraycopy(sync, 0, decoder.out, decoder.size, SYNC_BYTES);
        out.write(decoder.out, 0, decoder.size + SYNC_BYTES);
        decoder.size = 0;
        decoder.records = 0;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void writeNumbers(Decoder decoder, OutputStream out, long... numbers)
      throws IOException {
    int mark = decoder.size;
    for (long number : numbers) {
      decoder.putLong(number);
    }
    out.write(decoder.out, mark, decoder.size - mark);
    decoder.size = mark;
  }
}
