package dev.unreel.pipelines.inspect.sample;

import dev.unreel.connector.archive.member.ArchiveInput;
import dev.unreel.connector.archive.member.Archives;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.ExpansionException;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.InputDamage;
import dev.unreel.connector.input.ReelSet;
import dev.unreel.connector.scan.InputResolver;
import dev.unreel.pipelines.files.InputFinder;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An input of which only the start is read, however often it is opened. Reading past that raises an
 * exception that {@link #isEnd} knows, so the cut is never taken for the end of the data.
 */
public final class Sample implements Input {
  private static final long serialVersionUID = 1L;
  private static final long PLAIN_BYTES = 1 << 28;
  private static final int COMPRESSED_BYTES = 1 << 22;
  private static final int PIPE_BYTES = 1 << 24;
  private static final int MOST_LISTED = 40;

  private final Input input;
  private final long budget;
  private final long plainSize;
  private final byte @Nullable [] held;
  private final @Nullable InputDamage damage;

  private Sample(
      Input input,
      long budget,
      long plainSize,
      byte @Nullable [] held,
      @Nullable InputDamage damage) {
    this.input = input;
    this.budget = budget;
    this.plainSize = plainSize;
    this.held = held;
    this.damage = damage;
  }

  /**
   * What to look at in a file: the file itself, or its chosen or only member if it is an archive.
   *
   * @param asRead whether to look where a read would start: at the first of several chosen members,
   *     and inside an archive on a tape even if no member is asked for
   * @param warnings takes those about the archive, such as that it is cut short
   */
  public static Input target(
      Input file, Descriptor descriptor, boolean asRead, Consumer<String> warnings)
      throws IOException {
    List<Input> members = new ArrayList<>();
    for (Input input :
        asRead || descriptor.storage().members() != null
            ? InputResolver.resolve(descriptor, List.of(file))
            : Archives.openFiles(descriptor, List.of(file))) {
      if (input instanceof ArchiveInput archive) {
        archive.ledger().warnings().forEach(text -> warnings.accept(input.name() + ": " + text));
      } else {
        members.add(input);
      }
    }
    if (members.size() > 1 && !asRead) {
      String what = Plurals.of(members.size(), "member") + " are chosen";
      List<String> names = members.stream().limit(MOST_LISTED).map(Input::name).toList();
      throw new UnreelException(
          new Diagnostic(file.name(), what, String.join(", ", names), "choose one of them"), null);
    }
    InputFinder.requireData(members);
    return members.stream().filter(member -> member.size() != 0).findFirst().orElseThrow();
  }

  /** Samples an input. The start of a pipe is consumed, and kept. */
  public static Sample of(Input input) throws IOException {
    if (input instanceof ReelSet set) {
      return of(set.reels().get(0));
    }
    try (ByteReader in = ByteReader.open(input)) {
      if (input.size() != UNKNOWN_SIZE) {
        // Checking a member for damage reads all of it, which a sample of a large one must not.
        InputDamage damage = input.size() <= PIPE_BYTES ? input.damage() : null;
        long budget = in.canSeek() ? PLAIN_BYTES : COMPRESSED_BYTES;
        return new Sample(input, budget, in.size(), null, damage);
      }
      byte[] start = in.peek(PIPE_BYTES + 1);
      return new Sample(
          input, PIPE_BYTES, start.length > PIPE_BYTES ? UNKNOWN_SIZE : start.length, start, null);
    }
  }

  /** The same, with no more than this many bytes read each time. */
  public Sample within(long bytes) {
    return new Sample(input, Math.min(budget, bytes), plainSize, held, damage);
  }

  /** Some reading of a sample. */
  interface Reading {
    void run() throws IOException;
  }

  /** Reads until that is done or the sample is used up, and says whether it was done. */
  static boolean readUpToEnd(Reading reading) throws IOException {
    try {
      reading.run();
      return true;
    } catch (IOException e) {
      if (!isEnd(e)) {
        throw e;
      }
      return false;
    }
  }

  /** Whether a failure only says that the sample is used up. */
  static boolean isEnd(IOException failure) {
    return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(
            cause -> cause instanceof SampleEndException || cause instanceof ExpansionException);
  }

  @Override
  public String name() {
    return input.name();
  }

  @Override
  public long size() {
    return input.size();
  }

  @Override
  public boolean isMember() {
    return input.isMember();
  }

  @Override
  public @Nullable InputDamage damage() {
    return damage;
  }

  @Override
  public Map<String, String> settings() {
    return input.settings();
  }

  /** Its size after any decompression, or {@link #UNKNOWN_SIZE}. */
  public long plainSize() {
    return plainSize;
  }

  @Override
  public ReadableByteChannel open() throws IOException {
    ReadableByteChannel all =
        held == null ? input.open() : Channels.newChannel(new ByteArrayInputStream(held));
    return all instanceof SeekableByteChannel file
        ? new BudgetedFile(file, budget)
        : new BudgetedChannel(all, budget);
  }

  private static final class SampleEndException extends UnreelException {
    private static final long serialVersionUID = 1L;

    SampleEndException() {
      super("the part that is sampled ends before any data", "");
    }
  }

  private static class BudgetedChannel implements ReadableByteChannel {
    private final ReadableByteChannel channel;
    private long left;

    BudgetedChannel(ReadableByteChannel channel, long budget) {
      this.channel = channel;
      this.left = budget;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
      if (left < 0) {
        throw new SampleEndException();
      }
      int count = channel.read(target);
      left -= Math.max(0, count);
      return count;
    }

    @Override
    public boolean isOpen() {
      return channel.isOpen();
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }
  }

  private static final class BudgetedFile extends BudgetedChannel implements SeekableByteChannel {
    private final SeekableByteChannel file;

    BudgetedFile(SeekableByteChannel file, long budget) {
      super(file, budget);
      this.file = file;
    }

    @Override
    public long position() throws IOException {
      return file.position();
    }

    @Override
    public SeekableByteChannel position(long target) throws IOException {
      file.position(target);
      return this;
    }

    @Override
    public long size() throws IOException {
      return file.size();
    }

    @Override
    public int write(ByteBuffer source) {
      throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
      throw new NonWritableChannelException();
    }
  }
}
