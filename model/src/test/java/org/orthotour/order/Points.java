package org.orthotour.order;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Rules;

/** Regions of a few points under Manhattan length, of kinds that are hard on a linear program. */
public record Points(int[] firsts, long[] xs, long[] ys) {
  /** How the points lie. */
  public enum Kind {
    UNIFORM,
    /** A small grid, with many ties and coincident points. */
    GRID,
    COLLINEAR,
    /** One point is 10<sup>12</sup> times as far away as the others. */
    OUTLIER,
    /** Lengths fill a long, as those of computed doubles do. */
    HUGE,
    /** A huge grid whose ties are broken in the last digits, which no double can tell apart. */
    NEAR_TIES
  }

  public static Points of(Random random, int regions, int mostInARegion) {
    return of(Kind.values()[random.nextInt(Kind.values().length)], random, regions, mostInARegion);
  }

  public static Points of(Kind kind, Random random, int regions, int mostInARegion) {
    int[] firsts = new int[regions + 1];
    for (int region = 0; region < regions; region++) {
      firsts[region + 1] = firsts[region] + 1 + random.nextInt(mostInARegion);
    }
    long[][] axes = new long[2][firsts[regions]];
    long huge = (1L << 57) / regions;
    int lines = 1 + (int) Math.sqrt(2.0 * firsts[regions]);
    for (long[] axis : axes) {
      Arrays.setAll(
          axis,
          site ->
              switch (kind) {
                case UNIFORM, OUTLIER, COLLINEAR -> random.nextInt(1000);
                case GRID -> random.nextInt(lines);
                case HUGE -> Math.floorMod(random.nextLong(), huge);
                case NEAR_TIES -> huge / lines * random.nextInt(lines) + random.nextInt(4);
              });
    }
    if (kind == Kind.COLLINEAR) {
      Arrays.fill(axes[1], 7);
    } else if (kind == Kind.OUTLIER) {
      axes[0][random.nextInt(axes[0].length)] = 1_000_000_000_000_000L;
    }
    return new Points(firsts, axes[0], axes[1]);
  }

  public static Rules anyRules(Random random) {
    return Rules.DEFAULT
        .withClosed(random.nextBoolean())
        .withReorder(Reorder.values()[1 + random.nextInt(3)]);
  }

  public int regions() {
    return firsts.length - 1;
  }

  public long distance(int site, int other) {
    return Math.abs(xs[site] - xs[other]) + Math.abs(ys[site] - ys[other]);
  }

  public Lengths lengths() {
    return Lengths.of(new Sites(firsts, this::distance, /* sufficient= */ true));
  }

  public Draft draft() {
    Draft draft = new Draft();
    for (int region = 0; region < regions(); region++) {
      draft.beginRegion();
      for (int site = firsts[region]; site < firsts[region + 1]; site++) {
        draft.addBox((double) xs[site], (double) ys[site], (double) xs[site], (double) ys[site]);
      }
    }
    return draft;
  }

  /** The shortest length, by Held and Karp's program over all subsets of the regions. */
  public long shortest(Rules rules) {
    long least = Long.MAX_VALUE;
    int starts = rules.closed() || rules.reorder().keepsFirst() ? firsts[1] : xs.length;
    for (int start = 0; start < starts; start++) {
      long[][] known = new long[1 << regions()][];
      least = Math.min(least, rest(rules, start, start, 1 << regionOf(start), known));
    }
    return least;
  }

  private long rest(Rules rules, int start, int at, int visited, long[][] known) {
    int left = regions() - Integer.bitCount(visited);
    if (left == 0) {
      return rules.closed() ? distance(at, start) : 0;
    }
    if (known[visited] == null) {
      known[visited] = new long[xs.length];
      Arrays.fill(known[visited], Long.MAX_VALUE);
    }
    if (known[visited][at] == Long.MAX_VALUE) {
      for (int region = 0;
          region < regions() - (rules.reorder().keepsLast() && left > 1 ? 1 : 0);
          region++) {
        for (int site = firsts[region];
            (visited & 1 << region) == 0 && site < firsts[region + 1];
            site++) {
          long length = distance(at, site) + rest(rules, start, site, visited | 1 << region, known);
          known[visited][at] = Math.min(known[visited][at], length);
        }
      }
    }
    return known[visited][at];
  }

  private int regionOf(int site) {
    return (int) IntStream.of(firsts).filter(first -> first <= site).count() - 1;
  }
}
