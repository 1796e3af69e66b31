package org.orthotour.job.draw;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.problem.Draft;
import org.orthotour.problem.FloorMap;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Snap;
import org.orthotour.problem.Solution;
import org.orthotour.problem.Tour;
import org.orthotour.suite.Label;
import org.orthotour.suite.Run;
import org.orthotour.suite.Suite;

/**
 * One instance, solved for the sake of its picture.
 *
 * @param note the tour's length, or why there is no tour
 */
public record Portrait(String id, Scene scene, String note, boolean solverFailed) {
  /**
   * Solves as {@code --solvers auto} does. Of an invalid instance it keeps what could be read.
   *
   * @param reader that gave the row
   */
  public static Portrait of(
      String id, InstanceReader reader, InputRow row, Snap snap, Rules rules, Duration timeout) {
    return of(
        id,
        draft -> reader.decode(row, draft),
        () -> reader.mapFinder(snap).find(row.map()),
        snap,
        rules,
        timeout);
  }

  /** The same without a map, for a decoder that fills an empty draft. */
  public static Portrait of(
      String id, Consumer<Draft> decoder, Snap snap, Rules rules, Duration timeout) {
    return of(id, decoder, () -> null, snap, rules, timeout);
  }

  private static Portrait of(
      String id,
      Consumer<Draft> decoder,
      Supplier<@Nullable FloorMap> finder,
      Snap snap,
      Rules rules,
      Duration timeout) {
    Draft draft = new Draft();
    FloorMap map = null;
    try {
      decoder.accept(draft);
      snap.straighten(draft);
      Suite suite = Suite.auto(timeout.toNanos(), Runtime.getRuntime().maxMemory() / 3);
      map = finder.get();
      Problem problem = new Problem(draft, rules, map);
      return of(id, problem, suite.label(problem));
    } catch (InvalidInstanceException e) {
      String note = e.fault().code() + ": " + e.getMessage();
      return new Portrait(id, Scene.of(draft).on(map).withFault(e.places()), note, false);
    }
  }

  public String svg() {
    return Drawing.svg(scene, id, note, Drawing.Size.PAGE);
  }

  private static Portrait of(String id, Problem problem, Label label) {
    Solution solution = label.solution();
    boolean failed = label.runs().stream().anyMatch(run -> run.status() == Run.Status.FAILED);
    if (solution == null) {
      return new Portrait(
          id, Scene.of(problem.regions()).on(problem.map()), label.explanation(), failed);
    }
    Double bound = solution.proven() ? null : solution.lowerBoundAsDouble();
    Portrait solved =
        of(
            id,
            problem,
            solution.tour(),
            solution.length().doubleValue(),
            bound,
            label.resolution() == 0);
    return new Portrait(id, solved.scene, solved.note, failed);
  }

  /**
   * That of a tour which is known already.
   *
   * @param bound null if the tour is proven shortest
   */
  public static Portrait of(
      String id, Problem problem, Tour tour, double length, @Nullable Double bound, boolean exact) {
    Draft draft = problem.regions();
    Rules rules = problem.rules();
    Scene scene =
        Scene.of(draft).withStops(tour.stops(), tour::region).under(rules).on(problem, tour, null);
    String note = Drawing.describe(scene, rules, length, bound);
    boolean asWritten = exact || (rules.admitsSlanted() && draft.blur() == 0);
    return new Portrait(
        id, scene, asWritten ? note : note + " (coordinates rounded or snapped)", false);
  }
}
