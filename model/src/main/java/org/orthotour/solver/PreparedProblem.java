package org.orthotour.solver;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.order.Lengths;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Shape;
import org.orthotour.problem.Solution;

/** A valid problem, together with whatever one family of solvers shares when it works on it. */
public abstract class PreparedProblem extends Problem {
  protected PreparedProblem(Problem problem) {
    super(problem);
  }

  /** Of the regions as written. */
  public abstract Shape shape();

  /** What the search for an order needs to know, in integers. */
  public abstract Lengths lengths(Budget budget);

  /**
   * No tour as written is shorter than this, if none in those {@link #lengths} is shorter than a
   * length.
   */
  public abstract BigDecimal lowerBound(long length);

  /**
   * Some tour as written is no longer than this, if one in the same order has a length in those.
   */
  public abstract BigDecimal upperBound(long length);

  /** The problem of touring the regions in just this order. */
  public abstract PreparedProblem inOrder(int[] order);

  /**
   * A problem with the same shortest length that is prepared anew from what was written, and looks
   * as different to the solvers as it can.
   *
   * @param rearranged this problem with its regions in another sequence
   */
  public abstract PreparedProblem disguised(Problem rearranged);

  /**
   * What is wrong with the preparation, by a check of its own against what was written; null if
   * nothing is.
   */
  public @Nullable String preparationFault() {
    return null;
  }

  /**
   * For a checked solution with slack, this problem prepared more finely; null if that would gain
   * nothing.
   */
  public @Nullable PreparedProblem refined(Solution found) {
    return null;
  }

  /**
   * Whether a solver that does not apply now may do so once it is {@linkplain #refined refined}.
   */
  public boolean isCoarse() {
    return false;
  }

  /** To what a solution with slack was rounded. */
  public double unit() {
    return 0;
  }

  /**
   * How far the coordinates that matter to a solution may be from what was written, by snapping or
   * by lost digits.
   */
  public double blur(Solution found) {
    return regions().blur();
  }
}
