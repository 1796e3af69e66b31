package org.orthotour.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Solution;
import org.orthotour.suite.Label;

/**
 * A sketch whose grid lines are moved to coordinates of every magnitude and length, and its
 * shortest length by decimal arithmetic of unlimited precision.
 *
 * @param lines the sketch's coordinates, in increasing order
 * @param coordinates where each of them goes
 */
public record Magnitudes(Sketch sketch, int[] lines, double[] coordinates) {
  public static Magnitudes random(Random random) {
    Sketch sketch =
        switch (random.nextInt(6)) {
          case 0 -> Sketches.solid(random);
          case 1 -> Sketches.orthoConvex(random);
          case 2 -> Sketches.stepDisjoint(random);
          default -> Sketches.planar(random);
        };
    int[] lines =
        sketch.regions().stream()
            .flatMap(List::stream)
            .flatMapToInt(Arrays::stream)
            .distinct()
            .sorted()
            .toArray();
    int decades = new int[] {2, 12, 30, 280}[random.nextInt(4)];
    TreeSet<Double> coordinates = new TreeSet<>();
    while (coordinates.size() < lines.length) {
      // A cluster: a place, and steps from it that are as small as its doubles allow, or larger.
      double at = random.nextInt(4) == 0 ? 0 : number(random, decades);
      for (int more = random.nextInt(8); more >= 0 && coordinates.size() < lines.length; more--) {
        coordinates.add(at + 0.0);
        at += random.nextBoolean() ? Math.ulp(at) * random.nextInt(9) : number(random, decades);
      }
    }
    return new Magnitudes(sketch, lines, coordinates.stream().mapToDouble(c -> c).toArray());
  }

  private static double number(Random random, int decades) {
    String digits =
        random.nextInt(3) == 0 ? random.nextLong() / 1e18 + "" : random.nextInt(-9, 10) + "";
    return new BigDecimal(digits)
        .scaleByPowerOfTen(random.nextInt(-decades, decades))
        .doubleValue();
  }

  public Draft draft() {
    return sketch.draft(line -> coordinates[Arrays.binarySearch(lines, (int) line)]);
  }

  /**
   * Holds a label to what the docs promise: stops in the regions, their legs' sum as the length,
   * and that the shortest if exact, and otherwise within the bound that its resolution gives.
   */
  public void assertSolvedBy(Label label) {
    Solution solution = label.solution();
    assertThat(solution).as(label.explanation()).isNotNull();
    BigDecimal legs = BigDecimal.ZERO;
    double[] before = solution.stops()[0];
    for (int region = 0; region < sketch.regions().size(); region++) {
      double[] stop = solution.stops()[region];
      double[] unmoved =
          Arrays.stream(stop).map(c -> lines[Arrays.binarySearch(coordinates, c)]).toArray();
      assertThat(Sketch.holds(sketch.regions().get(region), unmoved)).isTrue();
      for (int axis = 0; axis < stop.length; axis++) {
        legs =
            legs.add(Decimals.shortest(stop[axis]).subtract(Decimals.shortest(before[axis])).abs());
      }
      before = stop;
    }
    assertThat(solution.length()).isEqualByComparingTo(legs);
    BigDecimal shortest = shortest();
    BigDecimal bound =
        BigDecimal.valueOf(2L * sketch.dimension() * (sketch.regions().size() - 1))
            .multiply(Decimals.shortest(label.resolution()));
    assertThat(legs).isBetween(shortest, shortest.add(bound));
    // Far parts have not made the units coarse.
    assertThat(label.resolution())
        .isLessThanOrEqualTo(1e-13 * legs.doubleValue() + Double.MIN_VALUE);
  }

  /** The plain program over the whole grid. Null stands for unreached. */
  private BigDecimal shortest() {
    int side = lines.length;
    BigDecimal[] at =
        Arrays.stream(coordinates).mapToObj(Decimals::shortest).toArray(BigDecimal[]::new);
    BigDecimal[] costs = new BigDecimal[(int) Math.pow(side, sketch.dimension())];
    Arrays.fill(costs, BigDecimal.ZERO);
    double[] point = new double[sketch.dimension()];
    for (List<int[]> region : sketch.regions()) {
      for (int cell = 0; cell < costs.length; cell++) {
        for (int axis = 0, rest = cell; axis < point.length; axis++, rest /= side) {
          point[axis] = lines[rest % side];
        }
        costs[cell] = Sketch.holds(region, point) ? costs[cell] : null;
      }
      for (int stride = 1; stride < costs.length; stride *= side) {
        spread(costs, stride, at);
      }
    }
    return Arrays.stream(costs).min(BigDecimal::compareTo).orElseThrow();
  }

  private static void spread(BigDecimal[] costs, int stride, BigDecimal[] at) {
    for (int step : new int[] {1, -1}) {
      for (int cell = step > 0 ? 0 : costs.length - 1;
          cell >= 0 && cell < costs.length;
          cell += step) {
        int line = cell / stride % at.length;
        if (costs[cell] != null && line + step >= 0 && line + step < at.length) {
          BigDecimal cost = costs[cell].add(at[line + step].subtract(at[line]).abs());
          int next = cell + step * stride;
          costs[next] = costs[next] == null ? cost : cost.min(costs[next]);
        }
      }
    }
  }

  @Override
  public String toString() {
    return sketch + " with " + Arrays.toString(lines) + " at " + Arrays.toString(coordinates);
  }
}
