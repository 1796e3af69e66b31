package org.orthotour.order;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;

/**
 * All that the search for an order knows of an instance: lengths, as integers.
 *
 * <p>Lengths are symmetric and obey the triangle inequality, every region can be reached from every
 * other, and no tour is longer than 2<sup>59</sup>. An engine that computes in floating point
 * scales its lengths to fine integers, rounds its bounds down, and states a {@link #tolerance}.
 *
 * <p>Regions are numbered from 0. Results must not depend on the clock or the machine. One search
 * uses an object from one thread.
 */
public interface Lengths {
  /**
   * What is known of the shortest tour in some order.
   *
   * @param lowerBound no tour in this order is shorter
   * @param length some tour in this order is no longer
   */
  record Interval(long lowerBound, long length) {}

  /** The lengths among regions that consist of their sites, which must be sufficient. */
  static Lengths of(Sites sites) {
    return new SiteLengths(sites);
  }

  int regions();

  /**
   * A lower bound on the distance between two regions. It is asked for all pairs, several times.
   *
   * @param limit the caller treats all values from this one on alike, so a rough bound that reaches
   *     it need not be refined
   */
  long distance(int region, int other, long limit);

  /** Some points of each region. A search asks once. */
  Sites sites(Budget budget);

  /**
   * The shortest tour through two or more of the regions, in the given order.
   *
   * @param budget is charged with the work, and may end the call by throwing
   */
  Interval tour(int[] regions, boolean closed, Budget budget);

  /**
   * By how much a bound may fall short of a length and still prove it. It should be well above the
   * width of the intervals from {@link #tour}, and must grow more slowly than the length.
   */
  default long tolerance(long length) {
    return 0;
  }

  /** A mesh, if there is one. It then takes the place of the {@link #parts}. A search asks once. */
  default @Nullable Mesh mesh() {
    return null;
  }

  /**
   * A region at the rim, for insertion to start from. By default it is the farthest from the first.
   */
  default int outermost() {
    return IntStream.range(0, regions())
        .boxed()
        .max(
            Comparator.comparingLong(
                region -> region == 0 ? 0 : distance(0, region, Incumbent.NONE)))
        .orElse(0);
  }

  /**
   * Parts that together cover each region, as sites, with lower bounds for their distances. Branch
   * and cut bounds the tours by them if the sites are mere samples. The smaller the parts, the
   * better the bound; by default each region is one.
   */
  default Sites parts(Budget budget) {
    int[] firsts = IntStream.rangeClosed(0, regions()).toArray();
    return new Sites(
        firsts,
        (a, b) -> a == b ? 0 : distance(Math.min(a, b), Math.max(a, b), Incumbent.NONE),
        false);
  }

  /**
   * An empty subtour for branching. The default works on the sites; if those are mere samples they
   * only guide the search, and each of its nodes costs a {@link #tour}.
   *
   * @param sites those of {@link #sites}
   * @param most the most regions that it will hold
   */
  default Subtour subtour(Sites sites, boolean closed, int most, Budget budget) {
    return new SiteSubtour(sites, closed, most, budget);
  }

  /**
   * Stops for local search to move. The default moves them from site to site.
   *
   * @param sites those of {@link #sites}
   */
  default Stops stops(Sites sites, Budget budget) {
    return new SiteStops(sites, budget);
  }
}
