package org.orthotour.suite;

import org.jspecify.annotations.Nullable;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.problem.Shape;

/**
 * What the suite made of a valid draft, in the input's own coordinates.
 *
 * @param answer present exactly when the status is {@code OK} or {@code BOUNDED}
 * @param explanation why there is no answer, and what to do; else empty
 * @param confirmations how many independent runs gave the answer's length; 0 unless {@code OK}
 * @param resolution to what the coordinates that matter were rounded or snapped; 0 if none was
 * @param shape of the regions as written
 * @param outcome the solvers' runs, on the finest instance if it took several
 */
public record Label(
    Outcome.Status status,
    @Nullable Answer answer,
    String explanation,
    int confirmations,
    double resolution,
    Shape shape,
    Outcome outcome) {

  static Label without(Outcome.Status status, String explanation, Shape shape, Outcome outcome) {
    return new Label(status, null, explanation, 0, outcome.instance().resolution(), shape, outcome);
  }

  /** Whose tour the answer is, if there is one. */
  public @Nullable String solver() {
    Run winner = outcome.winner();
    return answer == null || winner == null ? null : winner.solver();
  }

  /** The length that a run found, if it found one. Runs that agree share the answer's. */
  public @Nullable Double lengthOf(Run run) {
    IntegerTour tour = run.tour();
    IntegerTour best = outcome.tour();
    if (tour == null) {
      return null;
    }
    return answer != null && best != null && best.length() == tour.length()
        ? answer.length().doubleValue()
        : outcome.instance().inputLength(tour.length());
  }
}
