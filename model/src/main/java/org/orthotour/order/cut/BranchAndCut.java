package org.orthotour.order.cut;

import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.order.linear.Workspace;

/**
 * Branch and cut, after Padberg and Rinaldi (1991), in rounds of one linear program.
 *
 * <p>The root starts with a few edges, and adds those that its multipliers ask for. Once its bound
 * rules out all but a few edges, it lists those, and may be split. Floating point only guides all
 * this: tours are ruled out by a {@link DualBound}.
 */
public final class BranchAndCut {
  /** The search that this one serves. */
  public interface Client {
    /** Only shorter tours are of interest. It never rises. */
    long cutoff();

    /** Is shown a promising cycle of the groups. */
    void suggest(int[] cycle);

    /** Is shown, for each group, a few others that short tours are likely to join it to. */
    void suggestNeighbours(int[][] neighbours);
  }

  /** Cutting ends when so many rounds together have closed less than a share of the room. */
  private static final int ROUNDS = 3;

  private static final double ROOT_PROGRESS = 0.03;
  private static final double PROGRESS = 0.2;

  /** A subproblem is given up after so many rounds that lead nowhere. */
  private static final int MOST_FAILURES = 12;

  private static final int ROUNDS_A_SUGGESTION = 8;
  private static final int NEIGHBOURS = 5;

  private final Graph graph;
  private final Client client;
  private final Budget budget;
  private final Cutoff goal;
  private final Workspace space;
  private final Random random = new Random(1);
  private final Pricing pricing;
  private final Annealing annealing;
  private final Branching branching = new Branching();
  private final SubproblemQueue agenda;
  private boolean branched;

  /** The least bound of a subproblem that could be neither ended nor split. */
  private long abandoned = Long.MAX_VALUE;

  private @Nullable Subproblem current;
  private long currentBound;
  private int round;
  private int failures;

  /** The room that was left after each of the current subproblem's last rounds. */
  private final double[] rooms = new double[ROUNDS];

  /** Starts from any cycle of the groups in which those that must be neighbours are. */
  public BranchAndCut(Graph graph, int[] cycle, Client client, Budget budget) {
    this.graph = graph;
    this.client = client;
    this.budget = budget;
    budget.reserve(2_000L * graph.sites());
    goal = new Cutoff(client::cutoff, graph.step(budget));
    space = new Workspace(budget);
    agenda = new SubproblemQueue(budget);
    Subproblem root = new Subproblem(graph, budget);
    pricing = new Pricing(root, cycle, goal, budget);
    annealing = new Annealing(root, goal, space, random, budget);
    current = root;
  }

  /** No tour is shorter. */
  public long lowerBound() {
    long open =
        Math.min(
            agenda.leastBound(), current == null ? abandoned : Math.min(abandoned, currentBound));
    return Math.max(Math.max(annealing.bound(), pricing.bound()), Math.min(open, goal.cutoff()));
  }

  /** Does one more round, and returns false if there was none left that could help. */
  public boolean advance() {
    Subproblem subproblem = current == null ? takeNext() : current;
    if (subproblem == null) {
      return false;
    }
    try {
      if (!annealing.advance()) {
        solve(subproblem);
      }
    } catch (ArithmeticException e) {
      // The multipliers have outgrown a long.
      subproblem.rows().forEach(row -> row.multiplier = FixedPoint.ZERO);
      fail();
    }
    return true;
  }

  private @Nullable Subproblem takeNext() {
    SubproblemQueue.Entry next = agenda.take(Math.min(abandoned, goal.cutoff()));
    if (next != null) {
      current = new Subproblem(next.parent());
      next.decision().applyTo(current);
      currentBound = next.bound();
      round = 0;
      failures = 0;
    }
    return current;
  }

  private void solve(Subproblem subproblem) {
    subproblem.tidy();
    FixedPoint before = subproblem.certify();
    if (concludes(subproblem, before)) {
      return;
    }
    double roomBefore = goal.room(before);
    Subproblem.Solved solved = subproblem.solve(space, roomBefore, goal.step());
    FixedPoint bound = subproblem.certify();
    if (concludes(subproblem, bound)) {
      return;
    }
    if (solved.optimal()) {
      cutOrSplit(subproblem, solved, bound, roomBefore);
    } else if (goal.room(bound) > 0.999 * roomBefore) {
      fail();
    }
  }

  /** Draws the conclusions from a bound. True if the listed edges hold no tour below the cutoff. */
  private boolean concludes(Subproblem subproblem, FixedPoint bound) {
    boolean tooLong = bound.ceiling() > goal.longest();
    if (pricing.isComplete()) {
      currentBound = Math.max(currentBound, goal.roundUp(bound));
      subproblem.certificate().fix(subproblem.edges(), bound, goal.longest());
    } else if (tooLong) {
      pricing.extend(bound, false);
    }
    if (Math.max(currentBound, pricing.bound()) >= goal.cutoff()) {
      current = null;
      return true;
    }
    return tooLong;
  }

  private void cutOrSplit(
      Subproblem subproblem, Subproblem.Solved solved, FixedPoint bound, double roomBefore) {
    List<Constraint> cuts = Separation.violatedBy(subproblem, random, budget);
    boolean done = stalls(goal.room(bound)) || cuts.isEmpty();
    if (done || (!branched && round % ROUNDS_A_SUGGESTION == 0)) {
      suggestFrom(subproblem);
    }
    // A program that closed nearly all the room was too coarse for what is left of it.
    double room = goal.room(bound);
    boolean coarse = room < 0 || room + goal.step() < 1e-3 * (roomBefore + goal.step());
    if (!pricing.isComplete()) {
      if ((done || pricing.isDue()) && !pricing.extend(bound, done && !coarse) && done && !coarse) {
        fail();
      }
    } else if (done && !coarse) {
      Branching.Decision[] sides = branching.split(subproblem, solved, room + goal.step());
      if (sides != null) {
        agenda.add(subproblem, sides[0], currentBound);
        agenda.add(subproblem, sides[1], currentBound);
        branched = true;
        current = null;
        return;
      }
      if (cuts.isEmpty()) {
        fail();
      }
    }
    cuts.forEach(cut -> subproblem.rows().add(new Row(cut)));
  }

  private boolean stalls(double room) {
    double progress = branched ? PROGRESS : ROOT_PROGRESS;
    boolean stalls = round >= ROUNDS && rooms[round % ROUNDS] - room < progress * room;
    rooms[round++ % ROUNDS] = room;
    return stalls;
  }

  private void suggestFrom(Subproblem subproblem) {
    client.suggest(GreedyCycle.of(graph, subproblem.edges(), budget));
    if (!branched) {
      client.suggestNeighbours(Partners.ofGroups(graph, subproblem.edges(), NEIGHBOURS, budget));
    }
  }

  private void fail() {
    if (++failures > MOST_FAILURES) {
      abandon();
    }
  }

  private void abandon() {
    abandoned = Math.min(abandoned, currentBound);
    current = null;
  }
}
