package org.orthotour.job.label;

import java.util.ArrayList;
import java.util.List;
import org.orthotour.codec.WkbWriter;

/** A tour as a line of axis-parallel edges, whose Euclidean length is the tour's without costs. */
public final class TourLine {
  private TourLine() {}

  /** Each leg runs along x, then y, then z. A tour of no length is its one point, twice. */
  public static byte[] wkb(double[][] stops, boolean closed) {
    List<double[]> points = new ArrayList<>();
    double[] at = stops[0];
    points.add(at);
    for (int leg = 1; leg < stops.length + (closed ? 1 : 0); leg++) {
      double[] stop = stops[leg % stops.length];
      for (int axis = 0; axis < stop.length; axis++) {
        if (at[axis] != stop[axis]) {
          at = at.clone();
          at[axis] = stop[axis];
          points.add(at);
        }
      }
    }
    if (points.size() == 1) {
      points.add(at);
    }
    return WkbWriter.line(points);
  }
}
