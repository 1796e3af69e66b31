package org.orthotour.convex;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.order.Lengths;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;
import org.orthotour.problem.LowerBounds;
import org.orthotour.problem.Mirror;
import org.orthotour.problem.Part;
import org.orthotour.problem.Precision;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Reorder;
import org.orthotour.problem.Shape;
import org.orthotour.solver.PreparedProblem;

/** A problem under any metric and with edges of any direction, with the hulls of its regions. */
public final class ConvexProblem extends PreparedProblem {
  final EngineFrame frame;
  final Region[] prepared;
  final Norm norm;
  private @Nullable SearchUnits ruler;

  private ConvexProblem(Problem problem) {
    super(problem);
    frame = new EngineFrame(regions(), rules().costs());
    norm = Norm.of(rules().metric());
    prepared = new Region[size()];
    Arrays.setAll(prepared, region -> new Region(frame, region));
  }

  /**
   * Validates the regions and finds their hulls.
   *
   * @param timer whose running phase gets the time of that. It is left in the phase {@code
   *     classify}
   * @throws InvalidInstanceException if a polygon crosses itself
   */
  public static ConvexProblem of(Problem problem, PhaseTimer timer) {
    ConvexProblem convex = new ConvexProblem(problem);
    timer.start("classify");
    return convex;
  }

  /** The finished search for the tour through some regions in an order. */
  TourSearch tourIn(int[] order, boolean closed, double effort, Budget budget) {
    Region[] regions = new Region[order.length];
    Arrays.setAll(regions, stop -> prepared[order[stop]]);
    return new TourSearch(regions, norm, closed, effort, budget).run();
  }

  /** The paper's solvers are not asked, so the properties that they need are not looked for. */
  @Override
  public Shape shape() {
    Draft draft = regions();
    int vertices = 0;
    for (int part = 0; part < draft.firstPart(size()); part++) {
      int first = draft.firstPoint(part);
      int last = draft.firstPoint(part + 1) - 1;
      boolean repeats =
          draft.kind(part).isRing()
              && last > first
              && norm.between(frame.points, first, frame.points, last) == 0;
      vertices +=
          draft.kind(part) == Part.BOX ? 1 << draft.dimension() : last - first + (repeats ? 0 : 1);
    }
    return new Shape(size(), vertices, draft.dimension(), false, false, false);
  }

  @Override
  public Lengths lengths(Budget budget) {
    return Arrays.stream(prepared).allMatch(Region::isFinite)
        ? new PointLengths(this, ruler())
        : new ConvexLengths(this, ruler());
  }

  /** It must also hold for a length that the checker has rounded down to eleven digits. */
  @Override
  public BigDecimal lowerBound(long length) {
    return Decimals.shortest(Math.max(0, ruler().toInput(length - 1 - (length >> 34))));
  }

  @Override
  public BigDecimal upperBound(long length) {
    return Decimals.shortest(ruler().toInput(length + 2L * size() + (length >> 40)));
  }

  @Override
  public PreparedProblem inOrder(int[] order) {
    return new ConvexProblem(rearranged(order, rules().withReorder(Reorder.NONE)));
  }

  @Override
  public PreparedProblem disguised(Problem rearranged) {
    return new ConvexProblem(Mirror.of(rearranged));
  }

  @Override
  public double unit() {
    return Precision.resolution(regions());
  }

  private SearchUnits ruler() {
    if (ruler == null) {
      ruler = new SearchUnits(new LowerBounds(this), frame.unit, size());
    }
    return ruler;
  }
}
