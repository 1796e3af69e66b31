package org.orthotour.job.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WideningTest {
  @Test
  void aFloatMeansTheShortestDecimalThatReadsAsIt() {
    Random random = new Random(1);
    for (int i = 0; i < 100_000; i++) {
      double scale = Math.pow(10, random.nextInt(-7, 8));
      float single = (float) (scale * (i % 2 == 0 ? random.nextGaussian() : random.nextInt(999)));
      single = i % 3 == 0 ? Math.nextDown(single) : single;
      if (single != Math.rint(single) && Math.abs(single) >= Float.MIN_NORMAL) {
        assertThat(Values.widen(single)).isEqualTo(shortest(single));
      }
    }
  }

  private static double shortest(float single) {
    for (int digits = 1; ; digits++) {
      String text = new BigDecimal(single).round(new MathContext(digits)).toString();
      if (Float.parseFloat(text) == single) {
        return Double.parseDouble(text);
      }
    }
  }
}
