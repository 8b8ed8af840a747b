package dev.unreel.pipelines.lossless;

import com.fasterxml.jackson.core.JacksonException;
import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.write.source.PartReader;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.transforms.avro.AvroBuffer;
import java.io.Closeable;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** The records of some parts, one part after another. */
public final class PartSequence implements Closeable {
  private final List<Input> files;
  private final Schema schema;
  private @Nullable PartReader open;
  private int index = -1;
  private long number;

  public PartSequence(List<Input> files, Schema schema) {
    this.files = files;
    this.schema = schema;
  }

  /** Appends the next record as Avro binary; false at the end. */
  public boolean next(AvroBuffer out) throws IOException {
    try {
      number++;
      while (open == null || !open.next(out)) {
        close();
        if (index + 1 == files.size()) {
          return false;
        }
        number = 1;
        open = PartReader.open(files.get(++index), schema);
      }
      return true;
    } catch (IllegalArgumentException e) {
      String hint = "correct it, or give the descriptor and options that 'read' had";
      throw new UnreelException(Diagnostic.at(place(), String.valueOf(e.getMessage()), hint), e);
    } catch (JacksonException | AvroRuntimeException | IndexOutOfBoundsException | EOFException e) {
      String problem =
          e instanceof JacksonException json ? json.getOriginalMessage() : e.toString();
      throw new UnreelException(
          Diagnostic.of(
              place() + " cannot be read: " + problem, "correct the part, or copy it again"),
          e);
    }
  }

  /** Names the record that was read last. */
  public String place() {
    String file = String.valueOf(new File(files.get(index).name()).getName());
    return String.format(Locale.ROOT, "%s, record %,d", file, number);
  }

  @Override
  public void close() throws IOException {
    PartReader closing = open;
    open = null;
    if (closing != null) {
      closing.close();
    }
  }
}
