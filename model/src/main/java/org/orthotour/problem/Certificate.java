package org.orthotour.problem;

import java.util.List;
import java.util.Map;

/**
 * The evidence from which the {@link Checker} computes a lower bound for regions in a fixed order.
 * Nothing in it is taken on trust: wrong evidence gives a weak bound, never a wrong one.
 *
 * <p>Give each leg a vector u of dual norm at most 1. The leg is then at least as long as its
 * product with u. Summed over the legs, each stop is multiplied by the vector that enters it less
 * the one that leaves it, and that product is least at a vertex of its region. The sum of these
 * least products is the bound. It is tight for convex regions. For others, windows of the tour
 * branch on which pieces of a region hold the stop.
 *
 * <p>Arrays hold three numbers for each vector, of which the third is 0 in the plane.
 *
 * @param corrections for each stop, what it lacks of the point that is meant. Far from the origin,
 *     doubles are too coarse to name a point on a slanted edge to the precision of the proof
 * @param duals for each stop the vector that enters it, and then the one that leaves the last.
 *     Empty if the regions are finite sets of points, whose tours the checker tries itself
 * @param windows stretches that do not overlap, whose inner legs take their vectors from a tree
 * @param pieces for each stop that a tree branches on, pieces that cover its region
 */
public record Certificate(
    double[] corrections, double[] duals, List<Window> windows, Map<Integer, List<Piece>> pieces) {

  /** Some stops in a row. In a closed tour they may go on from the last stop to the first. */
  public record Window(int first, int count, Tree tree) {}

  /** The cases of a window. At the root, each stop may lie in any of its region's pieces. */
  public sealed interface Tree {}

  /**
   * Two cases: a stop lies in one of the remaining pieces before some index, or in one of the rest.
   *
   * @param stop counted from the window's first
   */
  public record Split(int stop, int index, Tree before, Tree rest) implements Tree {}

  /**
   * One case's vectors, laid out as those of the whole tour. The first and the last must be those
   * of the whole tour, unless the window is all of a closed one.
   */
  public record Leaf(double[] duals) implements Tree {}

  /**
   * The convex hull of a cycle of a region's points, or else a whole box.
   *
   * @param part the box, path or shell that it helps to cover, counted from the region's first
   * @param points counted from the region's first
   */
  public record Piece(int part, int[] points) {}
}
