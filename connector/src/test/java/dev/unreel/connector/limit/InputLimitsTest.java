package dev.unreel.connector.limit;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.matchesPattern;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.schemas.Descriptor;
import dev.unreel.testing.SmallHeap;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.output.OutputDecoder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class InputLimitsTest {
  private static List<String> outcomes;

  /** Reads each input, and prints a line of what came of it. */
  static final class Reader implements OutputDecoder.Sink {
    private final Set<String> reasons = new LinkedHashSet<>();
    private long records;
    private long rejects;

    public static void main(String[] arguments) throws Exception {
      for (Excess excess : Excess.values()) {
        String outcome;
        try {
          outcome = new Reader().read(excess.descriptor(), excess.input.call());
        } catch (IOException e) {
          outcome = "refused: " + e.getMessage();
        } catch (OutOfMemoryError e) {
          outcome = e + " in " + Arrays.toString(e.getStackTrace());
        }
        System.out.println(outcome.replace('\n', ' '));
      }
    }

    private String read(Descriptor descriptor, Input input) throws IOException {
      OutputDecoder decoder = new OutputDecoder(descriptor);
      try (RecordScanner scanner = RecordScanner.open(descriptor, Range.whole(input))) {
        while (scanner.advance()) {
          decoder.decode(scanner.source(), this);
        }
        List<String> warnings = scanner.ledger().warnings();
        return "%d records, %d rejects, %d warnings: %s %s"
            .formatted(records, rejects, warnings.size(), reasons, warnings);
      }
    }

    @Override
    public void record(int output, AvroBuffer avro) {
      records++;
    }

    @Override
    public void reject(Reject reject) throws IOException {
      rejects++;
      reasons.add(reject.fault().reason());
      reject.writeJson(OutputStream.nullOutputStream());
    }
  }

  @BeforeAll
  static void readAll(@TempDir Path scratch) throws Exception {
    outcomes = SmallHeap.run(Reader.class, Duration.ofMinutes(15), scratch);
  }

  @ParameterizedTest
  @EnumSource
  void anExcessiveInputIsReadOrRefusedInASmallHeap(Excess excess) {
    assertThat(outcomes.get(excess.ordinal()), matchesPattern(excess.outcome + ".*"));
  }
}
