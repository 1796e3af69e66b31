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
 * <p>{@link LocalSearch} finds good orders. {@link InsertionSearch} and {@link CutSearch} each
 * prove an order shortest or find a better one; where the latter cannot, {@link MeshSearch} may
 * give a closer bound in its place. They take turns, with shares that suit the instance. The effort
 * only says when the turns end, so more of it never gives a worse order or bound.
 */
public final class OrderSearch {
  /** Up to this many regions, insertion needs no first tour but the given order's. */
  private static final int FEW = 12;

  /** The given order is toured at any effort, unless that takes more work than this. */
  private static final long GIVEN_WORK = 10_000_000_000L;

  private static final int TREE_STEPS = 150;

  /** The ways to prove an order. No two share the code that a proof rests on. */
  public enum Method {
    INSERTION,
    BRANCH_AND_CUT,
    ONE_TREE,
    ENUMERATION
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
  public record Choice(int[] order, long upperBound, long lowerBound, @Nullable Method provenBy) {}

  private final OrderProblem problem;
  private final Budget budget;
  private final Incumbent incumbent;
  private final WorkShares shares;
  private final long limit;

  private OrderSearch(Lengths lengths, Rules rules, Budget budget) {
    this.budget = budget;
    problem = OrderProblem.of(lengths, rules, budget);
    incumbent = new Incumbent(problem, budget);
    shares = new WorkShares(problem);
    limit = (long) (rules.effort() * shares.usualWork());
  }

  /**
   * Searches an instance for which the rules {@linkplain Rules#leavesChoice leave a choice}.
   *
   * @param earlier an order that the choice must be no worse than, whatever that takes
   * @param timer gets the phase {@code order}, and {@code bound} if the tree bound is needed
   * @throws Budget.Exhausted if time or memory runs out
   */
  public static Choice choose(
      Lengths lengths, Rules rules, int @Nullable [] earlier, Budget budget, PhaseTimer timer) {
    timer.start("order");
    OrderSearch search = new OrderSearch(lengths, rules, budget);
    if (earlier != null) {
      search.incumbent.tour(earlier, Long.MAX_VALUE);
    }
    // Whatever the effort, nobody expects a longer tour than in the given order.
    search.incumbent.tour(IntStream.range(0, lengths.regions()).toArray(), GIVEN_WORK);
    search.run(timer);
    return search.incumbent.choice();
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
    OrderSearch search = new OrderSearch(lengths, rules.withGap(0), budget);
    search.incumbent.tour(order, Long.MAX_VALUE);
    SlicedSearch other = search.otherThan(first);
    if (other != null) {
      other.advance(WorkShares.SECOND_PROOF);
    }
    if (!search.incumbent.isGoodEnough()) {
      search.run(new PhaseTimer());
    }
    return search.incumbent.choice();
  }

  /** A guess: the work of a proof grows exponentially, until it meets the limit. */
  public static double expectedWork(int regions, double effort) {
    return Math.min(effort * WorkShares.usualWork(regions), 10_000 * StrictMath.exp(regions / 4.0));
  }

  private @Nullable SlicedSearch otherThan(Method first) {
    if (first != Method.INSERTION && shares.suits(Method.INSERTION)) {
      return new InsertionSearch(problem, incumbent, budget);
    }
    if (first != Method.ENUMERATION && shares.suits(Method.ENUMERATION)) {
      return new Enumeration(problem, incumbent, budget);
    }
    if (first != Method.BRANCH_AND_CUT && shares.suits(Method.BRANCH_AND_CUT)) {
      return new CutSearch(problem, incumbent, null, budget);
    }
    return null;
  }

  private void run(PhaseTimer timer) {
    InsertionSearch insertion = new InsertionSearch(problem, incumbent, budget);
    boolean inserts = problem.regions() > FEW || insertion.advance(1_000_000);
    if (incumbent.isGoodEnough()) {
      return;
    }
    LocalSearch local = new LocalSearch(problem, incumbent, budget);
    long firstLength = incumbent.length();
    inserts = inserts && (shares.headStart() == 0 || insertion.advance(shares.headStart()));
    Turns turns = new Turns(incumbent, budget);
    turns.add(local, shares::local);
    if (inserts) {
      turns.add(
          work -> {
            if (shares.raisesTargets(turns.spent())) {
              insertion.raiseTargets();
            }
            return insertion.advance(work);
          },
          shares::insertion);
    }
    Mesh mesh = problem.mesh();
    turns.add(
        mesh == null
            ? new CutSearch(problem, incumbent, local, budget)
            : new MeshSearch(problem, mesh, incumbent, budget),
        shares::cuts);
    // The tree comes at a fixed point of the turns, or after them, and does not depend on them.
    turns.takeUntil(Math.min(limit, shares.beforeTree()));
    if (shares.needsTree() && !incumbent.isGoodEnough()) {
      timer.start("bound");
      incumbent.raise(TreeBound.of(problem, firstLength, TREE_STEPS, budget), Method.ONE_TREE);
      timer.start("order");
    }
    turns.takeUntil(limit);
  }
}
