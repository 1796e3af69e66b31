package org.orthotour.obstacles;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.manhattan.geometry.CoverCheck;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.shape.Classifier;
import org.orthotour.order.Lengths;
import org.orthotour.problem.AxisCosts;
import org.orthotour.problem.Draft;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Shape;
import org.orthotour.problem.Solution;
import org.orthotour.solver.PreparedProblem;

/**
 * A problem on a {@link PreparedMap}, with its regions' free {@link Places} and its {@link
 * LengthUnits}.
 */
public final class MapProblem extends PreparedProblem {
  private final FreeSpace space;
  private final Shape shape;
  private final Places places;
  private final int decimals;
  private final LengthUnits ruler;

  private MapProblem(Problem problem, Shape shape, Places places, int decimals, LengthUnits ruler) {
    super(problem);
    space = spaceOf(problem);
    this.shape = shape;
    this.places = places;
    this.decimals = decimals;
    this.ruler = ruler;
  }

  /**
   * Finds the free parts of the regions.
   *
   * @param timer whose running phase gets the time of that. It is left in the phase {@code
   *     classify}
   * @throws InvalidInstanceException if a region is not valid, or no tour reaches it
   */
  public static MapProblem of(Problem problem, PhaseTimer timer) {
    FreeSpace space = spaceOf(problem);
    Draft draft = problem.regions();
    Instance instance = Instance.of(draft);
    Places places = Reachability.reachable(Places.of(instance, space), mapOf(problem), draft);
    int decimals = space.decimals();
    double reach = space.magnitude();
    for (int at = 0; at < draft.coordinates(); at++) {
      decimals = LengthUnits.decimals(draft.coordinate(at), decimals);
      reach = Math.max(reach, Math.abs(draft.coordinate(at)));
    }
    timer.start("classify");
    Shape shape = Classifier.shapeOf(instance.unmerged());
    return new MapProblem(problem, shape, places, decimals, rulerFor(problem, decimals, reach));
  }

  private static FreeSpace spaceOf(Problem problem) {
    return mapOf(problem).space();
  }

  static PreparedMap mapOf(Problem problem) {
    return (PreparedMap) Objects.requireNonNull(problem.map());
  }

  private static LengthUnits rulerFor(Problem problem, int decimals, double reach) {
    FreeSpace space = spaceOf(problem);
    // Where no way leads from one site to another, WalkingLengths puts a whole tour between them.
    double legs =
        problem.size()
            * (problem.leavesChoice() && !space.isConnected() ? 2.0 * problem.size() : 1);
    return LengthUnits.of(decimals, problem.rules().costs(), reach, legs * space.winding());
  }

  FreeSpace space() {
    return space;
  }

  Places places() {
    return places;
  }

  LengthUnits ruler() {
    return ruler;
  }

  /** A walk that is shortest by the ruler, as a solution. */
  Solution solution(Walk shortest) {
    long length = shortest.length();
    return error() == 0
        ? Solution.shortest(shortest.tour(size()), ruler.decimal(length))
        : new Solution(
            shortest.tour(size()),
            ruler.decimal(length),
            lowerBound(length),
            ruler.decimal(2 * error()));
  }

  /**
   * By how many marks the ruler may mismeasure a shortest tour. A stretch that keeps its heading
   * along an axis is off by less than a mark at each end. A tour turns back at its stops, and else
   * only at lines of the map, at most once in each cell.
   */
  private long error() {
    if (ruler.hasMarksFor(decimals)) {
      return 0;
    }
    return 4L * size() * (ruler.hasMarksFor(space.decimals()) ? 1 : 1 + space.cells().size());
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  public Lengths lengths(Budget budget) {
    return WalkingLengths.of(space, ruler, places, budget);
  }

  @Override
  public BigDecimal lowerBound(long length) {
    return ruler.decimal(Math.max(0, length - error()));
  }

  @Override
  public BigDecimal upperBound(long length) {
    return ruler.decimal(length + error());
  }

  @Override
  public PreparedProblem inOrder(int[] order) {
    Problem ordered = rearranged(order, rules().withReorder(Reorder.NONE));
    return new MapProblem(ordered, shape, places.select(order, cell -> true), decimals, ruler);
  }

  /** The map is not mirrored, since preparing it again would cost more than many tours. */
  @Override
  public PreparedProblem disguised(Problem rearranged) {
    return of(rearranged, new PhaseTimer());
  }

  @Override
  public @Nullable String preparationFault() {
    return CoverCheck.flaw(regions(), Instance.of(regions()));
  }

  /** A tour as short as the one that was found stays near the region that is nearest the origin. */
  @Override
  public @Nullable PreparedProblem refined(Solution found) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int region = 0; region < size(); region++) {
      double magnitude = 0;
      for (int place = places.first(region); place < places.first(region + 1); place++) {
        magnitude = Math.max(magnitude, places.boxes().magnitude(place));
      }
      nearest = Math.min(nearest, magnitude);
    }
    AxisCosts costs = rules().costs();
    double longest = found.length().doubleValue() / costs.of(0).min(costs.of(1)).doubleValue();
    LengthUnits finer = rulerFor(this, decimals, 1.01 * nearest + 2 * longest);
    return finer.isFinerThan(ruler) ? new MapProblem(this, shape, places, decimals, finer) : null;
  }

  /** So much that, as without a map, the length is off by at most 4 times this for each region. */
  @Override
  public double unit() {
    return error() == 0
        ? 0
        : Math.max(Double.MIN_VALUE, ruler.decimal(error() / (2L * size())).doubleValue());
  }

  @Override
  public double blur(Solution found) {
    return Math.max(regions().blur(), mapOf(this).blur());
  }
}
