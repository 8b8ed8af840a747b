package dev.unreel.connector.archive;

import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.framing.RawRecord;
import dev.unreel.connector.framing.bare.BareFraming;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** An archive whose members have a record format, and a framing that loses data unseen. */
public final class TrialPlugin implements UnreelPlugin {
  @Override
  public List<Provider> providers() {
    return List.of(new Lines(), new Leaky());
  }

  /** The text "LINES:", and then one member, whose records are lines. */
  private static final class Lines implements ArchiveProvider {
    @Override
    public String name() {
      return "lined";
    }

    @Override
    public boolean recognises(byte[] start) {
      return new String(start, StandardCharsets.ISO_8859_1).startsWith("LINES:");
    }

    @Override
    public void list(SeekableByteChannel archive, Listing out) throws IOException {
      out.add(Member.stored("text", 6, archive.size() - 6).withStorage(Map.of("framing", "lines")));
    }
  }

  /** Finds records, and drops every other one without counting it. */
  private static final class Leaky extends FramingProvider {
    Leaky() {
      super("leaky", "length", FramingTrait.MEASURED_BY_FIELDS, FramingTrait.SELF_DELIMITING);
    }

    @Override
    public Framer framer(FramerSetup setup) {
      Framer sound = BareFraming.CONTIGUOUS.framer(setup);
      return new Framer() {
        @Override
        public boolean next(DataWindow window, RawRecord record) throws IOException {
          return sound.next(window, record) && sound.next(window, record);
        }

        @Override
        public State state() {
          return sound.state();
        }

        @Override
        public void restore(State state) {
          sound.restore(state);
        }

        @Override
        public long stride() {
          return 0;
        }
      };
    }

    @Override
    public Blocker blocker(BlockerSetup setup) {
      return BareFraming.CONTIGUOUS.blocker(setup);
    }
  }
}
