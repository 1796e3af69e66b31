package org.orthotour.job.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.draw.Scene;
import org.orthotour.job.label.ResultRow;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Tour;

/**
 * The tours that the report draws: of each class of shape, those that make the clearest picture.
 * The choice depends on the instances alone, so that two runs show the same ones.
 */
final class Gallery {
  /**
   * A tour and its regions. A lower rank is a better picture. The components are keys of
   * _report.json.
   *
   * @param lowerBound null if the tour is proven shortest
   */
  record Exhibit(long rank, String id, double length, @Nullable Double lowerBound, Scene sketch) {}

  private static final int MOST_POINTS = 3000;

  private static final int BEST_REGIONS = 6;
  private static final int SHOWN = 4;
  private static final Shortlist<Exhibit> BEST =
      new Shortlist<>(2, Comparator.comparingLong(Exhibit::rank).thenComparing(Exhibit::id));

  @JsonProperty private final Map<ShapeClass, List<Exhibit>> best = new EnumMap<>(ShapeClass.class);

  void add(ShapeClass shape, ResultRow row, Problem problem) {
    Draft draft = problem.regions();
    Double length = row.length();
    double[][] stops = row.stops();
    if (length == null
        || stops == null
        || draft.points() > MOST_POINTS
        || !Scene.fitsOnACard(problem.map())) {
      return;
    }
    List<Exhibit> exhibits = of(shape);
    long rank = rank(stops.length, length);
    if (BEST.isFull(exhibits)) {
      Exhibit last = exhibits.get(exhibits.size() - 1);
      if (rank > last.rank
          || (rank == last.rank && Excerpt.ofId(row.id()).compareTo(last.id) >= 0)) {
        return;
      }
    }
    int[] order = row.order();
    Double lowerBound = row.status().equals(ResultRow.BOUNDED) ? row.lowerBound() : null;
    Tour tour =
        new Tour(
            stops, order == null ? null : Arrays.stream(order).map(region -> region - 1).toArray());
    Scene scene = Scene.of(draft).withStops(stops, tour::region).on(problem, tour, null);
    BEST.offer(exhibits, new Exhibit(rank, Excerpt.ofId(row.id()), length, lowerBound, scene));
  }

  void merge(Gallery other) {
    other.best.forEach((shape, exhibits) -> BEST.offerAll(of(shape), exhibits));
  }

  /** The best of each class of shape before the second best of any. */
  List<Exhibit> shown() {
    List<Exhibit> shown = new ArrayList<>();
    for (int place = 0; place < BEST.limit(); place++) {
      int skipped = place;
      best.values().stream()
          .flatMap(exhibits -> exhibits.stream().skip(skipped).limit(1))
          .sorted(BEST.order())
          .forEach(shown::add);
    }
    return shown.subList(0, Math.min(SHOWN, shown.size()));
  }

  private List<Exhibit> of(ShapeClass shape) {
    return best.computeIfAbsent(shape, key -> new ArrayList<>());
  }

  /** A handful of regions and a path that can be seen come first; a hash settles the rest. */
  private static long rank(int regions, double length) {
    long crowding = regions < BEST_REGIONS ? 4 * (BEST_REGIONS - regions) : regions - BEST_REGIONS;
    long scatter = (Double.doubleToLongBits(length) * 0x9E3779B97F4A7C15L) >>> 32;
    return (crowding + (length == 0 ? MOST_POINTS : 0)) << 32 | scatter;
  }
}
