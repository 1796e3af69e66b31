package org.orthotour.job.label;

import java.util.List;
import org.orthotour.codec.WkbWriter;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Tour;

/** A tour as a line, whose length under the tour's metric is the tour's without costs. */
public final class TourLine {
  private TourLine() {}

  /** A tour of no length is its one point, twice. */
  public static byte[] wkb(Tour tour, Rules rules) {
    List<double[]> points = rules.metric().corners(List.of(tour.waypoints(rules)));
    if (points.size() == 1) {
      points.add(points.get(0));
    }
    return WkbWriter.line(points);
  }
}
