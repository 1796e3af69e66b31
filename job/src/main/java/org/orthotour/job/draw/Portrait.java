package org.orthotour.job.draw;

import java.time.Duration;
import java.util.function.Consumer;
import org.orthotour.problem.Draft;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Snap;
import org.orthotour.problem.Solution;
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
   * @param decoder fills an empty draft
   */
  public static Portrait of(
      String id, Consumer<Draft> decoder, Snap snap, Rules rules, Duration timeout) {
    Draft draft = new Draft();
    try {
      decoder.accept(draft);
      snap.straighten(draft);
      Suite suite = Suite.auto(timeout.toNanos(), Runtime.getRuntime().maxMemory() / 3);
      return of(id, draft, rules, suite.label(new Problem(draft, rules)));
    } catch (InvalidInstanceException e) {
      String note = e.fault().code() + ": " + e.getMessage();
      return new Portrait(id, Scene.of(draft).withFault(e.places()), note, false);
    }
  }

  public String svg() {
    return Drawing.svg(scene, id, note, Drawing.Size.PAGE);
  }

  private static Portrait of(String id, Draft draft, Rules rules, Label label) {
    Solution solution = label.solution();
    boolean failed = label.runs().stream().anyMatch(run -> run.status() == Run.Status.FAILED);
    if (solution == null) {
      return new Portrait(id, Scene.of(draft), label.explanation(), failed);
    }
    Scene scene = Scene.of(draft).withStops(solution.stops(), solution.tour()::region).under(rules);
    Double bound = solution.proven() ? null : solution.lowerBoundAsDouble();
    String note = Drawing.describe(scene, rules, solution.length().doubleValue(), bound);
    return new Portrait(
        id,
        scene,
        label.resolution() == 0 || (rules.admitsSlanted() && draft.blur() == 0)
            ? note
            : note + " (coordinates rounded or snapped)",
        failed);
  }
}
