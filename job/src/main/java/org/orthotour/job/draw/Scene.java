package org.orthotour.job.draw;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orthotour.obstacles.StopsOnMap;
import org.orthotour.problem.Checker;
import org.orthotour.problem.Draft;
import org.orthotour.problem.FloorMap;
import org.orthotour.problem.InvalidInstanceException.Place;
import org.orthotour.problem.Metric;
import org.orthotour.problem.Part;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Tour;

/**
 * What there is to draw of an instance, valid or not, in the input's coordinates.
 *
 * @param stops of each region, or none if there is no tour
 * @param order the regions as the tour visits them
 * @param fault where the instance is at fault: nowhere, at a point, or along an edge
 * @param floor null without a map
 */
public record Scene(
    int dimension,
    List<List<Figure>> regions,
    List<double[]> stops,
    List<Integer> order,
    boolean closed,
    Metric metric,
    List<double[]> fault,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Floor floor) {
  private static final int MOST_MAP_POINTS = 20_000;

  /** The files of a version without rules have no order and no metric. */
  public Scene {
    order = Objects.requireNonNullElse(order, IntStream.range(0, stops.size()).boxed().toList());
    metric = Objects.requireNonNullElse(metric, Metric.MANHATTAN);
  }

  /** One part of a region. */
  public record Figure(Part kind, List<double[]> points) {}

  /** Copies the regions of a draft, which may have been left unfinished. */
  public static Scene of(Draft draft) {
    List<List<Figure>> regions = new ArrayList<>();
    for (int region = 0; region < draft.regions(); region++) {
      List<Figure> figures = new ArrayList<>();
      for (int part = draft.firstPart(region); part < draft.firstPart(region + 1); part++) {
        List<double[]> points = new ArrayList<>();
        for (int point = draft.firstPoint(part); point < draft.firstPoint(part + 1); point++) {
          points.add(pointOf(draft, point));
        }
        if (!points.isEmpty()) {
          figures.add(new Figure(draft.kind(part), points));
        }
      }
      regions.add(figures);
    }
    return new Scene(
        draft.dimension(), regions, List.of(), List.of(), false, Metric.MANHATTAN, List.of(), null);
  }

  /** Whether a report can afford the pictures of a map, or of none. */
  public static boolean fitsOnACard(@Nullable FloorMap map) {
    return map == null || map.obstacles().points() + map.within().points() <= MOST_MAP_POINTS;
  }

  /** With a tour's stops, given the region of each. */
  public Scene withStops(double[][] tour, IntUnaryOperator regionOfStop) {
    List<Integer> visited = IntStream.range(0, tour.length).map(regionOfStop).boxed().toList();
    double[][] byRegion = new double[tour.length][];
    for (int stop = 0; stop < tour.length; stop++) {
      byRegion[visited.get(stop)] = tour[stop];
    }
    return new Scene(dimension, regions, List.of(byRegion), visited, closed, metric, fault, floor);
  }

  /** With the way in which the rules lead from stop to stop. */
  public Scene under(Rules rules) {
    return new Scene(
        dimension, regions, stops, order, rules.closed(), rules.metric(), fault, floor);
  }

  /** With the part of a map that lies around the regions, and no tour on it. */
  public Scene on(@Nullable FloorMap map) {
    return map == null ? this : on(map, List.of(), List.of());
  }

  /**
   * The same with the path of the scene's tour, and perhaps of a second one. A tour that has no
   * path is given one.
   */
  public Scene on(Problem problem, Tour tour, @Nullable Tour rival) {
    FloorMap map = problem.map();
    return map == null
        ? this
        : on(map, walk(problem, tour), rival == null ? List.of() : walk(problem, rival));
  }

  private Scene on(FloorMap map, List<double[]> walk, List<double[]> rival) {
    Extent near = Extent.around(regions.stream().map(Extent::of).toList()).with(walk).with(rival);
    return new Scene(
        dimension, regions, stops, order, closed, metric, fault, Floor.of(map, walk, rival, near));
  }

  private static List<double[]> walk(Problem problem, Tour tour) {
    double[][] path =
        tour.path() == null
                && StopsOnMap.check(problem, tour, BigDecimal.ZERO)
                    instanceof Checker.Feasible walked
            ? walked.solution().tour().path()
            : tour.path();
    return path == null ? List.of() : List.of(path);
  }

  /**
   * The corners of a second tour through some stops. On a map, one that cannot be walked has none.
   */
  List<double[]> rivalPath(List<double[]> rivalStops) {
    return floor != null
        ? floor.rival()
        : rivalStops.isEmpty() ? rivalStops : metric.corners(rivalStops);
  }

  public Scene withFault(List<Place> places) {
    return withFaultAt(places.stream().map(at -> new double[] {at.x(), at.y(), 0}).toList());
  }

  public Scene withFaultAt(List<double[]> points) {
    return new Scene(dimension, regions, stops, order, closed, metric, points, floor);
  }

  /** The corners of the whole tour. */
  List<double[]> path() {
    return floor != null ? floor.walk() : path(0, closed ? order.size() : order.size() - 1);
  }

  /** The corners of the legs to and from a region; on a map, those of all legs. */
  List<double[]> pathThrough(int region) {
    if (floor != null) {
      return floor.walk();
    }
    int visit = order.indexOf(region);
    return closed
        ? path(visit - 1, visit + 1)
        : path(Math.max(0, visit - 1), Math.min(order.size() - 1, visit + 1));
  }

  private List<double[]> path(int firstVisit, int lastVisit) {
    return metric.corners(
        IntStream.rangeClosed(firstVisit, lastVisit)
            .mapToObj(visit -> stops.get(order.get(Math.floorMod(visit, order.size()))))
            .toList());
  }

  private static double[] pointOf(Draft draft, int point) {
    double[] coordinates = new double[draft.dimension()];
    Arrays.setAll(coordinates, axis -> draft.coordinate(point, axis));
    return coordinates;
  }
}
