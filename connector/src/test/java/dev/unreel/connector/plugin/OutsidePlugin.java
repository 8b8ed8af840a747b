package dev.unreel.connector.plugin;

import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.BlockWriter;
import dev.unreel.connector.container.ContainerProvider;
import dev.unreel.connector.container.ImageCursor;
import dev.unreel.connector.framing.EnvelopeFraming;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import dev.unreel.schemas.source.yaml.Mapping;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** A framing and a container as an outsider would add them, through the experimental API alone. */
public final class OutsidePlugin implements UnreelPlugin {
  @Override
  public List<Provider> providers() {
    return List.of(new Summed(0x7E), new Tiny());
  }

  /** A sync byte and a length byte, the data, and the sum of its bytes. */
  static final class Summed extends EnvelopeFraming {
    private final byte sync;

    Summed(int sync) {
      super("summed", 2, 1, "sync");
      this.sync = (byte) sync;
    }

    @Override
    protected EnvelopeFraming withKeys(Mapping storage) {
      return new Summed(storage.get("sync").map(node -> node.integer(0, 255)).orElse(0x7E));
    }

    @Override
    protected void wrap(ByteBuffer data, ByteBuffer header, ByteBuffer trailer) {
      header.put(sync).put((byte) data.remaining());
      int sum = 0;
      while (data.hasRemaining()) {
        sum += data.get();
      }
      trailer.put((byte) sum);
    }

    @Override
    protected int length(ByteBuffer header) {
      return header.get() == sync ? header.get() & 0xFF : -1;
    }
  }

  /** The text TINY, and then a length byte before each block. Length 0 is a tape mark. */
  static final class Tiny implements ContainerProvider {
    private static final byte[] MAGIC = {'T', 'I', 'N', 'Y'};

    @Override
    public String name() {
      return "tiny";
    }

    @Override
    public boolean recognises(ByteBuffer start) {
      return start.limit(Math.min(start.limit(), MAGIC.length)).equals(ByteBuffer.wrap(MAGIC));
    }

    @Override
    public int longestBlock() {
      return 255;
    }

    @Override
    public BlockReader reader(ImageCursor image) {
      return () -> {
        image.pass(image.position() == 0 ? MAGIC.length : 0);
        ByteBuffer count = image.peek(1);
        if (!count.hasRemaining()) {
          return null;
        }
        return count.get(0) == 0 ? image.mark(1) : image.block(1, count.get(0) & 0xFF, 0);
      };
    }

    @Override
    public BlockWriter writer(OutputStream out) {
      return new BlockWriter(out) {
        @Override
        public void block(byte[] data, int length) throws IOException {
          bytes(MAGIC, 0, size() == 0 ? MAGIC.length : 0);
          littleEndian(length, 1);
          bytes(data, 0, length);
        }

        @Override
        public void mark() throws IOException {
          block(MAGIC, 0);
        }

        @Override
        public long roomFor(int length) {
          return length + 1L;
        }
      };
    }
  }
}
