package dev.unreel.pipelines.verify;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.comparesEqualTo;
import static org.hamcrest.Matchers.is;

import dev.unreel.pipelines.report.Verification;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExactSumTest {
  @Test
  void aSumGoesOnBeyondALong() {
    ExactSum sum = new ExactSum(2);
    sum.add(Long.MAX_VALUE);
    sum.add(Long.MAX_VALUE);
    sum.add(-14L);
    assertThat(sum.total(), is(new Verification.Total(3, "184467440737095516.00", 0)));
  }

  @Test
  void doublesAreAddedWithoutRounding() {
    Random random = new Random(1);
    ExactSum sum = new ExactSum(0);
    BigDecimal expected = BigDecimal.ZERO;
    for (int i = 0; i < 9000; i++) {
      double value =
          i % 3 > 0 ? 1.9 : Math.scalb(random.nextDouble() - 0.5, random.nextInt(2100) - 1080);
      sum.add(value);
      expected = expected.add(new BigDecimal(value));
    }
    sum.add(Double.NaN);
    assertThat(new BigDecimal(sum.total().sum()), comparesEqualTo(expected));
    assertThat(sum.total().leftOut(), is(1L));
  }
}
