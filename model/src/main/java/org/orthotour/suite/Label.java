package org.orthotour.suite;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Shape;
import org.orthotour.problem.Solution;

/**
 * What the suite made of a valid problem.
 *
 * @param solution present exactly when the status is {@code OK} or {@code BOUNDED}
 * @param winner the run that the solution came from, if there is one
 * @param explanation why there is no solution, and what to do; else empty
 * @param confirmations how many independent methods gave the whole claim; 0 unless {@code OK}
 * @param resolution to what the coordinates that matter were rounded or snapped; 0 if none was
 * @param shape of the regions as written
 * @param runs one for each chosen solver; with {@code auto}, for each that was tried
 */
public record Label(
    Status status,
    @Nullable Solution solution,
    @Nullable Run winner,
    String explanation,
    int confirmations,
    double resolution,
    Shape shape,
    List<Run> runs) {
  public static final String BUG = " That is a bug in Orthotour: please report it.";

  /** The verdict. */
  public enum Status {
    OK,
    /** The tour is checked, but another may be shorter. */
    BOUNDED,
    UNSOLVED,
    DISAGREED;

    private final String code = name().toLowerCase(Locale.ROOT);

    /** The name in results. */
    public String code() {
      return code;
    }
  }

  /** Whose tour the solution is, if there is one. */
  public @Nullable String solver() {
    return winner == null ? null : winner.solver();
  }

  /** The length that a run found, if it found one. Runs that differ only by rounding share one. */
  public @Nullable Double lengthOf(Run run) {
    Solution found = run.solution();
    if (found == null) {
      return null;
    }
    boolean rounded = solution != null && found.slack().signum() > 0 && found.proven();
    return (rounded ? Objects.requireNonNull(solution) : found).lengthAsDouble();
  }

  /**
   * This label with a plug-in's run among its own, as a disagreement if the two contradict each
   * other.
   */
  public Label with(Run plugin) {
    List<Run> all = Stream.concat(runs.stream(), Stream.of(plugin)).toList();
    Solution theirs = plugin.solution();
    if (solution == null || theirs == null || solution.agreesWith(theirs)) {
      return new Label(
          status, solution, winner, explanation, confirmations, resolution, shape, all);
    }
    String length = Decimals.text(theirs.length());
    String conflict =
        theirs.length().compareTo(solution.length()) < 0
            ? "The plug-in %s has a checked tour of %s, and no tour should be shorter than %s.%s"
                .formatted(plugin.solver(), length, Decimals.text(solution.lowerBound()), BUG)
            : "The plug-in %s says that it is exact, but its tour of %s is longer than ours of %s."
                .formatted(plugin.solver(), length, Decimals.text(solution.length()));
    return new Label(Status.DISAGREED, null, null, conflict, 0, resolution, shape, all);
  }
}
