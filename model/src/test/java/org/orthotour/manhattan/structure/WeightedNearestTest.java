package org.orthotour.manhattan.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthotour.collect.Ranks;
import org.orthotour.manhattan.geometry.Instance;

class WeightedNearestTest {
  @Property(seed = "1", tries = 500)
  void matchesAllPairsEachTimeItIsUsed(@ForAll long seed) {
    Random random = new Random(seed);
    GridLines grid = new GridLines(lines(random), lines(random));
    WeightedNearest nearest = new WeightedNearest(grid, 0);
    for (int use = 0; use < 3; use++) {
      nearest.clear(0);
      long[] weights = new long[1 + random.nextInt(60)];
      for (int point = 0; point < weights.length; point++) {
        weights[point] = random.nextInt(3) == 0 ? Instance.UNREACHED : random.nextInt(80);
        nearest.add(random.nextInt(grid.size(0)), random.nextInt(grid.size(1)), weights[point]);
      }
      nearest.solve();
      for (int point = 0; point < weights.length; point++) {
        long least = Instance.UNREACHED;
        for (int site = 0; site < weights.length; site++) {
          least = Math.min(least, weights[site] + distance(grid, nearest, site, point));
        }
        int site = nearest.site(point);
        assertThat(nearest.weight(point)).isEqualTo(least);
        assertThat(weights[site] + distance(grid, nearest, site, point)).isEqualTo(least);
      }
    }
  }

  private static Ranks lines(Random random) {
    return Ranks.of(random.longs(1 + random.nextInt(150), -60, 60).toArray());
  }

  private static long distance(GridLines grid, WeightedNearest points, int a, int b) {
    return grid.distance(points.column(a), points.row(a), points.column(b), points.row(b));
  }
}
