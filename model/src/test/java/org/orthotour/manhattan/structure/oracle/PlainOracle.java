package org.orthotour.manhattan.structure.oracle;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthotour.manhattan.geometry.Instance;

/** The model of {@link DistanceOracle}: each query is a linear pass over the whole graph. */
public final class PlainOracle {
  private final long[][] gates;
  private final boolean[][] open;

  public PlainOracle(long[][] gates) {
    this.gates = gates;
    open = Arrays.stream(gates).map(level -> new boolean[level.length]).toArray(boolean[][]::new);
  }

  public void setOpen(int level, int gate, boolean isOpen) {
    open[level][gate] = isOpen;
  }

  public boolean isPassable() {
    return Arrays.stream(open).allMatch(l -> IntStream.range(0, l.length).anyMatch(i -> l[i]));
  }

  public long[] distances(long[] weights) {
    long[] costs = weights;
    for (int level = 1; level < gates.length; level++) {
      long[] next = new long[gates[level].length];
      Arrays.fill(next, Instance.UNREACHED);
      pass(level, costs, next, 1);
      pass(level, costs, next, -1);
      costs = next;
    }
    return costs;
  }

  /** Walks along the line above a level in one direction. */
  private void pass(int level, long[] above, long[] below, int step) {
    long carried = Long.MAX_VALUE;
    int entry = step > 0 ? 0 : above.length - 1;
    for (int exit = step > 0 ? 0 : below.length - 1; 0 <= exit && exit < below.length; ) {
      long position = step * gates[level][exit];
      if (0 <= entry && entry < above.length && step * gates[level - 1][entry] <= position) {
        if (open[level - 1][entry] && above[entry] < Instance.UNREACHED) {
          carried = Math.min(carried, above[entry] - step * gates[level - 1][entry]);
        }
        entry += step;
      } else {
        if (open[level][exit] && carried < Long.MAX_VALUE) {
          below[exit] = Math.min(below[exit], carried + position);
        }
        exit += step;
      }
    }
  }
}
