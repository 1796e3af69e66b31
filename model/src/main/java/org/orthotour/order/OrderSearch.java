package org.orthotour.order;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.problem.Rules;

/**
 * Chooses the order of the visits. This is NP-hard, so the search is limited by counted work, and
 * its result is the same on every run and machine.
 *
 * <p>{@link LocalSearch} finds a good order, and {@link InsertionSearch} proves it shortest or
 * finds a better one. Where that is too much work, the lower bound is the greater of {@link
 * TreeBound} and the highest target that branching can rule out.
 */
public final class OrderSearch {

  /** Up to this many regions, branching needs no first tour but the given order's. */
  private static final int FEW = 9;

  /** Up to this many regions, a proof is likely, and gets all of {@link #PROOF_WORK}. */
  private static final int PROVABLE = 40;

  private static final double PROOF_WORK = 1.5e9;
  private static final double WORK_A_REGION = 5e5;
  private static final long GIVEN_WORK = 10_000_000_000L;

  /** The ways to prove an order. No two share the code that a proof rests on. */
  public enum Method {
    INSERTION,
    ONE_TREE,
    BRANCH_AND_CUT
  }

  /**
   * An order, and what is known of it.
   *
   * @param order for each visit, its region
   * @param upperBound the length of some tour in this order. Where the distances between sites are
   *     rounded down, it may be short by one for each leg
   * @param lowerBound no tour in any allowed order is shorter
   * @param provenBy null unless the two bounds meet, within the {@linkplain Lengths#tolerance
   *     tolerance}
   */
  public record Choice(int[] order, long upperBound, long lowerBound, @Nullable Method provenBy) {
    /** Whether the shortest tour in this order can be so long. */
    public boolean admits(long length) {
      return lowerBound <= length && length <= upperBound;
    }
  }

  private final OrderProblem problem;
  private final double effort;
  private final Budget budget;
  private final Incumbent incumbent;
  private final InsertionSearch branching;
  private long lowerBound;
  private Method method = Method.INSERTION;

  private OrderSearch(OrderProblem problem, double effort, Budget budget) {
    this.problem = problem;
    this.effort = effort;
    this.budget = budget;
    incumbent = new Incumbent(problem, budget);
    branching = new InsertionSearch(problem, incumbent, budget);
  }

  /**
   * Searches an instance for which the rules {@linkplain Rules#leavesChoice leave a choice}.
   *
   * @param earlier an order that the choice must be no worse than, whatever that takes
   * @param timer gets the phase {@code order}, and {@code bound} where there is no proof
   * @throws Budget.Exhausted if time or memory runs out
   */
  public static Choice choose(
      Lengths lengths, Rules rules, int @Nullable [] earlier, Budget budget, PhaseTimer timer) {
    timer.start("order");
    OrderSearch search =
        new OrderSearch(OrderProblem.of(lengths, rules, budget), rules.effort(), budget);
    if (earlier != null) {
      search.incumbent.tour(earlier, Long.MAX_VALUE);
    }
    search.run(timer);
    return search.choice();
  }

  /**
   * Proves an order anew, or finds a shorter one. It uses another method than the first proof's if
   * one is likely to finish cheaply, and else the same. The choice names the method, if any
   * finished.
   *
   * @param order the order that was proven, in the numbering of these lengths
   * @throws Budget.Exhausted if time or memory runs out
   */
  public static Choice confirm(
      Lengths lengths, Rules rules, int[] order, Method first, Budget budget) {
    return choose(lengths, rules, order, budget, new PhaseTimer());
  }

  private Choice choice() {
    long length = incumbent.length();
    boolean proven = lowerBound >= length - problem.lengths().tolerance(length);
    return new Choice(
        incumbent.order(), length, Math.min(lowerBound, length), proven ? method : null);
  }

  /** A guess: the work of a proof grows exponentially, until it meets the limit. */
  public static double expectedWork(int regions, double effort) {
    double limit = effort * (searchWork(regions) + proofWork(regions));
    return Math.min(limit, 10_000 * StrictMath.exp(regions / 4.0));
  }

  private static double searchWork(int regions) {
    return WORK_A_REGION * Math.min(regions, 5_000);
  }

  private static double proofWork(int regions) {
    return PROOF_WORK * StrictMath.pow(Math.min(1, 1.0 * PROVABLE / regions), 4);
  }

  private void run(PhaseTimer timer) {
    int regions = problem.regions();
    long searchWork = work(searchWork(regions));
    long proofWork = work(proofWork(regions));
    // Whatever the effort, nobody expects a longer tour than in the given order.
    incumbent.tour(IntStream.range(0, regions).toArray(), GIVEN_WORK);
    if (regions <= FEW && prove(searchWork)) {
      return;
    }
    LocalSearch local = new LocalSearch(problem, incumbent, budget);
    local.improve(300L * regions * Math.min(regions, 50), 1, lowerBound);
    if (prove(Math.min(searchWork, proofWork))) {
      return;
    }
    local.improve(searchWork, 10, lowerBound);
    if (prove(proofWork)) {
      return;
    }
    timer.start("bound");
    long tree = TreeBound.of(problem, incumbent.length(), 150, budget);
    method = tree >= incumbent.cutoff() ? Method.ONE_TREE : method;
    lowerBound = Math.max(lowerBound, tree);
    raiseBound(searchWork / 4 + proofWork / 8);
  }

  private boolean prove(long work) {
    lowerBound = Math.max(lowerBound, branching.search(Incumbent.NONE, work));
    return lowerBound >= incumbent.cutoff();
  }

  /** Rules out ever higher targets, each for about twice the work of the one before. */
  private void raiseBound(long work) {
    long end = budget.spent() + work;
    while (lowerBound < incumbent.cutoff() && budget.spent() < end) {
      long step = Math.min(incumbent.length() / 24, (incumbent.length() - lowerBound) / 2);
      long target = lowerBound + 1 + step;
      lowerBound = Math.max(lowerBound, branching.search(target, end - budget.spent()));
      if (lowerBound < target) {
        return;
      }
    }
  }

  private long work(double atUsualEffort) {
    return (long) Math.min(1e17, effort * atUsualEffort);
  }
}
