package org.orthotour.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Which stretches of the lines along one axis are free in a {@link FloorMap}. Threads may share it.
 *
 * <p>A line just beside a given one is inside a polygon between its first and second crossing of
 * the polygon's edges, its third and fourth, and so on. The given line is blocked where the lines
 * on both its sides are inside obstacles. Lines are worked out when they are first asked for.
 */
final class ScanLines {
  /** Lines are kept until they hold this many numbers for each edge of the map. */
  private static final int KEPT_AN_EDGE = 32;

  /**
   * An edge, from {@code low} to {@code high} along the lines and from {@code first} to {@code
   * last} across them.
   *
   * @param polygon what its ring belongs to; -1 for the edge of a path
   */
  private record Side(double low, double high, double first, double last, int polygon) {}

  /**
   * Each array has the two ends of one stretch after another, in increasing order.
   *
   * @param allowed with their ends
   * @param blocked without their ends
   */
  private record Line(double[] allowed, double[] blocked) {}

  private static final double[] EVERYWHERE = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};

  private final Sides obstacles;
  private final Sides within;

  /** The lines through vertices. All lines between two of them are alike. */
  private final double[] levels;

  /** Threads may race to fill this, since a line is immutable. */
  private final @Nullable Line[] kept;

  private final AtomicLong room;

  ScanLines(Draft obstacles, Draft within, int axis) {
    this.obstacles = new Sides(obstacles, axis);
    this.within = new Sides(within, axis);
    levels =
        DoubleStream.concat(this.obstacles.levels(), this.within.levels())
            .sorted()
            .distinct()
            .toArray();
    kept = new Line[2 * levels.length + 1];
    room = new AtomicLong((long) KEPT_AN_EDGE * (obstacles.points() + within.points() + 16));
  }

  /** Whether the line at a level is free from {@code low} to {@code high}, which may be equal. */
  boolean isFree(double level, double low, double high) {
    int below = countUpTo(levels, level);
    int slot = below > 0 && levels[below - 1] == level ? 2 * below - 1 : 2 * below;
    Line line = kept[slot];
    if (line == null) {
      line = scan(level);
      if (room.addAndGet(-line.allowed().length - line.blocked().length) > 0) {
        kept[slot] = line;
      }
    }
    double[] allowed = line.allowed();
    int last = (countUpTo(allowed, low) - 1) | 1;
    double[] blocked = line.blocked();
    int next = countUpTo(blocked, low) & ~1;
    return last > 0 && high <= allowed[last] && (next == blocked.length || high <= blocked[next]);
  }

  private static int countUpTo(double[] sorted, double value) {
    int count = 0;
    for (int span = sorted.length; span > 0; span >>>= 1) {
      count += sorted[count + (span >>> 1)] <= value ? (span + 1) >>> 1 : 0;
    }
    return count;
  }

  private Line scan(double level) {
    List<Side> met = obstacles.at(level);
    double[] blocked = overlap(union(inside(met, level, true)), union(inside(met, level, false)));
    if (within.isEmpty()) {
      return new Line(EVERYWHERE, blocked);
    }
    met = within.at(level);
    List<double[]> stretches = inside(met, level, true);
    met.forEach(side -> stretches.add(new double[] {side.low(), side.high()}));
    return new Line(union(stretches), blocked);
  }

  /** The stretches in which the line just above or below a level is inside a polygon. */
  private static List<double[]> inside(List<Side> met, double level, boolean above) {
    List<Side> crossed = new ArrayList<>();
    for (Side side : met) {
      if (side.polygon() >= 0 && (above ? level < side.last() : side.first() < level)) {
        crossed.add(side);
      }
    }
    crossed.sort(Comparator.comparingInt(Side::polygon).thenComparingDouble(Side::low));
    List<double[]> stretches = new ArrayList<>();
    for (int at = 0; at < crossed.size(); at += 2) {
      if (crossed.get(at).low() < crossed.get(at + 1).low()) {
        stretches.add(new double[] {crossed.get(at).low(), crossed.get(at + 1).low()});
      }
    }
    return stretches;
  }

  private static double[] union(List<double[]> stretches) {
    stretches.sort(Comparator.comparingDouble(stretch -> stretch[0]));
    double[] ends = new double[2 * stretches.size()];
    int size = 0;
    for (double[] stretch : stretches) {
      if (size > 0 && stretch[0] <= ends[size - 1]) {
        ends[size - 1] = Math.max(ends[size - 1], stretch[1]);
      } else {
        ends[size++] = stretch[0];
        ends[size++] = stretch[1];
      }
    }
    return Arrays.copyOf(ends, size);
  }

  private static double[] overlap(double[] some, double[] others) {
    double[] ends = new double[some.length + others.length];
    int size = 0;
    for (int one = 0, other = 0; one < some.length && other < others.length; ) {
      ends[size] = Math.max(some[one], others[other]);
      ends[size + 1] = Math.min(some[one + 1], others[other + 1]);
      size += ends[size] < ends[size + 1] ? 2 : 0;
      if (some[one + 1] < others[other + 1]) {
        one += 2;
      } else {
        other += 2;
      }
    }
    return Arrays.copyOf(ends, size);
  }

  /** The edges of a draft, in an interval tree over their levels. */
  private static final class Sides {
    /** By their first level. The middle of each range is the root of the range's subtree. */
    private final List<Side> sides = new ArrayList<>();

    /** For each root, the highest level in its subtree. */
    private final double[] highest;

    Sides(Draft draft, int axis) {
      for (int part = 0, polygon = -1; part < draft.firstPart(draft.regions()); part++) {
        Part kind = draft.kind(part);
        polygon = kind == Part.HOLE ? polygon : part;
        int first = draft.firstPoint(part);
        int last = draft.firstPoint(part + 1) - 1;
        for (int from = kind == Part.PATH ? first : last, to = first; to <= last; from = to++) {
          double along = draft.coordinate(from, axis);
          double across = draft.coordinate(from, 1 - axis);
          if (kind == Part.BOX) {
            // From each corner, one edge runs along and one across.
            add(along, draft.coordinate(to, axis), across, across, polygon);
            add(along, along, across, draft.coordinate(to, 1 - axis), polygon);
          } else {
            int owner = kind == Part.PATH ? -1 : polygon;
            add(along, draft.coordinate(to, axis), across, draft.coordinate(to, 1 - axis), owner);
          }
        }
      }
      sides.sort(Comparator.comparingDouble(Side::first));
      highest = new double[sides.size()];
      findHighest(0, sides.size());
    }

    private void add(double from, double to, double level, double other, int polygon) {
      double first = Math.min(level, other);
      double last = Math.max(level, other);
      sides.add(new Side(Math.min(from, to), Math.max(from, to), first, last, polygon));
    }

    private double findHighest(int from, int to) {
      if (from == to) {
        return Double.NEGATIVE_INFINITY;
      }
      int root = (from + to) >>> 1;
      double below = Math.max(findHighest(from, root), findHighest(root + 1, to));
      highest[root] = Math.max(sides.get(root).last(), below);
      return highest[root];
    }

    boolean isEmpty() {
      return sides.isEmpty();
    }

    DoubleStream levels() {
      return DoubleStream.concat(
          sides.stream().mapToDouble(Side::first), sides.stream().mapToDouble(Side::last));
    }

    /** The edges that meet the line at a level. */
    List<Side> at(double level) {
      List<Side> met = new ArrayList<>();
      collect(0, sides.size(), level, met);
      return met;
    }

    private void collect(int from, int to, double level, List<Side> met) {
      int root = (from + to) >>> 1;
      if (from < to && highest[root] >= level) {
        collect(from, root, level, met);
        if (sides.get(root).first() <= level) {
          if (sides.get(root).last() >= level) {
            met.add(sides.get(root));
          }
          collect(root + 1, to, level, met);
        }
      }
    }
  }
}
