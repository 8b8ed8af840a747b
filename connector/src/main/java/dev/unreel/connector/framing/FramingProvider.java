package dev.unreel.connector.framing;

import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.FramingDefinition;
import dev.unreel.schemas.storage.RecordFormat;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A framing: how records are found in a file's data, and how they are put there. A plug-in extends
 * {@link EnvelopeFraming}, and a built-in framing extends this class. Sizes are in bits.
 */
@Experimental
public abstract class FramingProvider implements FramingDefinition {
  /** The keys of a framing whose records may have a header and a trailer of the user's. */
  @Internal protected static final String MARGIN_KEYS = " record-header record-trailer";

  private final String name;
  private final List<String> keys;
  private final List<FramingTrait> traits;

  /**
   * Blanks separate the {@code keys}, which are all that it takes beside those of every framing.
   */
  @Internal
  protected FramingProvider(String name, String keys, FramingTrait... traits) {
    this.name = name;
    this.keys = List.of(keys.split(" "));
    this.traits = List.of(traits);
  }

  /** The framing of a file that has this label or none, with the values of its own keys. */
  @Internal
  public static FramingProvider of(Framing framing, @Nullable RecordFormat label) {
    return (FramingProvider) framing.definitions().apply(framing.name(label));
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final List<String> keys() {
    return keys;
  }

  @Internal
  public final boolean has(FramingTrait trait) {
    return traits.contains(trait);
  }

  @Internal
  public abstract Framer framer(FramerSetup setup);

  @Internal
  public abstract Blocker blocker(BlockerSetup setup);

  /** Warns if the start of a file belongs to another format. It consumes nothing. */
  @Internal
  public void checkStart(DataWindow window, Descriptor descriptor, Ledger ledger)
      throws IOException {}

  /** The ways in which {@code inspect} should try it, on a stream or on a tape's blocks. */
  @Internal
  public List<FramingTrial> trials(Machine machine, boolean isStream) {
    return List.of();
  }

  /** One of its {@link #trials}, in which each further key is followed by its value. */
  @Internal
  protected final FramingTrial trial(FramingTrial.Evidence evidence, String... settings) {
    Map<String, String> all = new LinkedHashMap<>(Map.of("framing", name));
    for (int i = 0; i < settings.length; i += 2) {
      all.put(settings[i], settings[i + 1]);
    }
    return new FramingTrial(all, evidence);
  }

  /** Its record format in a standard label, and IBM's block attribute; empty if it has none. */
  @Internal
  public String labelFormat() {
    return "";
  }

  /**
   * The record length that a standard label gives for it.
   *
   * @param most the descriptor's {@code length}, or else {@code fields}
   * @param fields the most that a record's fields and margins can take
   * @param block the room in a block
   */
  @Internal
  public long labelLength(long most, long fields, long block) {
    return 0;
  }

  /** The size of block that its format prescribes, or 0. */
  @Internal
  public long prescribedBlock() {
    return 0;
  }
}
