package dev.unreel.connector.framing.ibm;

import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.framing.FramingTrial;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One of IBM's variable formats; {@link IbmFramer} has their layout. */
public final class IbmFraming extends FramingProvider {
  public static final IbmFraming V = new IbmFraming("v", null);
  public static final IbmFraming VB = new IbmFraming("vb", null);
  public static final IbmFraming VS = new IbmFraming("vs", null);
  public static final IbmFraming VBS = new IbmFraming("vbs", null);

  /** The most that IBM's access methods allow a plain block, or a record with its descriptor. */
  static final int LONGEST_BYTES = 32_760;

  /** Whether a block may hold several records. */
  final boolean blocked;

  /** Whether a record may be cut into segments. */
  final boolean spanned;

  /** Whether each block starts with a descriptor word; null if the descriptor does not say. */
  final @Nullable Boolean described;

  private IbmFraming(String name, @Nullable Boolean described) {
    super(
        name,
        "length block-descriptors" + MARGIN_KEYS,
        name.endsWith("s")
            ? new FramingTrait[] {FramingTrait.BINARY_CONTROL_WORDS}
            : new FramingTrait[] {FramingTrait.BINARY_CONTROL_WORDS, FramingTrait.UNDIVIDED});
    this.blocked = name.contains("b");
    this.spanned = name.endsWith("s");
    this.described = described;
  }

  @Override
  public FramingProvider configure(Mapping keys, Layout layout) {
    return new IbmFraming(name(), keys.get("block-descriptors").map(Node::flag).orElse(null));
  }

  @Override
  public Framer framer(FramerSetup setup) {
    return new IbmFramer(setup, this);
  }

  @Override
  public Blocker blocker(BlockerSetup setup) {
    return new IbmBlocker(setup, this);
  }

  @Override
  public List<FramingTrial> trials(Machine machine, boolean isStream) {
    FramingTrial trial =
        blocked
            ? trial(FramingTrial.Evidence.NESTED)
            : isStream && !spanned
                ? trial(FramingTrial.Evidence.CHECKED)
                : trial(FramingTrial.Evidence.CHECKED, "block-descriptors", "false");
    return machine.byteBits() == Byte.SIZE ? List.of(trial) : List.of();
  }

  @Override
  public String labelFormat() {
    return blocked && spanned ? "VR" : name().toUpperCase(Locale.ROOT);
  }

  /** The length counts the record's descriptor word. */
  @Override
  public long labelLength(long most, long fields, long block) {
    long longest = LONGEST_BYTES * 8L;
    if (spanned) {
      return fields + IbmFramer.WORD > longest ? Layout.LARGEST_RECORD : fields + IbmFramer.WORD;
    }
    return Math.min(most + IbmFramer.WORD, Math.min(block - IbmFramer.WORD, longest));
  }
}
