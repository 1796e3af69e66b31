package org.orthotour.manhattan.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MongeMatrixTest {
  /** Distances between two sorted sets of points on a line are Monge. */
  @Property(seed = "1", tries = 300)
  void matchesAllPairs(@ForAll long seed) {
    Random random = new Random(seed);
    long[] sources = random.longs(1 + random.nextInt(20), 0, 30).sorted().toArray();
    long[] targets = random.longs(1 + random.nextInt(20), 0, 30).sorted().toArray();
    long[] weights = random.longs(sources.length, 0, 20).toArray();
    long[] costs = random.longs(targets.length, 0, 40).toArray();
    long[] expected = costs.clone();
    MongeMatrix matrix = new MongeMatrix(sources.length, targets.length);
    for (int s = 0; s < sources.length; s++) {
      for (int t = 0; t < targets.length; t++) {
        matrix.set(s, t, Math.abs(sources[s] - targets[t]));
        expected[t] = Math.min(expected[t], weights[s] + Math.abs(sources[s] - targets[t]));
      }
    }
    matrix.relax(weights, 0, sources.length, costs, 0, targets.length);
    assertThat(costs).isEqualTo(expected);
  }
}
