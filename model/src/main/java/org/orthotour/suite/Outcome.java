package org.orthotour.suite;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orthotour.manhattan.geometry.Instance;
import org.orthotour.manhattan.geometry.IntegerTour;
import org.orthotour.problem.Shape;

/**
 * What the solvers made of an instance, in its integer coordinates.
 *
 * @param winner the run whose tour is the answer; present exactly when the status is {@code OK}
 * @param runs one for each chosen solver; with {@code auto}, for each that was tried
 */
public record Outcome(
    Instance instance, Shape shape, Status status, @Nullable Run winner, List<Run> runs) {

  public static final String BUG = " That is a bug in Orthotour: please report it.";

  /** The verdict. */
  public enum Status {
    OK,
    /** Of a label only: its tour is checked, but another order may be shorter. */
    BOUNDED,
    UNSOLVED,
    DISAGREED;

    private final String code = name().toLowerCase(Locale.ROOT);

    /** The name in results. */
    public String code() {
      return code;
    }
  }

  /** The answer, if the status is {@code OK}. */
  public @Nullable IntegerTour tour() {
    return winner == null ? null : winner.tour();
  }

  /** How many runs found a tour. */
  int tours() {
    int tours = 0;
    for (Run run : runs) {
      tours += run.tour() == null ? 0 : 1;
    }
    return tours;
  }

  /** Why the status is not {@code OK}, and what to do. */
  public String explanation() {
    String story =
        runs.stream()
            .filter(run -> status == Status.UNSOLVED || run.tour() != null)
            .map(this::describe)
            .collect(Collectors.joining(", "));
    return status == Status.DISAGREED
        ? "The solvers disagree (" + story + ")." + BUG
        : "No solver found a tour (" + story + "). Allow more solvers, time or memory.";
  }

  private String describe(Run run) {
    IntegerTour tour = run.tour();
    return run.solver()
        + ": "
        + (tour == null ? run.status().code() : instance.inputLength(tour.length()));
  }
}
