package org.orthotour.convex;

import java.util.Arrays;
import org.orthotour.budget.Budget;

/**
 * An active-set method for straight-line tours in the plane. It keeps only the stops at which the
 * tour bends. Each round moves every bend to its best place between its neighbours, takes a Newton
 * step for the bends that lie inside edges, and makes a bend of a set that the tour now misses.
 *
 * <p>It takes a few rounds of linear work unless bends coincide, as they may where sets overlap.
 * Then it gives up. The bound that it leaves in the chain holds either way.
 */
final class TautString {
  private static final int WORK_A_CORNER = 14;
  private static final int WORK_A_STOP = 60;

  private final Chain chain;
  private final int size;
  private final double[] stops;
  private final double[] duals;
  private final BestStop contact = new BestStop();
  private final int[] edges;
  private final boolean[] bent;
  private final int[] bends;
  private int count;

  /** How often the tour met two sets in the wrong order. */
  private int conflicts;

  /** For each bend: its edge's direction, and its row of the tridiagonal Newton system. */
  private final double[] edgeX;

  private final double[] edgeY;
  private final double[] pivots;
  private final double[] couplings;
  private final double[] steps;

  /** Starts from the chain's stops. */
  TautString(Chain chain) {
    this.chain = chain;
    size = chain.size();
    stops = chain.stops.clone();
    duals = new double[chain.duals.length];
    edges = new int[size];
    bent = new boolean[size];
    bends = new int[size];
    edgeX = new double[size];
    edgeY = new double[size];
    pivots = new double[size];
    couplings = new double[size];
    steps = new double[size];
    Arrays.fill(bent, true);
  }

  static boolean appliesTo(Chain chain) {
    return chain.norm == Norm.ROUND && !chain.hulls[0].isBox() && !chain.isStretch();
  }

  /** Improves the chain, and tells whether it reached the goal. */
  boolean tighten(StoppingRule goal, Budget budget) {
    long work = (long) WORK_A_STOP * size;
    for (Hull hull : chain.hulls) {
      work += (long) WORK_A_CORNER * hull.corners();
    }
    int rounds = 12 + 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(size));
    for (int round = 0; round < rounds && conflicts <= 4 + size / 2; round++) {
      budget.spend(work);
      moveBends();
      slideAlongEdges();
      offerDirections();
      if (thread()) {
        chain.offerStops(stops);
      }
      if (goal.isMetBy(chain)) {
        return true;
      }
    }
    return false;
  }

  /** Moves each bend in turn, and drops it if the way between its neighbours crosses its set. */
  private void moveBends() {
    int listed = 0;
    for (int stop = 0; stop < size; stop++) {
      if (bent[stop]) {
        bends[listed++] = stop;
      }
    }
    count = 0;
    for (int at = 0; at < listed; at++) {
      int stop = bends[at];
      boolean last = at == listed - 1;
      if (last && count == 0) {
        bends[count++] = stop;
        edges[stop] = BestStop.CORNER;
        return;
      }
      int before = count > 0 ? bends[count - 1] : bends[chain.closed ? listed - 1 : at + 1];
      int a = 3 * before;
      int b = 3 * (!last ? bends[at + 1] : chain.closed ? bends[0] : before);
      Hull hull = chain.hulls[stop];
      bent[stop] = !contact.crosses(hull, stops[a], stops[a + 1], stops[b], stops[b + 1]);
      if (bent[stop]) {
        contact.touch(hull, stops[a], stops[a + 1], stops[b], stops[b + 1]);
        stops[3 * stop] = contact.x;
        stops[3 * stop + 1] = contact.y;
        edges[stop] = contact.edge;
        bends[count++] = stop;
      }
    }
  }

  /** One Newton step. A closed tour is cut open at a corner, or else at a bend that stays. */
  private void slideAlongEdges() {
    int first = 0;
    while (chain.closed && first < count - 1 && edges[bends[first]] != BestStop.CORNER) {
      first++;
    }
    for (int at = 0; at < count; at++) {
      int stop = bend(first + at);
      Hull hull = chain.hulls[stop];
      int from = edges[stop];
      boolean slides = from != BestStop.CORNER && (at > 0 || !chain.closed);
      int to = from + 1 == hull.corners() ? 0 : from + 1;
      edgeX[at] = slides ? hull.x[to] - hull.x[from] : 0;
      edgeY[at] = slides ? hull.y[to] - hull.y[from] : 0;
      pivots[at] = 0;
      couplings[at] = 0;
      steps[at] = 0;
    }
    for (int at = 0; at < (chain.closed ? count : count - 1); at++) {
      addLeg(at, at + 1 == count ? 0 : at + 1, 3 * bend(first + at), 3 * bend(first + at + 1));
    }
    for (int at = 0; at < count; at++) {
      double pivot = pivots[at] * (1 + 1e-12);
      if (at > 0) {
        pivot -= couplings[at - 1] * couplings[at - 1] * pivots[at - 1];
        steps[at] -= couplings[at - 1] * pivots[at - 1] * steps[at - 1];
      }
      pivots[at] = pivot > 1e-200 ? 1 / pivot : 0;
    }
    double next = 0;
    for (int at = count - 1; at >= 0; at--) {
      next = (steps[at] - couplings[at] * next) * pivots[at];
      next = next == 0 ? 0 : slide(bend(first + at), edgeX[at], edgeY[at], next);
    }
  }

  private int bend(int at) {
    return bends[at < count ? at : at - count];
  }

  private void addLeg(int tail, int head, int from, int to) {
    double legX = stops[to] - stops[from];
    double legY = stops[to + 1] - stops[from + 1];
    double square = legX * legX + legY * legY;
    if (square > 0
        && (edgeX[tail] != 0 || edgeY[tail] != 0 || edgeX[head] != 0 || edgeY[head] != 0)) {
      double inverse = 1 / Math.sqrt(square);
      double tailAcross = (edgeX[tail] * legY - edgeY[tail] * legX) * inverse;
      double headAcross = (edgeX[head] * legY - edgeY[head] * legX) * inverse;
      pivots[tail] += tailAcross * tailAcross * inverse;
      pivots[head] += headAcross * headAcross * inverse;
      couplings[tail] = -tailAcross * headAcross * inverse;
      steps[tail] += (edgeX[tail] * legX + edgeY[tail] * legY) * inverse;
      steps[head] -= (edgeX[head] * legX + edgeY[head] * legY) * inverse;
    }
  }

  /** Moves a bend by a share of its edge, but not off it, and returns the share that it moved. */
  private double slide(int stop, double alongX, double alongY, double step) {
    double startX = chain.hulls[stop].x[edges[stop]];
    double startY = chain.hulls[stop].y[edges[stop]];
    double share =
        ((stops[3 * stop] - startX) * alongX + (stops[3 * stop + 1] - startY) * alongY)
            / (alongX * alongX + alongY * alongY);
    double moved = share + step > 0 ? Math.min(1, share + step) : 0;
    stops[3 * stop] = startX + moved * alongX;
    stops[3 * stop + 1] = startY + moved * alongY;
    return moved - share;
  }

  /** The dual vector of each leg is the direction from the bend before it to the bend after it. */
  private void offerDirections() {
    Arrays.fill(duals, 0);
    double towardX = 0;
    double towardY = 0;
    for (int at = 0; at < (chain.closed ? count : count - 1); at++) {
      int from = bends[at];
      int to = bend(at + 1);
      double legX = stops[3 * to] - stops[3 * from];
      double legY = stops[3 * to + 1] - stops[3 * from + 1];
      double length = Norm.ROUND.of(legX, legY, 0);
      towardX = length > 0 ? legX / length : towardX;
      towardY = length > 0 ? legY / length : towardY;
      for (int stop = from; stop != to; ) {
        stop = stop + 1 == size ? 0 : stop + 1;
        duals[3 * stop] = towardX;
        duals[3 * stop + 1] = towardY;
      }
    }
    chain.offerDuals(duals);
  }

  /** Puts the other stops on the legs between the bends, and tells whether all have a place. */
  private boolean thread() {
    int first = bends[0];
    int last = bends[count - 1];
    boolean whole =
        chain.closed ? thread(last, first, last + 1, first + size) : thread(first, first, 0, first);
    if (!chain.closed && !thread(last, last, last + 1, size)) {
      whole = false;
    }
    for (int at = 0; at + 1 < count; at++) {
      whole &= thread(bends[at], bends[at + 1], bends[at] + 1, bends[at + 1]);
    }
    return whole;
  }

  /** Places a range of stops on one leg. The set that is missed by most becomes a bend. */
  private boolean thread(int tail, int head, int from, int to) {
    double ax = stops[3 * tail];
    double ay = stops[3 * tail + 1];
    double bx = stops[3 * head];
    double by = stops[3 * head + 1];
    double reached = 0;
    int leader = tail;
    int missed = -1;
    double longest = -1;
    for (int at = from; at < to; at++) {
      int stop = at < size ? at : at - size;
      if (!contact.crosses(chain.hulls[stop], ax, ay, bx, by)) {
        double way = contact.touch(chain.hulls[stop], ax, ay, bx, by);
        missed = way > longest ? stop : missed;
        longest = Math.max(longest, way);
        stops[3 * stop] = contact.x;
        stops[3 * stop + 1] = contact.y;
        continue;
      }
      leader = contact.enter > reached ? stop : leader;
      reached = Math.max(reached, contact.enter);
      double share = Math.min(reached, contact.leave);
      stops[3 * stop] = ax + share * (bx - ax);
      stops[3 * stop + 1] = ay + share * (by - ay);
      if (reached > contact.leave + 1e-14 && missed < 0) {
        conflicts++;
        bent[leader] = true;
        bent[stop] = true;
        return false;
      }
    }
    if (missed >= 0) {
      bent[missed] = true;
    }
    return missed < 0;
  }
}
