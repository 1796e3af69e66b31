package org.orthotour.manhattan.structure.oracle;

import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.structure.MongeMatrix;

/**
 * The settled nodes of one wall of a tile that may still be the best way to some later node of a
 * wall. Lines are asked for in order, each once.
 *
 * <p>Two nodes swap the lead at most once, so each contender is best on an interval of lines. To
 * the same wall, a newer node can only win on the lines that come first; to the opposite wall, on
 * those that come last. So the contenders are a stack or a queue, and a newcomer's interval is
 * found by one binary search.
 */
final class Contenders {
  private final MongeMatrix distances;
  private final long[] sourceCosts;
  private final Plan plan;
  private final int sourceSide;
  private final boolean sameWall;
  private final int firstTarget;
  private final int targetStep;

  // From oldest to newest: each contender's source, and the first and the last line it is best on.
  private final int[] sources;
  private final int[] firsts;
  private final int[] lasts;
  private int oldest;
  private int end;

  Contenders(Plan plan, MongeMatrix distances, long[] sourceCosts, int sourceSide, int targetSide) {
    this.plan = plan;
    this.distances = distances;
    this.sourceCosts = sourceCosts;
    this.sourceSide = sourceSide;
    sameWall = sourceSide == targetSide;
    firstTarget = plan.target(targetSide, 0);
    targetStep = targetSide == 0 ? 1 : -1;
    sources = new int[plan.lines()];
    firsts = new int[plan.lines()];
    lasts = new int[plan.lines()];
  }

  /** The least cost of a line's node. Line 0 starts a new query. */
  long best(int line) {
    if (line == 0) {
      oldest = 0;
      end = 0;
    }
    if (oldest == end) {
      return Instance.UNREACHED;
    }
    int leader = sameWall ? end - 1 : oldest;
    firsts[leader] = line + 1;
    if (lasts[leader] == line) {
      end -= sameWall ? 1 : 0;
      oldest += sameWall ? 0 : 1;
    }
    return cost(sources[leader], line);
  }

  /** Adds the node of the line last asked for. It reaches the lines up to {@code horizon}. */
  void add(int line, int horizon) {
    int source = plan.source(sourceSide, line);
    // The newest contenders hold the lines that the newcomer is likeliest to win.
    if (oldest < end && !wins(source, sameWall ? line + 1 : horizon)) {
      return;
    }
    while (oldest < end && wins(source, sameWall ? lasts[end - 1] : firsts[end - 1])) {
      end--;
    }
    int first = line + 1;
    int last = horizon;
    if (oldest < end && sameWall) {
      last = lastWon(source, firsts[end - 1] - 1, lasts[end - 1]);
      firsts[end - 1] = last + 1;
    } else if (oldest < end) {
      first = lastWon(source, lasts[end - 1] + 1, firsts[end - 1]);
      lasts[end - 1] = first - 1;
    }
    sources[end] = source;
    firsts[end] = first;
    lasts[end++] = last;
  }

  /** Going from a line that a newcomer has towards one that it loses, the last that it has. */
  private int lastWon(int source, int from, int towards) {
    int won = from;
    int lost = towards;
    while (Math.abs(won - lost) > 1) {
      int line = (won + lost) >>> 1;
      if (wins(source, line)) {
        won = line;
      } else {
        lost = line;
      }
    }
    return won;
  }

  private boolean wins(int source, int line) {
    return cost(source, line) < cost(sources[end - 1], line);
  }

  private long cost(int source, int line) {
    return sourceCosts[source] + distances.get(source, firstTarget + targetStep * line);
  }
}
