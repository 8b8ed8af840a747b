package dev.unreel.connector;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.connector.input.LocalInput;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RangePlanner;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.transforms.RecordForm;
import dev.unreel.transforms.RecordOutput;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.avro.generic.GenericRecord;
import org.apache.beam.sdk.io.range.OffsetRange;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.splittabledofn.OffsetRangeTracker;
import org.apache.beam.sdk.transforms.splittabledofn.SplitResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Plays the runner, which may split a restriction before and while it is read. */
class ReadRangeFnTest {
  private static final int RECORDS = 41;

  private ReadRangeFn<GenericRecord> fn =
      new ReadRangeFn<>(
          NumberedFile.DESCRIPTOR,
          new RecordOutput<>(NumberedFile.DESCRIPTOR, RecordForm.avro(), null));
  private final List<Long> seen = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void aSplitAtAnyRecordGivesEveryRecordOnce() throws IOException {
    Range range = plan(1 << 20).get(0);
    for (int cut = 0; cut <= RECORDS; cut++) {
      seen.clear();
      read(range, new OffsetRange(0, cut), tracker -> {});
      read(range, new OffsetRange(cut, RECORDS), tracker -> {});

      assertThat(seen, is(NumberedFile.numbers(RECORDS)));
    }
  }

  @Test
  void splittingAgainWhileReadingGivesEveryRecordOnce() throws IOException {
    Random random = new Random(2);
    int splits = 0;
    for (int trial = 0; trial < 200; trial++) {
      seen.clear();
      for (Range range : plan(random.nextInt(1, 200))) {
        Deque<OffsetRange> left = new ArrayDeque<>(List.of(fn.restriction(range)));
        read(range, left.pop(), tracker -> split(tracker, random, left));
        for (; !left.isEmpty(); splits++) {
          read(range, left.pop(), tracker -> split(tracker, random, left));
        }
      }

      assertThat(seen, is(NumberedFile.numbers(RECORDS)));
    }
    assertThat(splits, greaterThan(200));
  }

  @Test
  void aRangeThatHasOtherBitsThanWerePlannedFailsWhereverItIsSplit() throws IOException {
    Descriptor lines =
        Descriptor.parse(
            "{storage: {framing: lines}, charset: ascii, record: {fields: [a: char(2)]}}");
    // The same size and number of records, but a byte of data has become part of a line end.

    List<Range> ranges = new ArrayList<>();
    Path file = Files.writeString(folder.resolve("lines"), "AB\nCD\nEF\n");
    RangePlanner.plan(lines, new FileSystemInput(file.toString(), 9), 1 << 20, ranges::add);
    Files.writeString(file, "AB\nC\r\nEF\n");
    fn = new ReadRangeFn<>(lines, new RecordOutput<>(lines, RecordForm.avro(), null));

    for (int cut = 0; cut < 3; cut++) {
      OffsetRange rest = new OffsetRange(cut, 3);
      DoFn.OutputReceiver<?> records = answering(DoFn.OutputReceiver.class, record -> null);
      Executable read =
          () ->
              fn.process(
                  ranges.get(0),
                  fn.tracker(ranges.get(0), rest),
                  answering(DoFn.MultiOutputReceiver.class, tag -> records));
      assertThat(
          assertThrows(UnreelException.class, read).getMessage(),
          containsString("a range of its records has 48 bits, but 40 are accounted for"));
    }
  }

  private static void split(OffsetRangeTracker tracker, Random random, Deque<OffsetRange> left) {
    SplitResult<OffsetRange> split =
        random.nextInt(4) > 0
            ? null
            : tracker.trySplit(random.nextBoolean() ? 0 : random.nextDouble());
    if (split != null) {
      left.push(split.getResidual());
    }
  }

  private List<Range> plan(long splitBytes) throws IOException {
    Path file = Files.write(folder.resolve("words"), NumberedFile.bytes(RECORDS));
    List<Range> ranges = new ArrayList<>();
    RangePlanner.plan(NumberedFile.DESCRIPTOR, LocalInput.of(file), splitBytes, ranges::add);
    return ranges;
  }

  private void read(Range range, OffsetRange restriction, Consumer<OffsetRangeTracker> afterEach)
      throws IOException {
    OffsetRangeTracker tracker = fn.tracker(range, restriction);
    DoFn.OutputReceiver<?> records =
        answering(
            DoFn.OutputReceiver.class,
            record -> {
              seen.add((Long) ((GenericRecord) record).get("n"));
              afterEach.accept(tracker);
              return null;
            });
    fn.process(range, tracker, answering(DoFn.MultiOutputReceiver.class, tag -> records));
    tracker.checkDone();
  }

  /** A proxy, because Beam adds methods to these interfaces from release to release. */
  private static <T> T answering(Class<T> type, UnaryOperator<Object> answer) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (self, method, args) -> answer.apply(args[0])));
  }
}
