package dev.unreel.schemas.conversion;

import dev.unreel.schemas.kind.Kind;
import dev.unreel.schemas.type.Type;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A conversion that is two functions, between a stored {@code S} and an output {@code T}. */
public record CustomForm<S, T>(
    String spelling,
    Stored stored,
    Class<S> storedClass,
    OutputType<T> output,
    Function<S, T> read,
    Function<T, S> write)
    implements OutputForm {
  /** What the functions see of a field. */
  public enum Stored {
    TEXT,
    NUMBER,
    BYTES
  }

  public Object toOutput(Object value) {
    return Objects.requireNonNull(read.apply(storedClass.cast(value)), "it gives no value");
  }

  public Object toStored(Object value) {
    return Objects.requireNonNull(write.apply(output.cast(value)), "it gives no value");
  }

  @Override
  public Kind kind() {
    return Kind.CUSTOM;
  }

  @Override
  public boolean readsBits() {
    return stored == Stored.BYTES;
  }

  @Override
  public @Nullable String need(Type type) {
    return switch (stored) {
      case TEXT -> type.isText() ? null : "text";
      case NUMBER -> type.representation().isReal() ? null : "a real number";
      case BYTES -> null;
    };
  }

  @Override
  public @Nullable String groupFault(long bits) {
    return stored == Stored.NUMBER ? "is not a number" : null;
  }
}
