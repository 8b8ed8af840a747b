package dev.unreel.connector.container;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;

import dev.unreel.connector.container.aws.AwsContainer;
import dev.unreel.connector.container.simh.SimhContainer;
import dev.unreel.connector.input.ByteReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FlatFileCheckTest {
  private static final byte[] TELLING = {0, 0, 0, 1, 2, 4, 0x20, 0x40, -0x80, -0x60, -1, -2};

  @Test
  void itNeverRulesOutASampleInWhichASurveyFindsABlock() throws IOException {
    Random random = new Random(7);
    int ruledOut = 0;
    int withBlocks = 0;
    for (int i = 0; i < 20_000; i++) {
      byte[] sample = sample(random);
      long simh = blocks(SimhContainer.SIMH, sample);
      long aws = blocks(AwsContainer.AWS, sample);
      boolean maybeSimh = SimhContainer.mayHoldBlocks(sample);
      boolean maybeAws = AwsContainer.mayHoldBlocks(sample);
      withBlocks += simh + aws > 0 ? 1 : 0;
      ruledOut += maybeSimh || maybeAws ? 0 : 1;
      long missed = (maybeSimh ? 0 : simh) + (maybeAws ? 0 : aws);
      assertThat(HexFormat.of().formatHex(sample), missed, is(0L));
    }
    assertThat(ruledOut, greaterThan(2000));
    assertThat(withBlocks, greaterThan(2000));
  }

  private static long blocks(ContainerProvider container, byte[] sample) throws IOException {
    ImageSample start =
        new ImageSample(
            ByteReader.of("", sample),
            sample,
            true,
            null,
            ImageSample.Leaning.NEITHER,
            block -> false);
    return ContainerProbe.of(container, start).blocks();
  }

  /** Short blocks of both kinds among noise, with a few bytes then overwritten. */
  private static byte[] sample(Random random) {
    ByteBuffer out = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
    int last = 0;
    for (int parts = 1 + random.nextInt(4); parts > 0; parts--) {
      byte[] data = new byte[random.nextInt(10)];
      for (int i = 0; i < data.length; i++) {
        data[i] = telling(random);
      }
      int word = data.length | random.nextInt(2) << 31;
      switch (random.nextInt(4)) {
        case 0 -> out.putInt(word).put(data).put(new byte[word & 1]).putInt(word);
        case 1 -> {
          short flags = (short) (data.length == 0 ? 0x40 : 0xA0);
          out.putShort((short) data.length).putShort((short) last).putShort(flags).put(data);
          last = data.length;
        }
        default -> out.put(data);
      }
    }
    byte[] sample = Arrays.copyOf(out.array(), out.position());
    for (int faults = random.nextInt(3); faults > 0 && sample.length > 0; faults--) {
      sample[random.nextInt(sample.length)] = telling(random);
    }
    return sample;
  }

  private static byte telling(Random random) {
    return TELLING[random.nextInt(TELLING.length)];
  }
}
