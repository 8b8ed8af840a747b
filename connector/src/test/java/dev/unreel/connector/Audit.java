package dev.unreel.connector;

import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.ReelSet;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RangePlanner;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.connector.skeleton.Skeleton;
import dev.unreel.connector.skeleton.SkeletonRestorer;
import dev.unreel.connector.skeleton.SkeletonWriter;
import dev.unreel.connector.skeleton.StoredRecords;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.output.OutputDecoder;
import dev.unreel.transforms.output.OutputEncoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads an input of any content, and checks what must hold of every read. */
public final class Audit {
  private static final Map<String, Optional<Descriptor>> PARSED = new HashMap<>();
  private static final HexFormat HEX = HexFormat.of();
  private static final int MOST_PARSED = 2000;

  private final Descriptor descriptor;
  private final Input input;
  private final Pass whole;
  private final Ledger ledger;

  /** What came of some ranges. */
  private static final class Pass implements OutputDecoder.Sink, StoredRecords {
    final List<String> found = new ArrayList<>();
    final Deque<byte[]> rows = new ArrayDeque<>();
    final Descriptor descriptor;
    final OutputDecoder decoder;
    long bits;

    Pass(Descriptor descriptor) {
      this.descriptor = descriptor;
      this.decoder = new OutputDecoder(descriptor);
    }

    Ledger read(Range range) throws IOException {
      try (RecordScanner scanner = RecordScanner.open(descriptor, range)) {
        while (scanner.advance()) {
          bits += scanner.record().storedBits();
          found.add(scanner.provenance() + "@" + scanner.provenance().bitOffset());
          decoder.decode(scanner.source(), this);
        }
        return scanner.ledger();
      }
    }

    @Override
    public void record(int output, AvroBuffer avro) {
      rows.add(Arrays.copyOf(avro.array(), avro.size()));
      found.add(HEX.formatHex(rows.getLast()));
    }

    @Override
    public void reject(Reject reject) {
      found.add(reject.fault().reason() + " " + HEX.formatHex(reject.raw()));
    }

    @Override
    public boolean next(int output, AvroBuffer out) {
      byte[] row = rows.remove();
      out.writeFixed(row, 0, row.length);
      return true;
    }

    @Override
    public String place() {
      return "a record";
    }
  }

  /** Reads the input whole, and checks that its bits add up to so many bytes. */
  public Audit(Descriptor descriptor, Input input, long bytes) throws IOException {
    this.descriptor = descriptor;
    this.input = input;
    whole = new Pass(descriptor);
    ledger = whole.read(Range.whole(input));
    ledger
        .overhead()
        .forEach(
            (kind, bits) ->
                same(kind + " is positive", true, bits > 0 || kind == Overhead.EXPANSION));
    same("bytes", bytes, ledger.bytes());
    same(
        "bits",
        bytes * 8,
        whole.bits + ledger.overhead().values().stream().mapToLong(n -> n).sum());
  }

  /** The descriptor of this text; empty if its keys do not go together. */
  public static Optional<Descriptor> descriptor(String yaml) {
    if (PARSED.size() > MOST_PARSED) {
      PARSED.clear();
    }
    return PARSED.computeIfAbsent(yaml, Audit::parse);
  }

  /**
   * Makes one check beside the sum: an odd {@code split} restores the input, and an even one reads
   * it in ranges of about that many bytes. Only the whole read may refuse, and must give a hint.
   */
  public static void check(Descriptor descriptor, Input input, long bytes, int split) {
    Audit audit;
    try {
      audit = new Audit(split % 2 == 1 ? descriptor.withResidue() : descriptor, input, bytes);
    } catch (IOException | DescriptorException refusal) {
      if (!String.valueOf(refusal.getMessage()).contains("hint")) {
        throw new AssertionError("a refusal has no hint", refusal);
      }
      return;
    }
    try {
      if (split % 2 == 1) {
        audit.checkRestoring();
      } else {
        audit.checkRanges(split + 1);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks that ranges of about this size give the same records, rejects and account. */
  public void checkRanges(long splitBytes) throws IOException {
    List<Range> ranges = new ArrayList<>();
    Optional<Ledger> planned = RangePlanner.plan(descriptor, input, splitBytes, ranges::add);
    Pass split = new Pass(descriptor);
    for (Range range : ranges) {
      split.read(range);
    }
    same("records", whole.found, split.found);
    same("overhead", ledger.overhead(), planned.orElse(ledger).overhead());
    same("warnings", ledger.warnings(), planned.orElse(ledger).warnings());
  }

  /** Checks that the records, which must have their residue, and a skeleton give the input back. */
  public void checkRestoring() throws IOException {
    ByteArrayOutputStream image = new ByteArrayOutputStream();
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    Skeleton skeleton = SkeletonWriter.make(descriptor, input, image, data);
    SkeletonRestorer restorer =
        new SkeletonRestorer(
            descriptor,
            new OutputEncoder(descriptor),
            skeleton,
            new HeldInput("image", image.toByteArray()),
            new HeldInput("data", data.toByteArray()));
    ByteArrayOutputStream restored = new ByteArrayOutputStream();
    restorer.restore(whole, file -> restored);

    same("edited", false, restorer.edited());
    // Another compressor's blocks come back with the same data, which restoring itself checks.
    if (skeleton.files().stream().allMatch(file -> file.sha256().equals(file.blocksSha256()))) {
      same("restored", HEX.formatHex(plainBytes()), HEX.formatHex(restored.toByteArray()));
    }
  }

  private byte[] plainBytes() throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (Input reel : input instanceof ReelSet set ? set.reels() : List.of(input)) {
      try (ByteReader in = ByteReader.open(reel)) {
        all.write(in.peek(Integer.MAX_VALUE));
      }
    }
    return all.toByteArray();
  }

  private static void same(String what, Object expected, Object found) {
    if (!expected.equals(found)) {
      throw new AssertionError(what + ": expected " + expected + ", but found " + found);
    }
  }

  private static Optional<Descriptor> parse(String yaml) {
    try {
      return Optional.of(Descriptor.parse(yaml));
    } catch (DescriptorException e) {
      return Optional.empty();
    }
  }
}
