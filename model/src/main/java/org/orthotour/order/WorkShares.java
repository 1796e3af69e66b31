package org.orthotour.order;

import org.orthotour.order.OrderSearch.Method;

/**
 * How much work the search gets, and how its methods share it. A share is a weight, given the work
 * that has been spent. The numbers were tuned on points, clusters, chip nets and pick lists.
 */
record WorkShares(OrderProblem problem) {
  /** A second proof by another method is given up after this much work. */
  static final long SECOND_PROOF = 10_000_000;

  /** Up to so many points, the linear program bounds them sooner than a tree does. */
  private static final int SOME_POINTS = 300;

  /** Up to so many regions with a mesh, insertion may still give the better bound. */
  private static final int SOME_POLYGONS = 75;

  /** The limit at effort 1. Where there is a mesh, either of two methods may need as much. */
  double usualWork() {
    return usualWork(problem.regions()) * (hasMesh() ? 2 : 1);
  }

  static double usualWork(int regions) {
    return 1.5e9 + 2e7 * Math.min(regions, 200) + 1e6 * Math.min(regions, 3_000);
  }

  /** Whether a method is likely to prove an order within {@link #SECOND_PROOF}. */
  boolean suits(Method method) {
    int regions = problem.regions();
    return switch (method) {
      case ENUMERATION -> problem.movable() <= 5;
      case INSERTION -> regions <= (problem.hasOnlyPoints() ? 24 : 30);
      case BRANCH_AND_CUT -> problem.sites().sufficient() && problem.sites().size() <= 90;
      case ONE_TREE -> false;
    };
  }

  /** The work that insertion gets right after the first local optimum. It proves easy instances. */
  long headStart() {
    return problem.regions() <= 24 ? 100_000 : 0;
  }

  boolean needsTree() {
    return !problem.hasOnlyPoints() || problem.regions() > SOME_POINTS;
  }

  /**
   * The work after which the tree bound costs little more. A search that may stop at a gap wants it
   * early, within the least effort.
   */
  long beforeTree() {
    int regions = problem.regions();
    return problem.gap() > 0
        ? (long) (usualWork(regions) / 1000)
        : 200_000_000 + 20L * regions * regions;
  }

  double local(long spent) {
    int regions = problem.regions();
    if (spent < LocalSearch.firstRound(problem)) {
      return 1000;
    }
    if (problem.hasOnlyPoints()) {
      return regions <= SOME_POINTS ? 15 : 100;
    }
    return hasMesh() ? 8 : insertionIsLikely(spent) ? 18 : 50;
  }

  double insertion(long spent) {
    if (spent < LocalSearch.firstRound(problem)) {
      return 0;
    }
    if (insertionIsLikely(spent)) {
      return 70;
    }
    if (hasMesh()) {
      return problem.regions() <= SOME_POLYGONS ? 60 : 2;
    }
    return problem.sites().sufficient()
        ? 2
        : problem.regions() <= InsertionSearch.DEEPEST ? 100 : 8;
  }

  double cuts(long spent) {
    if (!insertionIsLikely(spent)) {
      return 100;
    }
    return spent < (problem.sites().sufficient() ? 3_000_000 : hasMesh() ? 100_000_000 : 20_000_000)
        ? 0
        : problem.sites().sufficient() || hasMesh() ? 25 : 5;
  }

  /** Whether insertion should give up the proof for a bound, since cuts cannot give a tight one. */
  boolean raisesTargets(long spent) {
    return !problem.sites().sufficient() && spent > 100_000_000 && !insertionIsLikely(spent);
  }

  private boolean hasMesh() {
    return problem.mesh() != null;
  }

  /**
   * Insertion proves up to about 60 regions, but points sooner than cuts only if they are few or
   * easy.
   */
  private boolean insertionIsLikely(long spent) {
    int regions = problem.regions();
    if (problem.hasOnlyPoints()) {
      return regions <= 32 && spent < (regions <= 20 ? 1_000_000 : 600_000);
    }
    if (hasMesh()) {
      return spent < 2e9 * StrictMath.pow(Math.min(1, 42.0 / regions), 8);
    }
    double small = Math.min(1, (problem.sites().sufficient() ? 42.0 : 55.0) / regions);
    return spent < 1.8e9 * small * small * small * small;
  }
}
