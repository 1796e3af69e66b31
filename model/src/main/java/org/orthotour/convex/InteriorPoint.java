package org.orthotour.convex;

import java.util.Arrays;
import org.orthotour.budget.Budget;

/**
 * Mehrotra's primal-dual interior-point method for a chain, under any norm. The Newton system
 * couples only neighbouring stops, so a step takes time linear in the corners. Legs of length 0 and
 * optima that are not unique are no special cases to it.
 *
 * <p>Every iterate is a tour and gives a bound, and the chain keeps the best of each. So steps that
 * rounding spoils at the end do no harm.
 */
final class InteriorPoint {
  private static final int MOST_STEPS = 120;
  private static final int MOST_IDLE_STEPS = 5;

  /**
   * A spring on each unknown, as a share of a stiff one. Where the optimum is not unique it keeps
   * rounding from driving long steps, whose own rounding would spoil the dual vectors at the very
   * end.
   */
  private static final double DAMPING = 1e-24;

  private static final double LATE_DAMPING = 1e-16;

  private static final int WORK_A_STOP = 700;
  private static final int WORK_A_FACET = 50;
  private static final int BYTES_A_STOP = 2_000;
  private static final int BYTES_A_FACET = 110;

  private final Chain chain;
  private final Budget budget;
  private final int size;
  private final Facets[] sets;

  /** The cone of each set, and then that of each leg. Leg {@code i} leaves stop {@code i}. */
  private final Cone[] cones;

  private final NewtonSystem system;
  private final double[] form = new double[NewtonSystem.WIDTH];

  /** Three for each stop: its coordinates in the frame of its set. */
  private final double[] unknowns;

  private final double[] steps;
  private final double[] moves;
  private final double[] stops;
  private final double[] duals;
  private final double[] vector = new double[3];
  private final long bytes;
  private long degree;

  /** About the length of a leg and a set together. */
  private double room;

  InteriorPoint(Chain chain, Budget budget) {
    this.chain = chain;
    this.budget = budget;
    size = chain.size();
    long corners = 0;
    for (Hull hull : chain.hulls) {
      corners += hull.corners();
    }
    bytes = (long) BYTES_A_STOP * size + BYTES_A_FACET * corners;
    budget.reserve(bytes);
    sets = new Facets[size];
    Arrays.setAll(sets, stop -> chain.hulls[stop].facets());
    system = new NewtonSystem(size, chain.closed);
    unknowns = new double[3 * size];
    steps = new double[3 * size];
    moves = new double[3 * size];
    stops = new double[3 * size];
    duals = new double[3 * size + 3];
    cones = new Cone[size + (chain.closed && size > 1 ? size : size - 1)];
  }

  /** Improves the chain until it meets the goal, or rounding prevents progress. */
  void solve(StoppingRule goal) {
    start();
    double narrowest = Double.POSITIVE_INFINITY;
    for (int step = 0, idle = 0; step < MOST_STEPS && idle < MOST_IDLE_STEPS; step++) {
      budget.spend((long) WORK_A_STOP * size + WORK_A_FACET * degree);
      offer();
      double gap = gapAfter(0);
      if (goal.isMetBy(chain) || !(gap > 0)) {
        break;
      }
      double left = chain.cost - chain.bound;
      idle = left < 0.9 * narrowest || gap > left ? 0 : idle + 1;
      narrowest = Math.min(narrowest, left);
      step(gap);
    }
    budget.release(bytes);
  }

  private void start() {
    place(unknowns, stops, 1);
    double scale = 0;
    for (int stop = 0; stop < size; stop++) {
      scale += (sets[stop].size + chain.norm.between(stops, stop, stops, chain.after(stop))) / size;
    }
    room = scale > 0 ? scale : 1;
    for (int stop = 0; stop < size; stop++) {
      cones[stop] = LinearCone.ofSet(sets[stop], room / Math.max(4, sets[stop].count));
    }
    for (int leg = 0; leg < cones.length - size; leg++) {
      difference(stops, leg);
      cones[size + leg] =
          chain.norm == Norm.ROUND
              ? new RoundCone(vector, room / 2)
              : LinearCone.ofLeg(chain.norm, chain.hulls[0].isBox(), vector, room / 2);
    }
    for (Cone cone : cones) {
      degree += cone.degree();
    }
  }

  private void step(double gap) {
    for (Cone cone : cones) {
      cone.predict();
    }
    assemble(gap);
    double predicted = 1 / Math.max(1, direction());
    double shrink = Math.max(0, Math.min(1, gapAfter(predicted) / gap));
    double weight = Math.max(shrink * shrink * shrink, 1e-3) * gap / degree;
    for (Cone cone : cones) {
      cone.correct(weight);
    }
    double share = Math.min(1, 0.99 / direction());
    for (Cone cone : cones) {
      cone.advance(share);
    }
    for (int at = 0; at < unknowns.length; at++) {
      unknowns[at] += share * steps[at];
    }
  }

  private void assemble(double gap) {
    system.reset((gap > 1e-12 * room ? DAMPING : LATE_DAMPING) * degree / gap);
    if (cones.length == 2 * size) {
      addLeg(size - 1, 0, 6, 0);
    }
    for (int stop = 0; stop < size; stop++) {
      Cone set = cones[stop];
      for (int spring = 0; spring < set.stiffnesses.length; spring++) {
        System.arraycopy(set.springs, 3 * spring, form, 0, 3);
        system.add(stop, set.stiffnesses[spring], form);
      }
      if (stop < size - 1) {
        addLeg(stop, stop, 0, 3);
      }
    }
  }

  /** Adds a leg's springs, given its lesser stop and the places of its two ends in a form. */
  private void addLeg(int leg, int first, int tail, int head) {
    Cone cone = cones[size + leg];
    for (int spring = 0; spring < cone.stiffnesses.length; spring++) {
      for (int axis = 0; axis < 3; axis++) {
        form[tail + axis] = -Chain.dot(cone.springs, spring, sets[leg].axes, axis);
        form[head + axis] = Chain.dot(cone.springs, spring, sets[head(leg)].axes, axis);
      }
      system.add(first, cone.stiffnesses[spring], form);
    }
  }

  /** Solves for the step that balances the forces, and returns the most that a cone answers. */
  private double direction() {
    int legs = cones.length - size;
    for (int stop = 0; stop < size; stop++) {
      int entering = stop > 0 ? stop - 1 : legs == size ? size - 1 : -1;
      for (int axis = 0; axis < 3; axis++) {
        vector[axis] =
            (stop < legs ? cones[size + stop].force[axis] : chain.duals[3 * size + axis])
                - (entering >= 0 ? cones[size + entering].force[axis] : chain.duals[axis]);
      }
      for (int row = 0; row < sets[stop].freedom; row++) {
        steps[3 * stop + row] = Chain.dot(vector, 0, sets[stop].axes, row) - cones[stop].force[row];
      }
    }
    system.solve(steps);
    place(steps, moves, 0);
    double most = 0;
    for (int stop = 0; stop < size; stop++) {
      System.arraycopy(steps, 3 * stop, vector, 0, 3);
      most = Math.max(most, cones[stop].follow(vector));
    }
    for (int leg = 0; leg < legs; leg++) {
      difference(moves, leg);
      most = Math.max(most, cones[size + leg].follow(vector));
    }
    return most;
  }

  private void offer() {
    place(unknowns, stops, 1);
    for (int leg = 0; leg < cones.length - size; leg++) {
      cones[size + leg].pull(duals, head(leg));
    }
    chain.offerStops(stops);
    chain.offerDuals(duals);
  }

  /** Turns coordinates in the sets' frames into points, or with 0 times the origins into moves. */
  private void place(double[] coordinates, double[] points, int origins) {
    for (int stop = 0; stop < size; stop++) {
      Facets set = sets[stop];
      for (int axis = 0; axis < 3; axis++) {
        double sum = 0;
        for (int row = 0; row < set.freedom; row++) {
          sum += coordinates[3 * stop + row] * set.axes[3 * row + axis];
        }
        points[3 * stop + axis] = origins * set.origin[axis] + sum;
      }
    }
  }

  private void difference(double[] points, int leg) {
    for (int axis = 0; axis < 3; axis++) {
      vector[axis] = points[3 * head(leg) + axis] - points[3 * leg + axis];
    }
  }

  private int head(int leg) {
    return leg + 1 == size ? 0 : leg + 1;
  }

  private double gapAfter(double share) {
    double gap = 0;
    for (Cone cone : cones) {
      gap += cone.gapAfter(share);
    }
    return gap;
  }
}
