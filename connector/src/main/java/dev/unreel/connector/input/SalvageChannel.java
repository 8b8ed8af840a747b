package dev.unreel.connector.input;

import dev.unreel.schemas.error.UnreelException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives what a decoder can make of damaged bytes: it ends where the decoder fails, and keeps the
 * reason. A failure of the disk or a limit is an {@link UnreelException}, and passes through.
 */
public final class SalvageChannel extends AbstractInterruptibleChannel
    implements ReadableByteChannel {
  /** A decoder that fails drops what it made in the same call, so no call asks for much. */
  private static final int STEP_BYTES = 1 << 13;

  private final Closeable stored;
  private final IOSupplier<InputStream> opener;
  private @Nullable InputStream data;
  private @Nullable InputDamage damage;

  /**
   * {@code stored} is what the decoder reads, and is closed with this. To start it may already
   * fail.
   */
  public SalvageChannel(Closeable stored, IOSupplier<InputStream> opener) {
    this.stored = stored;
    this.opener = opener;
  }

  /** Why it has ended early, if it has. */
  public @Nullable InputDamage damage() {
    return damage;
  }

  /** Fills a buffer that has an array. */
  @Override
  public int read(ByteBuffer target) throws IOException {
    if (damage != null) {
      return -1;
    }
    try {
      data = data != null ? data : opener.get();
      int step = Math.min(target.remaining(), STEP_BYTES);
      int count = data.read(target.array(), target.arrayOffset() + target.position(), step);
      target.position(target.position() + Math.max(0, count));
      return count;
    } catch (UnreelException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      damage = InputDamage.of(e);
      return -1;
    }
  }

  @Override
  protected void implCloseChannel() throws IOException {
    try (stored) {
      if (data != null) {
        data.close();
      }
    }
  }
}
