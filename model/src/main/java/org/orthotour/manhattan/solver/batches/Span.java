package org.orthotour.manhattan.solver.batches;

import java.util.ArrayList;
import java.util.List;
import org.orthotour.manhattan.geometry.Instance;

/**
 * The regions of one batch, from {@code first} to {@code last} inclusive. Consecutive batches share
 * a small region, their delimiter.
 *
 * @param dense whether it is a heavy block of large regions with its neighbours; else it is sparse
 */
record Span(int first, int last, boolean dense) {
  /** The paper's decomposition, extended to the stretches at both ends, in O(k) time. */
  static List<Span> decompose(Instance instance, Thresholds thresholds) {
    double large = StrictMath.pow(instance.vertices(), thresholds.alpha());
    double heavy = StrictMath.pow(instance.vertices(), thresholds.beta());
    int lastRegion = instance.regions() - 1;
    List<Span> spans = new ArrayList<>();
    int first = 0;
    long load = 0;
    // Each round takes a block of large regions, perhaps empty, and the small region after it.
    for (int region = 0; region <= lastRegion; region++) {
      int blockStart = region;
      long block = 0;
      for (; region <= lastRegion && instance.vertices(region) > large; region++) {
        block += instance.vertices(region);
      }
      int small = Math.min(region, lastRegion);
      load += block + (region == small ? instance.vertices(small) : 0);
      if (block > heavy && first < blockStart - 1) {
        spans.add(new Span(first, blockStart - 1, false));
        first = blockStart - 1;
      }
      if (block > heavy || small == lastRegion || (load > heavy && first < small)) {
        spans.add(new Span(first, small, block > heavy));
        first = small;
        load = 0;
      }
    }
    return spans;
  }

  int regions() {
    return last - first + 1;
  }

  int vertices(Instance instance) {
    int vertices = 0;
    for (int region = first; region <= last; region++) {
      vertices += instance.vertices(region);
    }
    return vertices;
  }
}
