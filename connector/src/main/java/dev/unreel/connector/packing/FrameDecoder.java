package dev.unreel.connector.packing;

import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.transforms.account.Fault;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Seven-track frames: six bits of data a byte, under a parity bit that an image may leave out. */
final class FrameDecoder implements PackingDecoder {
  private static final int PARITY = 0x40;
  private static final int SPARE = 0x80;

  private final Packing.Frames mode;
  private final byte[] codes = new byte[64];
  private final boolean checksParity;
  private final boolean checksSpareBits;
  private final Storage.@Nullable Parity required;
  private final Storage.@Nullable Parity sampled;
  private final BitSink sink = new BitSink();

  FrameDecoder(Packing.Frames mode, Storage storage, Storage.@Nullable Parity sampled) {
    this.mode = mode;
    this.checksParity = storage.parity() != Storage.Parity.NONE;
    this.checksSpareBits = !storage.ignoresSpareBits();
    this.required = storage.parity() != null ? storage.parity() : mode.parity();
    this.sampled = sampled;
    for (int frame = 0; frame < codes.length; frame++) {
      codes[frame] = (byte) SevenTrack.code(mode, frame);
    }
  }

  @Override
  public Unpacked decode(byte[] stored, int length, Extent extent) {
    int bits = mode.dataBits();
    int seen = 0;
    int odd = 0;
    sink.reset((long) length * bits);
    for (int i = 0; i < length; i++) {
      seen |= stored[i];
      odd += Integer.bitCount(stored[i] & 0x7F) & 1;
      sink.add(codes[stored[i] & 0x3F] & 0xFF, bits);
    }
    boolean block = extent == Extent.BLOCK;
    boolean hasParity = checksParity && (sampled != null || (block && (seen & PARITY) != 0));
    // A tape may change parity between blocks, so each block's majority rules.
    Storage.Parity usual = block ? SevenTrack.majority(odd, length) : sampled;
    int sense = (required != null ? required : usual) == Storage.Parity.ODD ? 1 : 0;
    int spare = !checksSpareBits ? 0 : hasParity || !checksParity ? SPARE : SPARE | PARITY;
    BitSet flawed = new BitSet();
    BitSet wrong = new BitSet();
    if ((seen & spare) != 0 || (hasParity && odd != sense * length)) {
      for (int i = 0; i < length; i++) {
        wrong.set(i, hasParity && (Integer.bitCount(stored[i] & 0x7F) & 1) != sense);
        flawed.set(i, wrong.get(i) || (stored[i] & spare) != 0);
      }
    }
    return new Unpacked(
        length,
        sink.data(),
        sink.bits(),
        bit -> bit / bits * 8 + (bit % bits == 0 ? 0 : 8 - bits + bit % bits),
        bits,
        flawed,
        frame -> flaw(wrong.get(frame), sense));
  }

  private static Fault flaw(boolean parity, int sense) {
    return parity
        ? Fault.of(
            Fault.Kind.BAD_BLOCK,
            "a parity error: a frame is " + (sense == 1 ? "even, not odd" : "odd, not even"))
        : Fault.of(Fault.Kind.PACKING, "bits are set that a seven-track frame does not have");
  }
}
