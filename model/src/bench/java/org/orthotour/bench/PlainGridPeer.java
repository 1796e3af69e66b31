package org.orthotour.bench;

import org.orthotour.collect.Ranks;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;

/**
 * The textbook program: mask the grid, run four scalar passes, and keep every table for the stops.
 */
final class PlainGridPeer implements Contender {
  @Override
  public IntegerTour solve(Instance instance) {
    PeerGrid grid = PeerGrid.of(instance);
    long[][] masked = new long[instance.regions()][];
    long[] costs = new long[grid.size()];
    for (int region = 0; region < masked.length; region++) {
      boolean[] mask = grid.mask(instance.boxes(region));
      for (int point = 0; point < costs.length; point++) {
        costs[point] = mask[point] ? costs[point] : Instance.UNREACHED;
      }
      masked[region] = costs.clone();
      if (region + 1 < masked.length) {
        transform(costs, grid.xs(), grid.ys());
      }
    }
    long[] stops = new long[2 * masked.length];
    long length = 0;
    for (int region = masked.length - 1, at = 2 * region; region >= 0; region--, at -= 2) {
      boolean last = region + 1 == masked.length;
      long least = Instance.UNREACHED;
      for (int point = 0; point < costs.length; point++) {
        long cost = masked[region][point];
        if (cost < least && !last) {
          cost += Math.abs(grid.x(point) - stops[at + 2]) + Math.abs(grid.y(point) - stops[at + 3]);
        }
        if (cost < least) {
          least = cost;
          stops[at] = grid.x(point);
          stops[at + 1] = grid.y(point);
        }
      }
      length = last ? least : length;
    }
    return new IntegerTour(2, stops, length);
  }

  private static void transform(long[] costs, Ranks xs, Ranks ys) {
    int width = xs.size();
    for (int base = 0; base < costs.length; base += width) {
      for (int x = 1, at = base + 1; x < width; x++, at++) {
        costs[at] = Math.min(costs[at], costs[at - 1] + xs.value(x) - xs.value(x - 1));
      }
      for (int x = width - 2, at = base + x; x >= 0; x--, at--) {
        costs[at] = Math.min(costs[at], costs[at + 1] + xs.value(x + 1) - xs.value(x));
      }
    }
    for (int y = 1; y < ys.size(); y++) {
      relaxRow(costs, y * width, width, -width, ys.value(y) - ys.value(y - 1));
    }
    for (int y = ys.size() - 2; y >= 0; y--) {
      relaxRow(costs, y * width, width, width, ys.value(y + 1) - ys.value(y));
    }
  }

  private static void relaxRow(long[] costs, int base, int width, int neighbour, long gap) {
    for (int at = base; at < base + width; at++) {
      costs[at] = Math.min(costs[at], costs[at + neighbour] + gap);
    }
  }
}
