package org.orthotour.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The quick ways to a double's decimal, against the slow one. */
class DecimalsTest {
  @Test
  void aDecimalBecomesTheNearestDouble() {
    Random random = new Random(2);
    for (int i = 0; i < 20_000; i++) {
      BigDecimal any =
          new BigDecimal(new BigInteger(random.nextInt(40, 110), random), random.nextInt(-2, 26));
      double value = Math.scalb(1 + random.nextDouble(), random.nextInt(35, 60));
      BigDecimal tie = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
      for (BigDecimal decimal :
          List.of(any, any.negate(), tie, tie.add(BigDecimal.valueOf(random.nextInt(-1, 2), 14)))) {
        assertThat(Decimals.toDouble(decimal)).isEqualTo(Double.parseDouble(decimal.toString()));
      }
    }
  }

  @Test
  void allWaysGiveTheSameDigits() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double ten = Math.pow(10, random.nextInt(-12, 20));
      double two = Math.scalb(1.0, random.nextInt(-40, 60));
      double dyadic =
          Math.scalb((double) random.nextLong(1L << random.nextInt(1, 54)), -random.nextInt(50));
      double near = ten + random.nextInt(-9, 10) * Math.ulp(ten);
      for (double value :
          new double[] {random.nextGaussian() * ten, near, two, Math.nextDown(two), dyadic}) {
        assertThat(Decimals.shortest(value)).isEqualTo(Decimals.byRounding(value));
      }
    }
  }
}
