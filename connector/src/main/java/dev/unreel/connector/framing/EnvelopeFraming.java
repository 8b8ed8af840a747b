package dev.unreel.connector.framing;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * The base of a framing that puts a header, and perhaps a trailer, around each record. A subclass
 * says how to make the two and how to read the length, and reading, writing, splitting and the
 * handling of damage follow from that. This one puts a marker and a length before each record:
 *
 * <pre>{@code
 * public final class MarkedFraming extends EnvelopeFraming {
 *   public MarkedFraming() {
 *     super("marked", 3, 0);
 *   }
 *
 *   protected void wrap(ByteBuffer data, ByteBuffer header, ByteBuffer trailer) {
 *     header.put((byte) 0x7E).putShort((short) data.remaining());
 *   }
 *
 *   protected int length(ByteBuffer header) {
 *     return header.getChar(1);
 *   }
 * }
 * }</pre>
 *
 * <p>Each buffer is big-endian, starts at position 0 and ends at its limit, and is good only during
 * the call. All threads share one instance.
 */
@Experimental
public abstract class EnvelopeFraming extends FramingProvider {
  final int headerBytes;
  final int trailerBytes;

  /** A framing that may have {@code keys} of its own, which {@link #withKeys} reads. */
  protected EnvelopeFraming(String name, int headerBytes, int trailerBytes, String... keys) {
    super(
        name,
        "length spanning trust-bad-blocks " + String.join(" ", keys),
        FramingTrait.UNDIVIDED,
        FramingTrait.BINARY_CONTROL_WORDS,
        FramingTrait.ZEROS_ARE_RECORDS,
        FramingTrait.RESEMBLES_TAPE_IMAGE);
    if (headerBytes < 1 || trailerBytes < 0) {
      throw new IllegalArgumentException(name + " needs a header of at least one byte");
    }
    this.headerBytes = headerBytes;
    this.trailerBytes = trailerBytes;
  }

  /**
   * Fills in the header and the trailer of a record, which hold zeros at first. Reading calls this
   * too, and rejects a record whose stored header or trailer differs.
   */
  protected abstract void wrap(ByteBuffer data, ByteBuffer header, ByteBuffer trailer);

  /**
   * The number of bytes of data that a header announces; negative if it is no header. Writing
   * refuses a record for which this is not its size.
   */
  protected abstract int length(ByteBuffer header);

  /**
   * A copy with the values of its own keys, which is made when a descriptor is loaded.
   *
   * @throws DescriptorException from {@link Node#error}, if a value is wrong
   */
  protected EnvelopeFraming withKeys(Mapping storage) {
    return this;
  }

  /**
   * Whether a sound header and trailer cannot be chance, as with a long marker or a checksum. Then
   * {@code inspect} recognises the framing by one record, and otherwise by several of different
   * sizes. By default, it is whether there is a trailer.
   */
  protected boolean checksItself() {
    return trailerBytes > 0;
  }

  @Internal
  @Override
  public final FramingProvider configure(Mapping keys, Layout layout) {
    return withKeys(keys);
  }

  @Internal
  @Override
  public final Framer framer(FramerSetup setup) {
    return new EnvelopeFramer(setup, new Envelope(this));
  }

  @Internal
  @Override
  public final Blocker blocker(BlockerSetup setup) {
    return new EnvelopeBlocker(setup, new Envelope(this));
  }

  @Internal
  @Override
  public final List<FramingTrial> trials(Machine machine, boolean isStream) {
    return List.of(
        trial(checksItself() ? FramingTrial.Evidence.CHECKED : FramingTrial.Evidence.WEAK));
  }
}
