package org.orthotour.job.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.orthotour.job.draw.Scene.Figure;
import org.orthotour.problem.Draft;
import org.orthotour.problem.FloorMap;

/**
 * What there is to draw of a map.
 *
 * @param walk the corners of the tour's path, or none
 * @param rival the same for a second tour
 */
public record Floor(
    List<Figure> obstacles, List<Figure> within, List<double[]> walk, List<double[]> rival) {
  /** A map is shown whole if it is at most this many times as large as the instance. */
  private static final double WHOLE = 3;

  /** The parts of a map that a picture of some extent may show. */
  static Floor of(FloorMap map, List<double[]> walk, List<double[]> rival, Extent instance) {
    return new Floor(near(map.obstacles(), instance), near(map.within(), instance), walk, rival);
  }

  private static List<Figure> near(Draft layer, Extent instance) {
    List<Figure> kept = new ArrayList<>();
    for (List<Figure> figures : Scene.of(layer).regions()) {
      for (Figure figure : figures) {
        // A hole is no nearer than its shell, so it is never kept without it.
        if (Extent.of(List.of(figure)).distance(instance) <= WHOLE * instance.longestSide()) {
          kept.add(figure);
        }
      }
    }
    return kept;
  }

  /** Grows the extent of an instance by its path, and by the map if that leaves it legible. */
  Extent around(Extent instance) {
    instance.with(walk).with(rival);
    List<double[]> corners = figures().flatMap(figure -> figure.points().stream()).toList();
    Extent whole = Extent.around(List.of(instance)).with(corners);
    return whole.longestSide() <= WHOLE * instance.longestSide() ? whole : instance;
  }

  private Stream<Figure> figures() {
    return Stream.concat(obstacles.stream(), within.stream());
  }
}
