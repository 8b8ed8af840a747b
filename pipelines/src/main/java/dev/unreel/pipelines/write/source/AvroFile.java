package dev.unreel.pipelines.write.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.avro.AvroLimits;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.NameValidator;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileConstants;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Reads an Avro container file block by block. Avro's own reader takes a file that is cut short, or
 * a block of no records, for the end, and allocates whatever a length claims.
 */
public final class AvroFile implements Closeable {
  private static final int LONGEST_NUMBER = 10;

  private final ByteReader in;
  private final byte[] sync = new byte[DataFileConstants.SYNC_SIZE];
  private final Schema schema;
  private final BlockCodec codec;
  private final GenericDatumReader<GenericRecord> objects;
  private final AvroBuffer stored = new AvroBuffer();
  private final AvroBuffer spare = new AvroBuffer();
  private AvroBuffer block = stored;
  private long count;

  private AvroFile(ByteReader in) throws IOException {
    this.in = in;
    if (!starts(in.peek(DataFileConstants.MAGIC.length))) {
      throw damaged("it does not start as one");
    }
    in.skip(DataFileConstants.MAGIC.length);
    Map<String, String> header = header();
    take(sync, sync.length);
    this.schema = parse(header.get(DataFileConstants.SCHEMA));
    this.codec =
        BlockCodec.named(
            header.getOrDefault(DataFileConstants.CODEC, DataFileConstants.NULL_CODEC), in.name());
    // The fast reader would make an object of any class that the file's schema names.
    this.objects =
        new GenericDatumReader<>(schema, schema, new GenericData().setFastReaderEnabled(false));
  }

  /** Whether a file starts as an Avro container does. */
  public static boolean starts(byte[] start) {
    int length = DataFileConstants.MAGIC.length;
    return start.length >= length
        && Arrays.equals(start, 0, length, DataFileConstants.MAGIC, 0, length);
  }

  /** Opens a file of records, before its first block. */
  public static AvroFile open(Input input) throws IOException {
    ByteReader in = ByteReader.open(input);
    try {
      return new AvroFile(in);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  public static Schema schemaOf(Input input) throws IOException {
    try (AvroFile file = open(input)) {
      return file.schema;
    }
  }

  public Schema schema() {
    return schema;
  }

  /** Moves to the next block, and reads it; false at the end of the file. */
  public boolean next() throws IOException {
    return advance(true);
  }

  /** How many records the block has, which may be none. */
  public long count() {
    return count;
  }

  /** The block's records, which the next block replaces. */
  public AvroBuffer block() {
    return block;
  }

  /** Reads the record at this place in the block as objects, and moves the place past it. */
  public GenericRecord record(AvroInput place, long number) throws IOException {
    try (RecordMemory memory = new RecordMemory()) {
      return record(place, number, memory);
    }
  }

  /** The same, but the record stays charged to {@code memory} until the caller closes that. */
  GenericRecord record(AvroInput place, long number, RecordMemory memory) throws IOException {
    int at = place.position();
    try {
      int end =
          AvroLimits.end(
              schema, block.array(), at, block.size(), value -> memory.take(cost(value)));
      memory.take(2L * (end - at));
      place.seek(end);
      return objects.read(
          null, DecoderFactory.get().binaryDecoder(block.array(), at, end - at, null));
    } catch (IOException | AvroRuntimeException e) {
      throw damaged("record %,d cannot be read (%s)".formatted(number, e.getMessage()), e);
    } catch (RecordMemory.TooLargeException e) {
      throw e.at("%s, record %,d".formatted(in.name(), number));
    }
  }

  /** The memory that a value takes as objects, less that of the values inside it. */
  private static long cost(Schema value) {
    return switch (value.getType()) {
      case RECORD ->
          RecordMemory.GROUP_BYTES + (long) RecordMemory.VALUE_BYTES * value.getFields().size();
      case STRING, BYTES, FIXED, ARRAY, MAP -> RecordMemory.MEMBER_BYTES;
      case UNION -> 0;
      case NULL, BOOLEAN, INT, LONG, FLOAT, DOUBLE, ENUM -> RecordMemory.VALUE_BYTES;
    };
  }

  /** Checks that the block ends at this place, which follows the record of this number. */
  public void requireEnd(AvroInput place, long number) throws IOException {
    if (place.remaining() != 0) {
      throw damaged("a block goes on after record %,d".formatted(number));
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** As {@link #next}, but only the block's count is read. */
  boolean pass() throws IOException {
    return advance(false);
  }

  boolean canSeek() {
    return in.canSeek();
  }

  /** Where the next block starts. */
  long position() {
    return in.position();
  }

  /** Goes on to a later {@link #position}. */
  void moveTo(long position) throws IOException {
    if (in.canSeek()) {
      in.seek(position);
    } else {
      in.skip(position - in.position());
    }
  }

  IOException damaged(String problem) {
    return damaged(problem, null);
  }

  private IOException damaged(String problem, @Nullable Exception cause) {
    return new UnreelException(
        Diagnostic.of(
            in.name() + " is not a sound Avro file: " + problem, "copy it again from its source"),
        cause);
  }

  private boolean advance(boolean wanted) throws IOException {
    if (in.fill(1) == 0) {
      return false;
    }
    String name = "the block at byte %,d".formatted(in.position());
    count = number();
    if (count < 0 || count > Integer.MAX_VALUE) {
      throw damaged("%s claims %,d records".formatted(name, count));
    }
    int size = length();
    if (wanted) {
      stored.setSize(0);
      take(stored.reserve(size), size);
      stored.setSize(size);
    } else {
      moveTo(in.position() + size);
    }
    byte[] marker = new byte[sync.length];
    take(marker, marker.length);
    if (!Arrays.equals(marker, sync)) {
      throw damaged(name + " does not end in the file's marker");
    }
    try {
      block = wanted ? codec.expand(stored, spare) : block;
    } catch (IOException e) {
      throw damaged(name + " cannot be decompressed (" + e.getMessage() + ")", e);
    } catch (RecordMemory.TooLargeException e) {
      throw e.at(in.name() + ", " + name);
    }
    return true;
  }

  /** The entries of the header that are needed. Like any map, it may come in several blocks. */
  private Map<String, String> header() throws IOException {
    Map<String, String> entries = new HashMap<>();
    for (long left = number(); left != 0; left = number()) {
      if (left < 0) {
        number();
      }
      for (left = Math.abs(left); left != 0; left--) {
        entries.put(text(), text());
        entries.keySet().retainAll(List.of(DataFileConstants.SCHEMA, DataFileConstants.CODEC));
      }
    }
    return entries;
  }

  /**
   * Other writers allow names and defaults that the specification does not; neither matters here.
   */
  private Schema parse(@Nullable String json) throws IOException {
    if (json == null) {
      throw damaged("it has no schema");
    }
    Schema parsed;
    try {
      parsed =
          new Schema.Parser(NameValidator.NO_VALIDATION).setValidateDefaults(false).parse(json);
    } catch (RuntimeException e) {
      // Avro's parser meets some malformed schemas with any exception, a null pointer's too.
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw damaged("its schema cannot be read (" + reason + ")", e);
    }
    if (parsed.getType() != Schema.Type.RECORD) {
      throw new UnreelException(
          "%s holds values of type %s, not records".formatted(in.name(), parsed.getName()),
          "put each value in a record's field");
    }
    return parsed;
  }

  private String text() throws IOException {
    byte[] bytes = new byte[length()];
    take(bytes, bytes.length);
    return new String(bytes, UTF_8);
  }

  /** A length, once it is known that so many bytes follow. */
  private int length() throws IOException {
    long length = number();
    if (length < 0 || length > BlockCodec.LARGEST_BLOCK) {
      throw damaged(
          "before byte %,d it claims a length of %,d, and the most is %,d"
              .formatted(in.position(), length, BlockCodec.LARGEST_BLOCK));
    }
    if (in.canSeek() && in.size() - in.position() < length) {
      throw cutShort();
    }
    if (length > BlockCodec.ROOM) {
      throw new RecordMemory.TooLargeException()
          .at("%s, byte %,d".formatted(in.name(), in.position()));
    }
    if (!in.canSeek() && in.fill((int) length) < length) {
      throw cutShort();
    }
    return (int) length;
  }

  private long number() throws IOException {
    AvroInput number = new AvroInput();
    byte[] bytes = in.peek(LONGEST_NUMBER);
    number.reset(bytes, 0, bytes.length);
    try {
      long value = number.readLong();
      in.skip(number.position());
      return value;
    } catch (IndexOutOfBoundsException e) {
      throw bytes.length < LONGEST_NUMBER
          ? cutShort()
          : damaged("the number at byte %,d has no end".formatted(in.position()), e);
    }
  }

  private void take(byte[] target, int size) throws IOException {
    if (in.read(target, 0, size) < size) {
      throw cutShort();
    }
  }

  private IOException cutShort() {
    return damaged("it is cut short, after byte %,d".formatted(in.position()));
  }
}
