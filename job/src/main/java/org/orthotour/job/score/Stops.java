package org.orthotour.job.score;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.orthotour.job.table.Values;
import org.orthotour.problem.Draft;
import org.orthotour.problem.SizeLimits;
import org.orthotour.problem.Tour;

/** Submitted stops in the terms of their instance, where the two only write a point differently. */
final class Stops {
  private Stops() {}

  /**
   * Where all stops have one Z or none, and so have all regions, the stops get that of the regions.
   */
  static double[][] levelled(double[][] stops, Draft regions) {
    if (stops.length == 0
        || stops[0].length < 2
        || stops[0].length > 3
        || (stops[0].length == 2 && regions.dimension() == 2)) {
      return stops;
    }
    double[] first = stops[0];
    boolean level =
        Arrays.stream(stops)
                .allMatch(
                    stop ->
                        stop.length == first.length
                            && (stop.length == 2 || Double.compare(stop[2], first[2]) == 0))
            && (regions.dimension() == 2
                || IntStream.range(0, regions.points())
                    .allMatch(point -> regions.coordinate(point, 2) == regions.coordinate(0, 2)));
    if (!level) {
      return stops;
    }
    return Arrays.stream(stops)
        .map(
            stop ->
                regions.dimension() == 2
                    ? new double[] {stop[0], stop[1]}
                    : new double[] {stop[0], stop[1], regions.coordinate(0, 2)})
        .toArray(double[][]::new);
  }

  /**
   * A 32-bit float has two readings: the shortest decimal that stands for it, like 0.1, and its
   * exact value, like 0.10000000149011612. Where a stop has one and the regions have the other, it
   * gets theirs. If none does, these are the very same stops.
   */
  static double[][] withFloatsOf(double[][] stops, Draft regions) {
    if (Arrays.stream(stops).flatMapToDouble(Arrays::stream).noneMatch(Stops::isWidened)
        && IntStream.range(0, regions.coordinates())
            .noneMatch(at -> isWidened(regions.coordinate(at)))) {
      return stops;
    }
    double[][] read = Arrays.stream(stops).map(double[]::clone).toArray(double[][]::new);
    for (int axis = 0; axis < regions.dimension(); axis++) {
      double[] known = new double[regions.points()];
      for (int point = 0; point < known.length; point++) {
        known[point] = regions.coordinate(point, axis);
      }
      Arrays.sort(known);
      for (double[] stop : read) {
        if (axis < stop.length && Arrays.binarySearch(known, stop[axis]) < 0) {
          double other = otherReading(stop[axis]);
          stop[axis] = Arrays.binarySearch(known, other) < 0 ? stop[axis] : other;
        }
      }
    }
    return Arrays.deepEquals(read, stops) ? stops : read;
  }

  /**
   * For each stop, the part of its region's bounding box that is at most a distance from it on each
   * axis.
   */
  static Draft surroundings(Tour tour, Draft regions, double distance) {
    int dimension = regions.dimension();
    Draft boxes = new Draft(SizeLimits.HIGHEST);
    for (int stop = 0; stop < tour.stops().length; stop++) {
      int from = regions.firstPoint(regions.firstPart(tour.region(stop)));
      int to = regions.firstPoint(regions.firstPart(tour.region(stop) + 1));
      double[] box = new double[2 * dimension];
      for (int axis = 0; axis < dimension; axis++) {
        int along = axis;
        DoubleSummaryStatistics extent =
            IntStream.range(from, to)
                .mapToDouble(point -> regions.coordinate(point, along))
                .summaryStatistics();
        double at = tour.stops()[stop][axis];
        box[axis] = Math.max(extent.getMin(), Math.min(extent.getMax(), at - distance));
        box[dimension + axis] = Math.max(extent.getMin(), Math.min(extent.getMax(), at + distance));
      }
      boxes.beginRegion().addBox(box);
    }
    return boxes;
  }

  private static boolean isWidened(double value) {
    return (float) value == value && value != Math.rint(value);
  }

  private static double otherReading(double value) {
    float single = (float) value;
    double shortest = Values.widen(single);
    return single == value ? shortest : shortest == value ? single : value;
  }
}
