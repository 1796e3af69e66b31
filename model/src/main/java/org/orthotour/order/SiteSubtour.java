package org.orthotour.order;

import java.util.Arrays;
import org.orthotour.budget.Budget;
import org.orthotour.collect.Costs;
import org.orthotour.collect.IntList;
import org.orthotour.collect.LongList;

/**
 * A subtour that stops at sites.
 *
 * <p>A survey finds the shortest ways from the start to each site, and from each site to the end. A
 * closed tour has such ways for each site of its first region. A gap then has a few crossings:
 * pairs of a site before it and a site after it that some tour below the cutoff can use.
 */
final class SiteSubtour implements Subtour {
  private static final long FAR = 1L << 60;

  private final Sites sites;
  private final boolean closed;
  private final Budget budget;
  private final int[] order;

  /** By position, then by start and site. They are current below and from the two marks. */
  private final long[][] heads;

  private final long[][] tails;
  private int headsEnd;
  private int tailsBegin;

  /** For each gap, where its crossings begin and end; -1 before they are known. */
  private final int[] firstCrossings;

  private final int[] endCrossings;
  private final IntList crossingSites = new IntList();

  /** The length of the tour without the crossing's leg. */
  private final LongList crossingRests = new LongList();

  private long cutoff;
  private int size;

  SiteSubtour(Sites sites, boolean closed, int most, Budget budget) {
    this.sites = sites;
    this.closed = closed;
    this.budget = budget;
    order = new int[most + 1];
    heads = new long[most + 1][0];
    tails = new long[most + 1][0];
    firstCrossings = new int[most + 1];
    endCrossings = new int[most + 1];
  }

  @Override
  public Accuracy accuracy() {
    return sites.sufficient() ? Accuracy.EXACT : Accuracy.ESTIMATE;
  }

  @Override
  public void insert(int region, int gap) {
    System.arraycopy(order, gap, order, gap + 1, size - gap);
    order[gap] = region;
    long[] spare = tails[size];
    System.arraycopy(tails, gap, tails, gap + 1, size - gap);
    tails[gap] = spare;
    headsEnd = Math.min(headsEnd, gap);
    tailsBegin = Math.max(tailsBegin, gap) + 1;
    size++;
    budget.spend(60);
  }

  @Override
  public void remove(int gap) {
    size--;
    System.arraycopy(order, gap + 1, order, gap, size - gap);
    long[] spare = tails[gap];
    System.arraycopy(tails, gap + 1, tails, gap, size - gap);
    tails[size] = spare;
    headsEnd = Math.min(headsEnd, gap);
    tailsBegin = Math.max(tailsBegin - 1, gap);
  }

  @Override
  public void survey(long below) {
    cutoff = below;
    for (; headsEnd < size; headsEnd++) {
      step(heads, headsEnd, headsEnd - 1);
    }
    for (; tailsBegin > 0; tailsBegin--) {
      step(tails, tailsBegin - 1, tailsBegin);
    }
    Arrays.fill(firstCrossings, 0, size + 1, -1);
    crossingSites.clear();
    crossingRests.clear();
  }

  @Override
  public long lengthWith(int region, int gap) {
    if (firstCrossings[gap] < 0) {
      findCrossings(gap);
    }
    int first = sites.first(region);
    int end = sites.first(region + 1);
    long least = cutoff;
    for (int crossing = firstCrossings[gap]; crossing < endCrossings[gap]; crossing++) {
      int from = crossingSites.get(2 * crossing);
      int to = crossingSites.get(2 * crossing + 1);
      long rest = crossingRests.get(crossing);
      for (int site = first; site < end; site++) {
        least = Costs.min(least, rest + leg(from, site) + leg(to, site));
      }
    }
    budget.spend(6 + (2L + 2L * (end - first)) * (endCrossings[gap] - firstCrossings[gap]));
    return least;
  }

  private int starts() {
    return closed ? sites.count(order[0]) : 1;
  }

  /** The ends of an open tour are the site -1, at no distance from any other. */
  private long leg(int from, int site) {
    return from < 0 ? 0 : sites.distance(from, site);
  }

  /** Computes the ways to a position's sites from those of its neighbour, which may be an end. */
  private void step(long[][] ways, int position, int neighbour) {
    int first = sites.first(order[position]);
    int count = sites.count(order[position]);
    long needed = (long) starts() * count;
    if (ways[position].length < needed) {
      budget.release(8L * ways[position].length);
      ways[position] = new long[budget.reserveArray(needed, Long.BYTES)];
    }
    for (int start = 0; start < starts(); start++) {
      long[] target = ways[position];
      Arrays.fill(target, start * count, (start + 1) * count, FAR);
      if (neighbour < 0 && closed) {
        target[start * count + start] = 0;
        continue;
      }
      int others = count(neighbour);
      for (int other = 0; other < others; other++) {
        long cost = cost(ways, neighbour, start, other);
        int from = site(neighbour, other);
        for (int at = 0; at < count && cost < FAR; at++) {
          int index = start * count + at;
          target[index] = Costs.min(target[index], cost + leg(from, first + at));
        }
      }
      budget.spend(10 + 2L * count * others);
    }
  }

  private void findCrossings(int gap) {
    firstCrossings[gap] = crossingRests.size();
    for (int before = 0; before < count(gap - 1); before++) {
      for (int after = 0; after < count(gap); after++) {
        long rest = FAR;
        for (int start = 0; start < starts(); start++) {
          rest =
              Costs.min(rest, cost(heads, gap - 1, start, before) + cost(tails, gap, start, after));
        }
        int from = site(gap - 1, before);
        int to = site(gap, after);
        if (rest + (to < 0 ? 0 : leg(from, to)) < Math.min(cutoff, FAR)) {
          crossingSites.add(from);
          crossingSites.add(to);
          crossingRests.add(rest);
        }
      }
      budget.spend((4L + 3L * starts()) * count(gap));
    }
    endCrossings[gap] = crossingRests.size();
  }

  /** Past the last position comes the first region again, or the end of an open tour. */
  private int count(int position) {
    return position >= 0 && position < size ? sites.count(order[position]) : starts();
  }

  private int site(int position, int index) {
    if (position >= 0 && position < size) {
      return sites.first(order[position]) + index;
    }
    return closed ? sites.first(order[0]) + index : -1;
  }

  private long cost(long[][] ways, int position, int start, int index) {
    if (position >= 0 && position < size) {
      return ways[position][start * sites.count(order[position]) + index];
    }
    return index == start ? 0 : FAR;
  }
}
