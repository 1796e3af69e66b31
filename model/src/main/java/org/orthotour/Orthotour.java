package org.orthotour;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Geometry;
import org.orthotour.codec.JtsReader;
import org.orthotour.problem.Draft;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.SizeLimits;
import org.orthotour.problem.Solution;
import org.orthotour.suite.Label;
import org.orthotour.suite.Suite;

/**
 * Finds a shortest tour that touches regions in order, by default in Manhattan length.
 *
 * <pre>{@code
 * List<Geometry> rooms = List.of(hall, kitchen, cellar);
 * ShortestTour tour = Orthotour.solve(rooms);
 * System.out.println(tour.length() + " via " + Arrays.deepToString(tour.stops()));
 * }</pre>
 *
 * <p>A region is closed and has axis-parallel edges. It may have holes and several parts, and may
 * be a line or a point. Coordinates count as the decimals that they print as, and the solution is
 * exact, checked, and the same on every call. Any thread may call these methods. They have no time
 * limit; interrupting the thread stops them with a {@code CancellationException}.
 *
 * <p>{@link TourRules} can choose another metric, or allow edges of any direction. The length is
 * then proven to one part in 10<sup>9</sup>.
 */
public final class Orthotour {
  private static final Suite AUTO =
      Suite.auto(Long.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2);

  private Orthotour() {}

  /**
   * The shortest tour through JTS geometries.
   *
   * @throws IllegalArgumentException if a region is empty, has a slanted edge or crosses itself, or
   *     if two regions have different SRIDs other than 0
   * @throws IllegalStateException if no solver fits into half the heap
   */
  public static ShortestTour solve(List<? extends Geometry> regions) {
    return solve(TourRules.DEFAULT, regions);
  }

  /**
   * The same under some rules. Where they free the order of many regions, or allow slanted edges on
   * regions that are not convex, the tour may not be {@linkplain ShortestTour#proven proven}
   * shortest.
   */
  public static ShortestTour solve(TourRules rules, List<? extends Geometry> regions) {
    return solveDraft(
        rules, draft -> regions.forEach(each -> JtsReader.read(each, draft.beginRegion())));
  }

  /**
   * The shortest tour through boxes, each of which is one region.
   *
   * @param boxes each as for {@link #solveBoxes(double[][][])}
   */
  public static ShortestTour solveBoxes(double[][] boxes) {
    return solveBoxes(TourRules.DEFAULT, boxes);
  }

  /** The same under some rules; see {@link #solve(TourRules, List)}. */
  public static ShortestTour solveBoxes(TourRules rules, double[][] boxes) {
    return solveDraft(
        rules, draft -> Arrays.stream(boxes).forEach(box -> draft.beginRegion().addBox(box)));
  }

  /**
   * The shortest tour through unions of boxes, in 2D or 3D.
   *
   * @param regions for each region its boxes, each {@code xmin, ymin, xmax, ymax} or {@code xmin,
   *     ymin, zmin, xmax, ymax, zmax}
   * @throws IllegalArgumentException if a region is empty or a box is malformed
   * @throws IllegalStateException if no solver fits into half the heap
   */
  public static ShortestTour solveBoxes(double[][]... regions) {
    return solveBoxes(TourRules.DEFAULT, regions);
  }

  /** The same under some rules; see {@link #solve(TourRules, List)}. */
  public static ShortestTour solveBoxes(TourRules rules, double[][]... regions) {
    return solveDraft(
        rules,
        draft -> {
          for (double[][] boxes : regions) {
            Arrays.stream(boxes).forEach(draft.beginRegion()::addBox);
          }
        });
  }

  private static ShortestTour solveDraft(TourRules rules, Consumer<Draft> reader) {

    Label label;
    try {
      Draft draft = new Draft(SizeLimits.HIGHEST);
      reader.accept(draft);
      label = AUTO.label(rules.problemOf(draft));
    } catch (InvalidInstanceException e) {
      throw new IllegalArgumentException(e.fault().code() + ": " + e.getMessage(), e);
    }
    Solution solution = label.solution();
    if (solution == null) {
      throw new IllegalStateException(label.explanation());
    }
    return new ShortestTour(solution, rules.rules(), label.resolution());
  }
}
