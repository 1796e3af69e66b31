package org.orthotour.job.layout;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.BadInput;
import org.orthotour.problem.ErrorCode;

/**
 * The gaps in the order of an instance that are a sign of a row that lost its id.
 *
 * <p>Any instance that lacks a lost row's place may be its owner. But where steps of ten or times
 * are the order, nearly all lack it, and the gap points to none. So a {@link #census} counts the
 * instances that lack each place and those that have it, and only a rare gap is a sign.
 */
public final class Gaps implements Serializable {
  static final Gaps NONE = new Gaps(List.of(), new LostPlaces());

  private static final long serialVersionUID = 1L;

  /** One lost row makes at most so many instances invalid by their gaps. */
  private static final int MOST_SUSPECTS = 100;

  // What the census counts for each place: the instances that have it, that have places on both its
  // sides, that begin with it, and that begin after it. The last two places are for lost rows whose
  // own is unknown, and for the ends of ranges.
  private static final int HAVE = 0;
  private static final int LACK = 1;
  private static final int BEGIN = 2;
  private static final int BEGIN_LATER = 3;
  private static final int COUNTS = 4;

  private final List<JoinItem.Sign> signs;
  private final LostPlaces lost;
  private final BigDecimal[] places;
  private final NavigableSet<BigDecimal> inner = new TreeSet<>();
  private final NavigableSet<BigDecimal> leading = new TreeSet<>();
  private boolean anySkip;

  Gaps(List<JoinItem.Sign> signs, LostPlaces lost) {
    this.signs = signs;
    this.lost = lost;
    places = lost.rows().keySet().toArray(BigDecimal[]::new);
  }

  public boolean needsCensus() {
    return places.length > 0 || lost.unknown() > 0;
  }

  /** Decides, from censuses that cover all instances, which gaps are signs. */
  public void judge(Iterator<long[]> censuses) {
    long[] census = new long[COUNTS * (places.length + 2)];
    censuses.forEachRemaining(some -> Arrays.setAll(census, i -> census[i] + some[i]));
    long lacking = 0;
    long later = 0;
    for (int i = 0; i < places.length; i++) {
      long rows = lost.rows().getOrDefault(places[i], 0L);
      lacking += census[at(i, LACK)];
      later += census[at(i, BEGIN_LATER)];
      if (isRare(lacking, rows, 2 + census[at(i, HAVE)])) {
        inner.add(places[i]);
      }
      if (census[at(i, BEGIN)] > 0 && isRare(later, rows, 2 + census[at(i, BEGIN)])) {
        leading.add(places[i]);
      }
    }
    int any = places.length + 1;
    anySkip = isRare(census[at(any, LACK)], lost.unknown(), 2 + census[at(any, HAVE)]);
  }

  /** Counts over the ascending places of some instances. Ranges are counted by their ends. */
  long[] census(Iterator<List<BigDecimal>> instances) {
    long[] counts = new long[COUNTS * (places.length + 2)];
    while (instances.hasNext()) {
      List<BigDecimal> order = instances.next();
      int from = 0;
      for (int i = 0; i < order.size(); i++) {
        int found = Arrays.binarySearch(places, order.get(i));
        int to = found < 0 ? -found - 1 : found;
        if (from < to) {
          counts[at(from, i == 0 ? BEGIN_LATER : LACK)]++;
          counts[at(to, i == 0 ? BEGIN_LATER : LACK)]--;
        }
        if (found >= from) {
          counts[at(found, HAVE)]++;
          counts[at(found, BEGIN)] += i == 0 ? 1 : 0;
        }
        from = found < 0 ? to : found + 1;
      }
      counts[at(places.length + 1, skipsOne(order) ? LACK : HAVE)] += order.isEmpty() ? 0 : 1;
    }
    return counts;
  }

  /** Those that lie between two successions, and so did not travel with the rows. */
  List<JoinItem.Sign> signs() {
    return signs;
  }

  boolean isEmpty() {
    return inner.isEmpty() && leading.isEmpty() && !anySkip;
  }

  /** The flaw of an instance with these ascending places, or null. */
  @Nullable BadInput loss(List<BigDecimal> order) {
    boolean found =
        (anySkip && skipsOne(order)) || (!order.isEmpty() && leading.lower(order.get(0)) != null);
    for (int i = 1; i < order.size() && !found; i++) {
      BigDecimal next = inner.higher(order.get(i - 1));
      found = next != null && next.compareTo(order.get(i)) < 0;
    }
    return found
        ? new BadInput(
            ErrorCode.MISSING_ID,
            "Its order has a gap that a row without an id fills, so it may lack a region. Give every row its id.")
        : null;
  }

  private static boolean isRare(long suspects, long rows, long others) {
    return suspects > 0 && suspects <= rows * Math.min(MOST_SUSPECTS, others);
  }

  private static boolean skipsOne(List<BigDecimal> order) {
    for (int i = 1; i < order.size(); i++) {
      if (order.get(i).subtract(order.get(i - 1), MathContext.DECIMAL64).doubleValue() == 2) {
        return true;
      }
    }
    return false;
  }

  private static int at(int place, int count) {
    return COUNTS * place + count;
  }
}
