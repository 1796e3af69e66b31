package org.orthotour.manhattan;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.CoverCheck;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.manhattan.geometry.LostDigits;
import org.orthotour.manhattan.geometry.Splice;
import org.orthotour.manhattan.order.BoxLengths;
import org.orthotour.manhattan.shape.Classifier;
import org.orthotour.order.Lengths;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Mirror;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Shape;
import org.orthotour.problem.Solution;
import org.orthotour.problem.Tour;
import org.orthotour.solver.PreparedProblem;

/**
 * A problem of Manhattan length among regions with axis-parallel edges, with its {@link Instance}
 * in integers.
 */
public final class ManhattanProblem extends PreparedProblem {
  private final Instance instance;
  private final Shape openShape;
  private final Shape integerShape;

  /**
   * For each region, its place in the draft that the instance was rounded from; null if the same.
   */
  private final int @Nullable [] origins;

  private ManhattanProblem(Problem problem, Instance instance, int @Nullable [] origins) {
    super(problem);
    this.instance = instance;
    this.origins = origins;
    openShape = Classifier.shapeOf(instance);
    integerShape = rules().closed() ? Classifier.closed(openShape, instance) : openShape;
  }

  /**
   * Scales the regions to integers and cuts them into boxes.
   *
   * @param timer whose running phase gets the time of that. It is left in the phase {@code
   *     classify}
   * @throws InvalidInstanceException if an edge is slanted, or a polygon crosses itself
   */
  public static ManhattanProblem of(Problem problem, PhaseTimer timer) {
    Draft draft = problem.regions();
    Instance instance = Instance.of(draft).weighted(draft, problem.rules().costs());
    timer.start("classify");
    return new ManhattanProblem(problem, instance, null);
  }

  public Instance instance() {
    return instance;
  }

  /**
   * The shape that solvers meet: after rounding, and with a closed tour's last region next to its
   * first.
   */
  Shape integerShape() {
    return integerShape;
  }

  /** Leads a shortest tour of the instance back to the input's coordinates. */
  public Solution solution(IntegerTour shortest) {
    Tour tour = new Tour(instance.inputStops(shortest, origins), null);
    BigDecimal length = instance.inputDecimal(shortest.length());
    long slack = legs() * instance.slackOnALeg();
    return slack == 0
        ? Solution.shortest(tour, length)
        : new Solution(tour, length, lowerBound(shortest.length()), instance.inputDecimal(slack));
  }

  @Override
  public Shape shape() {
    Instance unmerged = instance.unmerged();
    return unmerged.equals(instance) ? openShape : Classifier.shapeOf(unmerged);
  }

  @Override
  public Lengths lengths(Budget budget) {
    return new BoxLengths(instance);
  }

  @Override
  public BigDecimal lowerBound(long length) {
    return instance.inputDecimal(Math.max(0, length - legs() * instance.gainOnALeg()));
  }

  @Override
  public BigDecimal upperBound(long length) {
    return instance.inputDecimal(length + legs() * instance.slackOnALeg());
  }

  @Override
  public PreparedProblem inOrder(int[] order) {
    return new ManhattanProblem(
        rearranged(order, rules().withReorder(Reorder.NONE)), Splice.of(instance, order), order);
  }

  @Override
  public PreparedProblem disguised(Problem rearranged) {
    return of(Mirror.of(rearranged), new PhaseTimer());
  }

  @Override
  public @Nullable String preparationFault() {
    return CoverCheck.flaw(regions(), instance);
  }

  @Override
  public @Nullable PreparedProblem refined(Solution found) {
    BigDecimal shortest =
        found.lowerBound().add(instance.inputDecimal(legs() * instance.gainOnALeg()));
    Instance finer = instance.finer(shortest, found.length());
    return finer == null ? null : new ManhattanProblem(this, finer, origins);
  }

  @Override
  public boolean isCoarse() {
    return instance.mayHaveMerged();
  }

  @Override
  public double unit() {
    return instance.unit();
  }

  @Override
  public double blur(Solution found) {
    return LostDigits.within(regions(), rules().costs(), found.stops(), found.length());
  }

  private long legs() {
    return rules().closed() ? size() : size() - 1;
  }
}
