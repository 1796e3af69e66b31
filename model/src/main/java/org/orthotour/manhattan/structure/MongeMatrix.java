package org.orthotour.manhattan.structure;

/**
 * Distances from sources to targets, for (min, +) products with vectors of weights.
 *
 * <p>Within any block that is multiplied, a later target must never prefer an earlier source. That
 * holds when sources and targets lie in order along the rim of a planar graph, since two paths that
 * cross can swap their tails. The best source of the middle target then halves the rest.
 */
public final class MongeMatrix {
  private final int sources;
  private final long[] entries;

  public MongeMatrix(int sources, int targets) {
    this.sources = sources;
    entries = new long[Math.multiplyExact(sources, targets)];
  }

  public long get(int source, int target) {
    return entries[target * sources + source];
  }

  public void set(int source, int target, long distance) {
    entries[target * sources + source] = distance;
  }

  /** Sets a target's distances from all the sources. */
  public void setAll(int target, long[] distances) {
    System.arraycopy(distances, 0, entries, target * sources, sources);
  }

  /**
   * Lowers the cost of each target in a range to the least {@code weight + distance} over a range
   * of sources, in O(targets + sources · log targets) time. The ranges' ends are exclusive.
   */
  public void relax(
      long[] weights, int fromSource, int toSource, long[] costs, int fromTarget, int toTarget) {
    if (fromSource >= toSource || fromTarget >= toTarget) {
      return;
    }
    int target = (fromTarget + toTarget) >>> 1;
    int best = fromSource;
    long least = Long.MAX_VALUE;
    for (int source = fromSource, base = target * sources; source < toSource; source++) {
      long cost = weights[source] + entries[base + source];
      if (cost < least) {
        least = cost;
        best = source;
      }
    }
    costs[target] = Math.min(costs[target], least);
    relax(weights, fromSource, best + 1, costs, fromTarget, target);
    relax(weights, best, toSource, costs, target + 1, toTarget);
  }
}
