package dev.unreel.pipelines.job;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;

/**
 * A value as bytes, which are cheap for a runner to copy however many objects it has. Only a job's
 * own steps make and read these bytes, so they can be trusted.
 */
final class SerializedValue<T extends Serializable> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final byte[] bytes;

  private SerializedValue(byte[] bytes) {
    this.bytes = bytes;
  }

  static <T extends Serializable> SerializedValue<T> of(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new SerializedValue<>(bytes.toByteArray());
  }

  /** A new copy of the value. */
  @SuppressWarnings("unchecked") // It was a T when it was serialised.
  T open() {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("every worker must run the same release", e);
    }
  }
}
