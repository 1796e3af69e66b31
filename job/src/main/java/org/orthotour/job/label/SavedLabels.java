package org.orthotour.job.label;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.PhaseTimer;
import org.orthotour.job.label.ResultRow.Phase;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.table.Keys;
import org.orthotour.obstacles.StopsOnMap;
import org.orthotour.problem.Checker;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Precision;
import org.orthotour.problem.Problem;
import org.orthotour.problem.Rules;
import org.orthotour.problem.Tour;
import org.orthotour.suite.Solvers;

/**
 * The labels of an earlier run that belong to the instances of one task. A tour can be checked
 * again, but not that it is shortest, so a label is found only by a key that stands for its whole
 * problem. It is for one thread.
 */
public final class SavedLabels {
  /** What the key of an instance is. */
  public enum Match {
    /** Its {@link ProblemHash}. */
    CONTENT,
    /** Its id, which is sound only where both runs have the very same input. */
    ID;

    public static String keyOfHash(byte[] hash) {
      return Base64.getEncoder().encodeToString(hash);
    }

    public static @Nullable String keyOfId(@Nullable Object id) {
      return id == null ? null : Keys.spelling(id);
    }
  }

  private final @Nullable Match match;
  private final Function<String, @Nullable SavedLabel> labels;
  private final boolean withPath;
  private final ProblemHash hash = new ProblemHash();

  /** Labels by their keys, for rows that may be wanted with a path. */
  public SavedLabels(
      @Nullable Match match, Function<String, @Nullable SavedLabel> labels, boolean withPath) {
    this.match = match;
    this.labels = labels;
    this.withPath = withPath;
  }

  public static SavedLabels none() {
    return new SavedLabels(null, key -> null, false);
  }

  /** The key of an instance, which the labeller has then decoded; null if it has none. */
  public @Nullable String keyOf(InputRow input, Labeller labeller) {
    try {
      Problem problem = labeller.decode(input);
      return match == Match.ID ? Match.keyOfId(input.id()) : Match.keyOfHash(hash.of(problem));
    } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError e) {
      return null; // It meets the same fault when it is labelled.
    }
  }

  /** The row of an instance whose earlier label passes the check; null if it has to be solved. */
  public @Nullable ResultRow reuse(InputRow input, Labeller labeller) {
    if (match == null) {
      return null;
    }
    long start = System.nanoTime();
    String key = keyOf(input, labeller);
    long decoded = System.nanoTime();
    SavedLabel saved = key == null ? null : labels.apply(key);
    Tour tour = saved == null ? null : checkedTour(saved, labeller.problem());
    if (saved == null || tour == null) {
      return null;
    }
    Rules rules = labeller.problem().rules();
    return new ResultRow(
        input.id(),
        saved.status(),
        null,
        saved.length(),
        saved.stops(),
        saved.solver(),
        saved.exact(),
        saved.resolution(),
        saved.confirmations(),
        saved.shape(),
        List.of(
            new Phase("decode", decoded - start), new Phase("reuse", System.nanoTime() - decoded)),
        List.of(),
        saved.order(),
        saved.lowerBound(),
        withPath ? TourLine.wkb(tour, rules) : null,
        input.kept());
  }

  private @Nullable Tour checkedTour(SavedLabel saved, Problem problem) {
    double[][] stops = saved.stops();
    int[] order = saved.order();
    if (stops == null || (match == Match.ID && !wasReadAlike(saved, problem))) {
      return null;
    }
    Tour tour =
        new Tour(
            stops,
            order == null ? null : Arrays.stream(order).map(position -> position - 1).toArray());
    return StopsOnMap.check(problem, tour, BigDecimal.ZERO) instanceof Checker.Feasible feasible
            && isAsLong(saved, feasible.solution().length(), problem)
        ? feasible.solution().tour()
        : null;
  }

  /**
   * A version without hashes may have rounded the instance, or read it otherwise from the same
   * file.
   */
  private static boolean wasReadAlike(SavedLabel saved, Problem problem) {
    try {
      return requireNonNullElse(saved.resolution(), 0.0) <= problem.regions().blur()
          && Solvers.prepare(problem, new PhaseTimer()).shape().equals(saved.shape());
    } catch (InvalidInstanceException e) {
      return false;
    }
  }

  private static boolean isAsLong(SavedLabel saved, BigDecimal measured, Problem problem) {
    Double length = saved.length();
    return length != null
        && Math.abs(length - measured.doubleValue())
            <= Precision.tie(problem, measured).doubleValue();
  }
}
